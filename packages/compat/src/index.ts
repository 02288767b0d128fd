export type { ToApiOptions } from './to-api/options.js'
export { toApi } from './to-api/to-api.js'
