import { createClient, overHttp } from '@methodbox/client'
import { CallError, defineApi, method, Type } from '@methodbox/core'
import { telemetry } from '@methodbox/otel'
import { SpanKind, SpanStatusCode, trace } from '@opentelemetry/api'
import * as names from '@opentelemetry/semantic-conventions'
import { expect, test, vi } from 'vitest'
import { listenInTest } from '../hosts.fixture.js'
import { startSdk } from './sdk.fixture.js'

const SECRET = 'hunter2'
const never = () => new Promise(() => {})
const taking = (handler, options = {}) => method({ params: { word: Type.String() }, handler, ...options })
const streaming = (last) =>
  taking(
    async function* (params) {
      yield 1
      yield await last(params)
    },
    { yields: Type.Integer() },
  )
const crash = ({ word }) => {
  throw new RangeError(`No user ${word}\n    at ${word}`)
}

const methods = {
  echo: taking(({ word }) => word),
  guarded: taking(never, { use: [() => Promise.reject(new CallError('unauthorized'))] }),
  mistyped: method({ params: { word: Type.Integer() }, handler: never }),
  declined: taking(({ word }) => Promise.reject(new CallError('sold_out', { message: word, data: word }))),
  down: taking(({ word }) => Promise.reject(new CallError('unavailable', { detail: word }))),
  crash: taking(crash),
  badResult: taking(({ word }) => word, { result: Type.Integer() }),
  slow: taking(never, { timeoutMs: 1 }),
  hang: taking(never),
  items: streaming(() => 2),
  itemsThenCrash: streaming(crash),
  itemsThenHang: streaming(never),
}

async function start(options = {}) {
  const api = defineApi(methods, { around: telemetry(), onError() {}, ...options })
  // After the model, as when its module is imported first.
  const sdk = startSdk()
  return { ...sdk, client: createClient(overHttp((await listenInTest(api)).url)) }
}

async function expectOutcome({ spans, measured }, name, code, isError) {
  const attributes = {
    [names.ATTR_RPC_SYSTEM_NAME]: 'methodbox',
    [names.ATTR_RPC_METHOD]: name,
    [names.ATTR_RPC_STATUS_CODE]: code,
    ...(isError && { [names.ATTR_ERROR_TYPE]: code }),
  }
  const all = await spans(1)
  const status = { code: isError ? SpanStatusCode.ERROR : SpanStatusCode.UNSET }
  expect(all.map((span) => [span.name, span.kind, span.status, span.attributes])).toEqual([
    [name, SpanKind.SERVER, status, attributes],
  ])
  const [{ descriptor, dataPoints }] = await measured()
  expect(descriptor).toMatchObject({ name: names.METRIC_RPC_SERVER_CALL_DURATION, unit: 's' })
  expect(dataPoints.map((point) => [point.attributes, point.value.count])).toEqual([[attributes, 1]])
  expect(JSON.stringify(all[0].events)).not.toContain(SECRET)
}

test.each([
  ['echo', 'ok', false],
  ['guarded', 'unauthorized', false],
  ['mistyped', 'invalid_arg', false],
  ['declined', 'sold_out', false],
  ['down', 'unavailable', true],
  ['crash', 'internal_error', true],
  ['badResult', 'internal_error', true],
  ['slow', 'timeout', true],
])('%s is recorded as %s, without its params', async (name, code, isError) => {
  const running = await start()
  await running.client.tryCall(name, { word: SECRET })
  await expectOutcome(running, name, code, isError)
})

test('a caller who leaves ends the span, though the handler never returns', async () => {
  const leaving = new AbortController()
  const running = await start({ auth: () => leaving.abort() })
  await running.client.tryCall('hang', { word: SECRET }, { signal: leaving.signal })
  await expectOutcome(running, 'hang', 'cancelled', false)
})

test.each([
  ['items', 'ok', false],
  ['itemsThenCrash', 'internal_error', true],
])('the stream %s is recorded as %s', async (name, code, isError) => {
  const running = await start()
  try {
    for await (const _ of running.client.stream(name, { word: SECRET }));
  } catch {}
  await expectOutcome(running, name, code, isError)
})

test('a span is open for as long as its stream is', async () => {
  const running = await start()
  for await (const _ of running.client.stream('itemsThenHang', { word: SECRET })) {
    expect(await running.spans()).toEqual([])
    break
  }
  await expectOutcome(running, 'itemsThenHang', 'cancelled', false)
})

test('a crash has its class and its frames, and onError may add the message', async () => {
  const onError = (error) => trace.getActiveSpan()?.recordException(error)
  const { client, spans } = await start({ onError })
  await client.tryCall('crash', { word: 'ada' })
  const [{ events }] = await spans(1)
  expect(events.map(({ attributes }) => attributes)).toEqual([
    expect.objectContaining({ 'exception.message': expect.stringContaining('No user ada') }),
    {
      [names.ATTR_EXCEPTION_TYPE]: 'RangeError',
      [names.ATTR_EXCEPTION_STACKTRACE]: expect.stringMatching(/^RangeError\n {4}at .*outcomes\.test\.ts/),
    },
  ])
})

test("the call's line in the log is written inside its span", async () => {
  const info = vi.fn(() => trace.getActiveSpan()?.name)
  const { client } = await start({ logger: { ...console, trace() {}, info } })
  await client.tryCall('slow', { word: '' })
  expect(info.mock.results.map(({ value }) => value)).toEqual(['slow'])
})

test('a duration is in seconds', async () => {
  let now = 0
  const api = defineApi({ wait: () => (now += 300) }, { around: telemetry() })
  const { measured } = startSdk()
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now)
  await api.call('wait').finally(() => clock.mockRestore())
  const { sum, buckets } = (await measured())[0].dataPoints[0].value
  expect([sum, buckets.boundaries[buckets.counts.indexOf(1)]]).toEqual([0.3, 0.5])
})
