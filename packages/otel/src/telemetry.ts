import { type Around, type Context, onCallEnd } from '@methodbox/core'
import { context, type MeterProvider, metrics, SpanKind, type TracerProvider, trace } from '@opentelemetry/api'
import { durationOf, tracerOf } from './instruments.js'
import { outcomeOf, recordFault } from './outcome.js'
import { parentOf } from './parent.js'

/** The options of `telemetry`. */
export interface TelemetryOptions {
  /** The default is the global one, even if that is registered later. */
  readonly tracerProvider?: TracerProvider | undefined
  /** The default is the global one, even if that is registered later. */
  readonly meterProvider?: MeterProvider | undefined
}

/** A model inside a model may have `telemetry` too, and its calls are still one call each. */
const traced = new WeakSet<Context>()

/**
 * An `around` function that gives each call a server span, which continues the caller's trace, and times it in the
 * histogram `rpc.server.call.duration`. It records no params, results, headers or error messages.
 */
export function telemetry(options: TelemetryOptions = {}): Around {
  // `around: telemetry` would answer every call with a function, and run no handler.
  if ('method' in options) throw new TypeError('Call it to get the function: around: telemetry().')
  const { tracerProvider, meterProvider } = options
  return (ctx, next) => {
    if (traced.has(ctx)) return next()
    traced.add(ctx)
    const startedAt = performance.now()
    const attributes = { 'rpc.system.name': 'methodbox', 'rpc.method': ctx.method }
    const parent = parentOf(ctx.headers)
    const tracer = tracerOf(tracerProvider ?? trace.getTracerProvider())
    const span = tracer.startSpan(ctx.method, { kind: SpanKind.SERVER, attributes }, parent)
    const active = trace.setSpan(parent, span)
    return context.with(active, () => {
      onCallEnd(ctx, (error) => {
        const seconds = (performance.now() - startedAt) / 1000
        const outcome = outcomeOf(error)
        span.setAttributes(outcome)
        if (error && 'error.type' in outcome) recordFault(span, error)
        span.end()
        durationOf(meterProvider ?? metrics.getMeterProvider()).record(seconds, { ...attributes, ...outcome }, active)
      })
      return next()
    })
  }
}
