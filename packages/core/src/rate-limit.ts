import { CallError } from '@methodbox/errors'
import { SILENT } from './call/call-context.js'
import type { Context, MaybePromise } from './context.js'

/** What counts calls: any limiter of rate-limiter-flexible, in memory or on a shared store. */
export interface Limiter {
  /** Rejects with `{ msBeforeNext }` once the key has had its share, and with an `Error` if it cannot count. */
  consume(key: string): PromiseLike<unknown>
}

/**
 * A `use` function that refuses a caller who has had their share of calls, with `too_many_requests`. Calls are counted
 * by `ctx.address`, or by what `key` gives. Those that have no key share one count.
 */
export function rateLimit<Ctx extends object = Context>(
  limiter: Limiter,
  key?: (ctx: Ctx) => MaybePromise<string | number | null | undefined>,
  // `AddsNothing`, spelled out, so that a module that exports the guard can write its declaration.
): (ctx: Ctx) => Promise<void> & { readonly '~addsNothing': true } {
  if (typeof limiter?.consume !== 'function') {
    throw new TypeError('rateLimit needs a limiter, such as new RateLimiterMemory({ points: 10, duration: 60 }).')
  }
  if (key !== undefined && typeof key !== 'function') {
    throw new TypeError('The key of rateLimit must be a function of the context, such as ({ user }) => user.id.')
  }
  const warned = new Set<string>()

  function warn({ logger, method }: Context, problem: string): void {
    if (warned.size === warned.add(problem).size) return
    if (logger !== SILENT && logger.warn) logger.warn({ method }, problem)
    else console.warn(`Methodbox: Method ${JSON.stringify(method)}: ${problem}`)
  }

  async function count(given: Ctx): Promise<void> {
    // Whatever `use` has added, it is a context.
    const ctx = given as Context
    const found = key ? await key(given) : addressOf(ctx)
    if (found === undefined || found === null) warn(ctx, key ? NO_KEY : NO_ADDRESS)
    else if (typeof found === 'object') throw new TypeError('The key of rateLimit must be a string or a number.')
    else if (!key && ctx.headers['x-forwarded-for']?.includes(`${found}`) === false) warn(ctx, PROXIED)
    try {
      await limiter.consume(`${found ?? 'unknown'}`)
    } catch (outcome) {
      const { msBeforeNext } = Object(outcome)
      // A store that cannot count admits no one.
      if (typeof msBeforeNext !== 'number') throw outcome
      // A key that is blocked for good has -1.
      const retryAfter = msBeforeNext >= 0 ? Math.max(1, Math.ceil(msBeforeNext / 1000)) : undefined
      if (retryAfter) ctx.setHeader('retry-after', retryAfter)
      throw new CallError('too_many_requests', { data: retryAfter && { retryAfter } })
    }
  }
  // The mark on its result is only in the types.
  return count as ReturnType<typeof rateLimit<Ctx>>
}

/** The caller's own, and not one that `auth` or `use` has put in its place, such as a user's postal address. */
function addressOf(ctx: Context): string | undefined {
  const prototype = Object(Object.getPrototypeOf(ctx))
  return 'address' in prototype ? Reflect.get(prototype, 'address', ctx) : ctx.address
}

const NO_KEY = 'the key of rateLimit gave nothing, so all such calls share one count.'
const NO_ADDRESS =
  "the caller's address is not known, so all such calls share one count. Set `trustProxy`, or give rateLimit a key."
const PROXIED =
  'rateLimit counts by the address of what seems to be a proxy, so its callers share one count. Set `trustProxy`.'
