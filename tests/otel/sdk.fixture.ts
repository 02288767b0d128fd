import { context, metrics, propagation, trace } from '@opentelemetry/api'
import { MeterProvider, MetricReader } from '@opentelemetry/sdk-metrics'
import { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-node'
import { onTestFinished, vi } from 'vitest'

class Reader extends MetricReader {
  async onForceFlush() {}
  async onShutdown() {}
}

/** The real SDK, keeping in memory what it would send. */
export function newSdk() {
  const exporter = new InMemorySpanExporter()
  const reader = new Reader()
  return {
    tracerProvider: new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }),
    meterProvider: new MeterProvider({ readers: [reader] }),
    /** The spans that have ended, once there are so many. */
    async spans(count = 0) {
      await vi.waitUntil(() => exporter.getFinishedSpans().length >= count, { timeout: 20_000, interval: 2 })
      return exporter.getFinishedSpans()
    },
    measured: async () => (await reader.collect()).resourceMetrics.scopeMetrics.flatMap((scope) => scope.metrics),
  }
}

/** Registered as the global one, until the test is over. */
export function startSdk() {
  const sdk = newSdk()
  sdk.tracerProvider.register()
  metrics.setGlobalMeterProvider(sdk.meterProvider)
  onTestFinished(() => {
    for (const part of [context, metrics, propagation, trace]) part.disable()
  })
  return sdk
}

export const inSpan = (name, run = () => {}) =>
  trace.getTracer('test').startActiveSpan(name, async (span) => {
    try {
      return await run()
    } finally {
      span.end()
    }
  })

/** Each span as the path to it from the root of its trace, sorted. */
export function pathsOf(spans) {
  const pathOf = ({ name, parentSpanContext: parent }) => {
    const found = spans.find((span) => span.spanContext().spanId === parent?.spanId)
    return parent ? `${found ? pathOf(found) : parent.spanId} > ${name}` : name
  }
  return spans.map(pathOf).sort()
}
