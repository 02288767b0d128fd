export { type ExplorerOptions, explorer } from './explorer.js'
