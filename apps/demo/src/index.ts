export type { DemoApi } from './api.js'
