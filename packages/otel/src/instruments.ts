import type { MeterProvider, TracerProvider } from '@opentelemetry/api'

const SCOPE = '@methodbox/otel'

/** In seconds, as the conventions advise. The SDK's own are meant for milliseconds. */
const BUCKETS = [0.005, 0.01, 0.025, 0.05, 0.075, 0.1, 0.25, 0.5, 0.75, 1, 2.5, 5, 7.5, 10]

/** By provider and not once for all, since an instrument made before the SDK has started would never record. */
function onceForEach<Provider extends object, Made>(make: (provider: Provider) => Made): (provider: Provider) => Made {
  const made = new WeakMap<Provider, Made>()
  return (provider) => {
    if (!made.has(provider)) made.set(provider, make(provider))
    return made.get(provider) as Made
  }
}

export const tracerOf = onceForEach((provider: TracerProvider) => provider.getTracer(SCOPE))

export const durationOf = onceForEach((provider: MeterProvider) =>
  provider.getMeter(SCOPE).createHistogram('rpc.server.call.duration', {
    description: 'How long the calls to this server take.',
    unit: 's',
    advice: { explicitBucketBoundaries: BUCKETS },
  }),
)
