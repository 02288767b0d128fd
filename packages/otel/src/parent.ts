import type { RequestHeaders } from '@methodbox/core'
import { type Context, context, propagation, trace } from '@opentelemetry/api'

/** The context that a call's span starts in: the caller's, unless something nearer has continued that trace already. */
export function parentOf(headers: RequestHeaders): Context {
  const active = context.active()
  const callers = propagation.extract(active, headers)
  const nearer = trace.getSpan(active)
  // Such as the span of the HTTP instrumentation, which has read the same headers.
  const isContinued = nearer && nearer.spanContext().traceId === trace.getSpanContext(callers)?.traceId
  return isContinued ? trace.setSpan(callers, nearer) : callers
}
