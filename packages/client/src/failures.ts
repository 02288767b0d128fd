import { CallError, type CallErrorOptions } from '@methodbox/errors'

/** Who has written an error. A model reads this, so that what the client wrote does not reach the model's own callers. */
export const AUTHOR = Symbol.for('methodbox.author')

/** Out of sight of JSON and of loggers. */
export const withHidden = (error: CallError, key: PropertyKey, value: unknown): CallError =>
  Object.defineProperty(error, key, { value })

function written(code: string, options: CallErrorOptions, author: string): CallError {
  const error = new CallError(code, options)
  // Here even a refusal has its whole stack, which leads to the call.
  Object(Error).captureStackTrace?.(error)
  return withHidden(error, AUTHOR, author)
}

/** An error in the client's own words, which may hold an address or a proxy's page. */
export const clientError = (code: string, options: CallErrorOptions): CallError => written(code, options, 'client')

/** An error that a server has sent. */
export const serverError = (code: string, options: CallErrorOptions): CallError => written(code, options, 'server')

export const unavailable = (detail: string): CallError => clientError('unavailable', { detail })

/** On the error for a call that has turned out to be a stream: its items, for whoever would take those instead. */
export const ITEMS = Symbol()

/** For `call` on a stream, and for `stream` on any other method. */
export const wrongKind = (name: string, isStream: boolean): CallError =>
  clientError('invalid_request', { detail: `"${name}" is ${isStream ? '' : 'not '}a stream.` })

/** Node's fetch says only "fetch failed", and keeps the reason in `cause`. */
export function asCallError(cause: unknown, code = 'unavailable'): CallError {
  const { message, cause: inner } = Object(cause)
  return cause instanceof CallError
    ? cause
    : clientError(code, { detail: inner?.message || inner?.code || message, cause })
}

/** For a link that is set up wrongly, which no second try would mend. */
export const unusable = (detail: string): CallError => withHidden(unavailable(detail), 'isFinal', true)
