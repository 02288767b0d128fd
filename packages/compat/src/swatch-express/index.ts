export type { AdapterOptions as SwatchExpressOptions } from '../adapter/settings.js'
// The second name is what `require()` returns.
export { swatchExpress as default, swatchExpress as 'module.exports' } from './swatch-express.js'
