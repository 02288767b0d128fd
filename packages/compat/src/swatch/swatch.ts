import { checkDeclaration, isRecord, type SwatchDeclaration, type SwatchHandler } from './declaration.js'
import { logLine } from './logging.js'
import type { SwatchContext, SwatchMethod } from './model.js'
import { recordOrigin } from './origin.js'
import { Signature } from './signature.js'

/** Known by identity and not by shape, or a caller could skip every check by sending params named `swatchCtx`. */
const validated = new WeakSet<object>()

const isValidated = (given: object): given is { swatchCtx: SwatchContext } =>
  validated.has(given) || validated.has(Object(given).swatchCtx)

/** Makes a model from functions and declarations by name, as `swatchjs` does. A mistake in any of them throws. */
export function swatch(methods: Readonly<Record<string, SwatchHandler | SwatchDeclaration>>): SwatchMethod[] {
  if (!isRecord(methods)) throw new TypeError('`swatch` needs an object of methods by name.')
  return Object.entries(methods).map(([name, given]) => makeMethod(name, checkDeclaration(name, given)))
}

function makeMethod(name: string, declaration: SwatchDeclaration): SwatchMethod {
  const { metadata = {}, middleware = [] } = declaration
  const signature = new Signature(declaration)
  const method: SwatchMethod = {
    name,
    handle(given = {}) {
      if (!isValidated(given)) return signature.invoke(signature.fill({}, signature.match(given)))
      const { swatchCtx } = given
      const values = swatchCtx.keys.map((key) => swatchCtx.params[key])
      logLine(swatchCtx, 'info', 'Executing swatch handler with arguments', values)
      return signature.invoke(swatchCtx)
    },
    validate(ctx, params) {
      ctx.swatchCtx ??= {}
      logLine(ctx.swatchCtx, 'info', 'Validating request parameters', params)
      validated.add(signature.fill(ctx.swatchCtx, signature.match(params))).add(ctx)
    },
    metadata: { noAuth: metadata.noAuth ?? false, middleware: [...(metadata.middleware ?? []), ...middleware] },
  }
  recordOrigin(method, signature)
  return method
}
