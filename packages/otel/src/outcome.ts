import type { CallError } from '@methodbox/core'
import { type Attributes, type Span, SpanStatusCode } from '@opentelemetry/api'

/** How a call has ended. As over HTTP and gRPC, a refusal or a cancel is the caller's doing, and no error of the server. */
export function outcomeOf(error: CallError | undefined): Attributes {
  if (!error) return { 'rpc.status_code': 'ok' }
  const { code, status } = error
  return status < 500 ? { 'rpc.status_code': code } : { 'rpc.status_code': code, 'error.type': code }
}

/** Marks the span as failed, with the class and the frames of what was thrown. Its message may quote params. */
export function recordFault(span: Span, { cause }: CallError): void {
  span.setStatus({ code: SpanStatusCode.ERROR })
  if (!(cause instanceof Error) || !span.isRecording()) return
  const type = cause.constructor.name || 'Error'
  span.addEvent('exception', { 'exception.type': type, 'exception.stacktrace': [type, ...framesOf(cause)].join('\n') })
}

/** None, if the message cannot be told from the rest: a line of it may look like a frame. */
function framesOf({ stack, message }: Error): string[] {
  const start = typeof stack === 'string' ? stack.indexOf(message) : -1
  if (!stack || start < 0) return []
  const lines = stack.slice(start + String(message).length).split('\n')
  return lines.slice(1).filter((line) => line.startsWith('    at '))
}
