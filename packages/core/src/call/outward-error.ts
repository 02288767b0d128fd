import { CallError, localizeError } from '@methodbox/errors'
import type { Call } from './call.js'

/** Errors whose data is in wire form already, as when one method calls another and lets its error through. */
const encoded = new WeakSet<CallError>()

/** What the caller is told of something that was thrown: in their language, with data that JSON can carry. */
export function outwardError(call: Call, thrown: unknown): CallError {
  const locale = localeOf(call)
  let cause = thrown
  try {
    if (thrown instanceof CallError) {
      // A copy, since one error object may be thrown to many callers.
      let error = localizeError(thrown, locale)
      const data = JSON.stringify(encoded.has(thrown) ? thrown.data : call.plan.encodeErrorData(thrown))
      // Worded again, since its message may show the data, and must show only what may be sent.
      if (error.data !== undefined)
        error = localizeError(Object.assign(error, { data: data && JSON.parse(data) }), locale)
      JSON.stringify(error.issues)
      encoded.add(error)
      return error
    }
  } catch (fault) {
    cause = new Error(`The error that "${call.plan.name}" threw cannot be sent.`, { cause: fault })
  }
  return localizeError(new CallError('internal_error', { cause }), locale)
}

/** `use` may have put a locale of its own in the context, such as one from the user's profile. */
function localeOf({ ctx, exchange }: Call): string {
  return typeof ctx.locale === 'string' ? ctx.locale : exchange.locale
}
