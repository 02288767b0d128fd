import { asSent, CallError } from '@methodbox/errors'
import type { Context } from '../context.js'
import type { Plan } from './plan.js'

/** The client marks its errors with who has written them: the `server` that it called, or the `client` itself. */
const AUTHOR = Symbol.for('methodbox.author')

/** Errors whose data is in wire form already, as when one method calls another and lets its error through. */
const encoded = new WeakSet<CallError>()

export interface Failure {
  /** What the caller is told: in their language, with data that JSON can carry. */
  readonly error: CallError
  /** Whether the service's owner has to hear of it. */
  readonly isUnexpected: boolean
}

export const isFromClient = (thrown: unknown): boolean => thrown instanceof CallError && AUTHOR in thrown

/** What becomes of something that a call has thrown. */
export function failureOf(thrown: unknown, plan: Plan, ctx: Context): Failure {
  let locale: string | undefined
  let cause = thrown
  try {
    // `use` may have put a locale of its own in the context, such as one from the user's profile.
    locale = typeof ctx.locale === 'string' ? ctx.locale : ctx.headers['accept-language']
    if (thrown instanceof CallError) {
      const author = Reflect.get(thrown, AUTHOR)
      // Another service's `unauthorized` or `invalid_arg` is not about our caller.
      if (!author || !plan.reporter.isStrict || plan.declares(thrown.code)) {
        if (author === 'client') return withStockMessage(thrown.code, thrown, locale)
        return { error: sendable(thrown, plan, locale), isUnexpected: thrown.code === 'internal_error' }
      }
    }
  } catch (fault) {
    cause = new Error(`The error that "${plan.name}" threw cannot be sent.`, { cause: fault })
  }
  return withStockMessage('internal_error', cause, locale)
}

function withStockMessage(code: string, cause: unknown, locale: string | undefined): Failure {
  return { error: asSent(new CallError(code, { cause }), locale), isUnexpected: true }
}

function sendable(thrown: CallError, plan: Plan, locale: string | undefined): CallError {
  const data = encoded.has(thrown) ? thrown.data : plan.encodeErrorData(thrown)
  const text = data === undefined ? data : JSON.stringify(data)
  const error = asSent(thrown, locale, thrown.data === undefined ? undefined : { data: text && JSON.parse(text) })
  // It must fail here if it cannot be written, and not in a protocol.
  if (!isSurelyJson(error.code, 0) || !isSurelyJson(error.issues, 3)) JSON.stringify([error.code, error.issues])
  if (error.data !== undefined) encoded.add(error)
  return error
}

/** Spares the usual issues a trial `JSON.stringify`, which is the judge of all else. */
function isSurelyJson(value: unknown, depth: number): boolean {
  if (typeof value !== 'object' || value === null) return typeof value !== 'bigint' && typeof value !== 'function'
  if (depth === 0 || 'toJSON' in value) return false
  if (Array.isArray(value)) return value.every((item) => isSurelyJson(item, depth - 1))
  for (const key in value) if (!isSurelyJson((value as Record<string, unknown>)[key], depth - 1)) return false
  return true
}
