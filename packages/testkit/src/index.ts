export { type HostCheck, type HostCheckOptions, hostChecks, type RunningHost, type StartHost } from './host-checks.js'
