export type { SwatchArg, SwatchDeclaration, SwatchMiddleware } from './declaration.js'
export type { SwatchContext, SwatchMethod } from './model.js'
// The second name is what `require()` returns.
export { swatch as default, swatch as 'module.exports' } from './swatch.js'
