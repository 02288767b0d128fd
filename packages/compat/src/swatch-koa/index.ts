// The second name is what `require()` returns.
export { type SwatchKoaOptions, swatchKoa as default, swatchKoa as 'module.exports' } from './swatch-koa.js'
