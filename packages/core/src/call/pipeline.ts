import type { Around, Context } from '../context.js'
import type { Call } from './call.js'
import { extend } from './call-context.js'
import { logParams } from './report.js'

// api `around` → auth → use → parse params → method `around` → handler → encode result.
// Each stage calls the next directly unless it has to wait, so a call with no async part makes no promise.

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof value === 'object' && value !== null && typeof (value as PromiseLike<unknown>).then === 'function'
}

/** The encoded result, a promise of it, or for a stream the handler's iterable. */
export function runPipeline(call: Call, params: unknown): unknown {
  const { apiArounds } = call.plan
  return apiArounds.length === 0 ? admit(call, params) : wrap(apiArounds, 0, call.ctx, () => admit(call, params))
}

function wrap(arounds: readonly Around[], index: number, ctx: Context, inner: () => unknown): unknown {
  const around = arounds[index]
  if (!around) return inner()
  return around(ctx, () => {
    const rest = new Promise((resolve) => resolve(wrap(arounds, index + 1, ctx, inner)))
    // An `around` that answers early and never looks at this must not bring the process down.
    rest.catch(() => {})
    return rest
  })
}

function admit(call: Call, params: unknown): unknown {
  const { context } = call.options
  if (context === undefined) return guard(call, 0, params)
  extend(call.ctx, context)
  return bind(call, params)
}

function guard(call: Call, from: number, params: unknown): unknown {
  const { guards } = call.plan
  for (let index = from; index < guards.length; index++) {
    const added = guards[index]?.(call.ctx)
    if (isThenable(added)) {
      return Promise.resolve(added).then((late) => {
        call.throwIfEnded()
        extend(call.ctx, late)
        return guard(call, index + 1, params)
      })
    }
    extend(call.ctx, added)
  }
  return bind(call, params)
}

function bind(call: Call, given: unknown): unknown {
  const { signature, settings } = call.plan
  const params = call.options.fromText ? signature.fromText(given) : given
  if (settings.logger) logParams(call, params)
  const bound = signature.bind(params, call.ctx)
  return bound instanceof Promise ? bound.then((late) => perform(call, late)) : perform(call, bound)
}

function perform(call: Call, bound: unknown): unknown {
  const { methodArounds, encode, isStream } = call.plan
  const result =
    methodArounds.length === 0 ? invoke(call, bound) : wrap(methodArounds, 0, call.ctx, () => invoke(call, bound))
  if (!encode || isStream) return result
  return isThenable(result) ? Promise.resolve(result).then(encode) : encode(result)
}

function invoke(call: Call, bound: unknown): unknown {
  // The caller has been told that this call failed, so it must not take effect after all.
  call.throwIfEnded()
  return call.plan.signature.invoke(bound, call.ctx)
}
