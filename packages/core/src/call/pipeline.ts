import type { Context, Next } from '../context.js'
import type { RunOptions } from '../plugin.js'
import { isThenable } from './attempt.js'
import type { Cancellation } from './cancellation.js'
import { type AsyncScope, captureScope } from './continuation.js'
import type { Exchange } from './exchange.js'
import { extend } from './extend-context.js'
import { type Plan, Refused, type Signature } from './plan.js'

// model's `around` → auth → use → parse params → method's `around` → handler → encode result.
// Each stage calls the next directly unless it has to wait, so a call with no async part makes no promise.

/** What the stages work on. */
export interface Passage {
  readonly plan: Plan
  readonly options: RunOptions
  readonly exchange: Exchange
  readonly ctx: Context
  readonly cancellation: Cancellation
  /** Where a stream's generator is to run: in the context that its handler was called in. */
  streamScope: AsyncScope | undefined
  /** Waits for the caller, which the call's timeout does not count. */
  untimed<Value>(wait: Promise<Value>): Promise<Value>
}

/** The encoded result, for a stream the handler's iterable, or `Refused`; or a promise of any of them. */
export function runPipeline(passage: Passage, params: unknown, from = 0): unknown {
  const { plan, ctx, options } = passage
  for (let index = from; index < plan.gates.length; index++) {
    const gate = plan.gates[index]
    if (gate?.around)
      return gate.around(
        ctx,
        nextOf(ctx, () => runPipeline(passage, params, index + 1)),
      )
    if (!gate || options.context !== undefined) continue
    const { guard, admit } = gate
    const given = guard(ctx)
    if (isThenable(given)) {
      return Promise.resolve(given).then((late) => {
        passage.cancellation.throwIfCancelled()
        admit(ctx, late)
        return runPipeline(passage, params, index + 1)
      })
    }
    admit(ctx, given)
  }
  if (options.context !== undefined) extend(ctx, options.context)
  if (!options.readParams) return bind(passage, params, options.fromText)
  return passage.untimed(options.readParams()).then(({ value, fromText }) => bind(passage, value, fromText))
}

/** The `next` that an `around` is given. */
function nextOf(ctx: Context, rest: (hasAdded: boolean) => unknown): Next {
  const next = (added?: unknown) => {
    const result = new Promise((resolve) => {
      if (typeof added === 'object') extend(ctx, added)
      resolve(rest(typeof added === 'object'))
    })
    // An `around` that answers early and never looks at this must not bring the process down.
    result.catch(() => {})
    return result
  }
  // The mark on its result is only in the types.
  return next as Next
}

/** Where only some arguments are text, the others are held to their types as JSON is. */
function converted(signature: Signature, given: unknown, fromText: true | readonly string[]): unknown {
  const all = signature.fromText(given)
  if (fromText === true) return all
  const isText = new Set(fromText)
  const others = Object.entries(Object(given)).filter(([name]) => !isText.has(name))
  return Object.fromEntries([...Object.entries(Object(all)).filter(([name]) => isText.has(name)), ...others])
}

function bind(passage: Passage, given: unknown, fromText: RunOptions['fromText']): unknown {
  const { name, signature, reporter } = passage.plan
  const params = fromText ? converted(signature, given, fromText) : given
  if (reporter.logger) reporter.params(name, passage.exchange.requestId, () => signature.redact(params))
  const bound = signature.bind(params, passage.ctx)
  return bound instanceof Promise ? bound.then((late) => perform(passage, late)) : perform(passage, bound)
}

function perform(passage: Passage, bound: unknown): unknown {
  const { encode, isStream, gates } = passage.plan
  if (bound instanceof Refused) {
    // To a model's `around`, whatever `next` gives is a success.
    if (gates.some(({ around }) => around)) throw bound.error
    return bound
  }
  const result = invoke(passage, bound, 0)
  if (!encode || isStream) return result
  return isThenable(result) ? Promise.resolve(result).then(encode) : encode(result)
}

/** `isLent` says that an `around` has added to the context, as one does that holds a transaction open. */
function invoke(passage: Passage, bound: unknown, depth: number, isLent = false): unknown {
  const { plan, ctx } = passage
  const around = depth < plan.methodArounds.length ? plan.methodArounds[depth] : undefined
  if (around) {
    const params = plan.signature.paramsOf?.(bound) ?? bound
    return around(
      ctx,
      nextOf(ctx, (hasAdded) => invoke(passage, bound, depth + 1, isLent || hasAdded)),
      params,
    )
  }
  // The caller has been told that this call failed, so it must not take effect after all.
  passage.cancellation.throwIfCancelled()
  if (plan.isStream) passage.streamScope = captureScope()
  plan.watchContext?.(ctx)
  const result = plan.signature.invoke(bound, ctx)
  return isLent ? whileLent(plan, result) : result
}

/** A result that cannot be sent must fail inside the `around`, or it would commit the work of a call that then fails. */
async function whileLent({ name, encode, isStream, reporter }: Plan, result: unknown): Promise<unknown> {
  const value = await result
  if (!isStream) await encode?.(value)
  else {
    const remedy = 'Open a transaction inside the generator, and add what needs no closing with `use`.'
    reporter.warn(name, `its \`around\` adds to the context, but ends before the stream's first item. ${remedy}`)
  }
  return value
}
