export type { SwatchArg, SwatchDeclaration } from './declaration.js'
export type { SwatchContext, SwatchMethod, SwatchMiddleware } from './model.js'
// The second name is what `require()` returns.
export { swatch as default, swatch as 'module.exports' } from './swatch.js'
