import { CallError } from '@methodbox/errors'

export const unavailable = (detail: string): CallError => new CallError('unavailable', { detail })

/** For `call` on a stream, and for `stream` on any other method. */
export const wrongKind = (name: string, isStream: boolean): CallError =>
  new CallError('invalid_request', { detail: `"${name}" is ${isStream ? '' : 'not '}a stream.` })

/** Node's fetch says only "fetch failed", and keeps the reason in `cause`. */
export function asCallError(cause: unknown, code = 'unavailable'): CallError {
  const { message, cause: inner } = Object(cause)
  return cause instanceof CallError
    ? cause
    : new CallError(code, { detail: inner?.message || inner?.code || message, cause })
}
