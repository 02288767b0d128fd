import { type Around, type Context, DeclarationError, type Use } from '@methodbox/core'
import type { SwatchMethod } from '../swatch/model.js'
import { originOf } from '../swatch/origin.js'

const REMEDY =
  'Pass toApi(model, { auth }) with a function that checks ctx.headers, or { auth: false } to serve it to anyone.'

/**
 * For a model that `toApi` has no `auth` for: throws if any method shows that it needs one. An adapter may get its
 * `authAdapter` later, so what this returns looks again at each call.
 */
export function watchForAuth(model: readonly SwatchMethod[]): Around {
  const exempt = model.find(({ metadata }) => metadata.noAuth)
  function check(entry: SwatchMethod): void {
    const served = originOf(entry)?.served
    const refusal = (problem: string) => new DeclarationError('invalid_method', entry.name, `${problem} ${REMEDY}`)
    if (served === 'behind-auth')
      throw refusal('an adapter serves it behind an authAdapter, which cannot be carried over.')
    if (exempt && !entry.metadata.noAuth && served !== 'openly') {
      throw refusal(`"${exempt.name}" has noAuth and this does not, so it expects an authAdapter.`)
    }
  }
  for (const entry of model) check(entry)
  const entries = new Map(model.map((entry) => [entry.name, entry]))
  return (ctx, next) => {
    const entry = entries.get(ctx.method)
    if (entry) check(entry)
    return next()
  }
}

const results = new WeakMap<Context, unknown>()

/** `auth`, with its result kept whole for `this.auth`, besides being merged into the context. */
export function keepingResult(auth: Use): Use {
  return async (ctx) => {
    const result = await auth(ctx)
    results.set(ctx, result)
    return result
  }
}

/** What `auth` gave. In `api.call` a given context stands in for it, and with neither it is `{}`, as in the adapters. */
export function authResultOf(ctx: Context & { auth?: unknown }): unknown {
  return results.has(ctx) ? results.get(ctx) : (ctx.auth ?? {})
}
