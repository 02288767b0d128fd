import { CallError, type Context, DeclarationError, type MethodDefinition, method } from '@methodbox/core'
import { CONSOLE_LOGGER } from '../swatch/logging.js'
import type { SwatchMethod } from '../swatch/model.js'
import { originOf } from '../swatch/origin.js'
import type { Blame, Signature } from '../swatch/signature.js'
import { authResultOf } from './auth.js'
import { headersOnly, unavailable } from './headers-only.js'
import type { ToApiOptions } from './options.js'

const MOVE_REMEDY =
  'Rewrite it with `use` or `around` and pass it in toApi(model, { methods }), or filter it out of the model.'

/** The methods of a swatch model, as `defineApi` takes them. */
export function fromSwatch(model: readonly SwatchMethod[], options: ToApiOptions): [string, MethodDefinition][] {
  const twice = model.find(({ name }, index) => model.findIndex((other) => other.name === name) < index)
  if (twice) throw refusal(twice, 'the model has two methods of this name. Filter one of them out.')
  const kept = model.filter(({ name }) => !Object.hasOwn(options.methods ?? {}, name))
  return kept.map((entry) => [entry.name, carry(entry, options)])
}

const refusal = ({ name }: SwatchMethod, problem: string) => new DeclarationError('invalid_method', name, problem)

function carry(entry: SwatchMethod, options: ToApiOptions): MethodDefinition {
  const origin = originOf(entry)
  if (!origin) throw refusal(entry, 'it was not made by @methodbox/compat/swatch. Import swatch from there.')
  if (origin.handle !== entry.handle || origin.validate !== entry.validate) {
    throw refusal(entry, `its handle or validate has been replaced. ${MOVE_REMEDY}`)
  }
  const { noAuth, middleware } = entry.metadata
  if (middleware.length > 0) throw refusal(entry, `its middleware is written for Koa or Express. ${MOVE_REMEDY}`)
  const { signature } = origin
  const handler = (params: unknown, ctx: Context) =>
    signature.invoke(signature.fill(swatchContext(ctx, noAuth, options), signature.match(params, asInvalidArg)))
  return method({ params: schemaOf(signature), noAuth, handler })
}

/** Only the names: defaults and hooks stay with the signature, since their rules are not those of `core`. */
function schemaOf({ args }: Signature): object {
  const required = [...new Set(args.filter((arg) => !arg.optional).map((arg) => arg.name))]
  const properties = Object.fromEntries(args.map((arg) => [arg.name, {}]))
  return { type: 'object', properties, ...(required.length > 0 && { required }), additionalProperties: false }
}

const asInvalidArg: Blame = (thrown, { name }, keyword) => {
  if (thrown instanceof CallError) return thrown
  const text = typeof thrown === 'string' ? thrown : Object(thrown).message
  const message = typeof text === 'string' && text !== '' ? text : 'is not valid'
  const issue = { keyword, instancePath: `/${name}`, schemaPath: `#/properties/${name}`, params: {}, message }
  return new CallError('invalid_arg', { detail: `/${name}: ${message}`, issues: [issue] })
}

function swatchContext(ctx: Context, noAuth: boolean, { logger }: ToApiOptions): object {
  const lacking = (name: string) => () => {
    throw unavailable(`this.${name}()`)
  }
  return {
    ...(!noAuth && { auth: authResultOf(ctx) }),
    req: headersOnly(ctx, 'this.req'),
    logger: logger ? ctx.logger : CONSOLE_LOGGER,
    koaCtx: lacking('koaCtx'),
    expressCtx: lacking('expressCtx'),
  }
}
