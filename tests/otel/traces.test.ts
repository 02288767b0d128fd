import { createRequire } from 'node:module'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { createClient, overHttp, overJsonRpc } from '@methodbox/client'
import { defineApi, method, Type } from '@methodbox/core'
import { mount } from '@methodbox/http'
import { toNode } from '@methodbox/http/node'
import { jsonRpc } from '@methodbox/jsonrpc'
import { telemetry } from '@methodbox/otel'
import { context, propagation, SpanKind } from '@opentelemetry/api'
import { HttpInstrumentation } from '@opentelemetry/instrumentation-http'
import { UndiciInstrumentation } from '@opentelemetry/instrumentation-undici'
import { expect, onTestFinished, test } from 'vitest'
import { HOSTS, listenInTest, post } from '../hosts.fixture.js'
import { inSpan, newSdk, pathsOf, startSdk } from './sdk.fixture.js'

function traceHeaders() {
  const headers = {}
  propagation.inject(context.active(), headers)
  return headers
}

const stock = defineApi(
  {
    count: method({ handler: () => inSpan('query', () => 3) }),
    whose: method({ handler: () => propagation.getActiveBaggage()?.getEntry('tenant')?.value }),
    watch: method({
      yields: Type.Integer(),
      async *handler() {
        try {
          yield await inSpan('first', () => 1)
          await nextTurn()
          yield await inSpan('second', () => 2)
        } finally {
          await inSpan('cleanup')
        }
      },
    }),
  },
  { around: telemetry() },
)

const shopOf = (client) =>
  defineApi(
    {
      async order() {
        await inSpan('price')
        for await (const _ of client.stream('watch'));
        return client.call('count')
      },
    },
    { around: telemetry() },
  )

test.each(Object.entries(HOSTS))('a trace runs from a client through two services, on %s', async (_name, start) => {
  const { spans } = startSdk()
  const second = await start(mount({ '/': stock }))
  onTestFinished(second.close)
  const first = await start(jsonRpc(shopOf(createClient(overHttp(second.url, { headers: traceHeaders })))))
  onTestFinished(first.close)
  const client = createClient(overJsonRpc(`${first.url}/`, { headers: traceHeaders }))

  expect(await inSpan('click', () => client.call('order'))).toBe(3)
  expect(pathsOf(await spans())).toEqual([
    'click',
    'click > order',
    'click > order > count',
    'click > order > count > query',
    'click > order > price',
    'click > order > watch',
    'click > order > watch > cleanup',
    'click > order > watch > first',
    'click > order > watch > second',
  ])
  expect(new Set((await spans()).map((span) => span.spanContext().traceId)).size).toBe(1)
})

test('beside the HTTP instrumentations, a call is a child of its request', async () => {
  const { spans } = startSdk()
  for (const instrumentation of [new HttpInstrumentation(), new UndiciInstrumentation()]) {
    onTestFinished(() => instrumentation.disable())
  }
  // The instrumentation patches the module as it is required.
  const server = createRequire(import.meta.url)('node:http').createServer(toNode(stock))
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  onTestFinished(() => server.close().closeAllConnections())
  const client = createClient(overHttp(`http://127.0.0.1:${server.address().port}`))

  await inSpan('click', () => client.call('count'))
  const all = await spans(5)
  expect(pathsOf(all).at(-1)).toBe('click > POST > POST > count > query')
  expect(all.filter(({ kind }) => kind === SpanKind.SERVER)).toHaveLength(2)
})

test('calls that overlap each keep their own caller, and the calls of a batch are siblings', async () => {
  const { spans } = startSdk()
  const { url } = await listenInTest(jsonRpc(stock))
  const client = createClient(overJsonRpc(url, { headers: traceHeaders }))
  const batch = JSON.stringify([1, 2].map((id) => ({ jsonrpc: '2.0', id, method: 'count' })))
  await Promise.all([
    inSpan('a', () => client.call('count')),
    inSpan('b', () => client.call('count')),
    inSpan('c', () => post(url, batch, traceHeaders())),
  ])
  const leaves = pathsOf(await spans()).filter((path) => path.endsWith('query'))
  expect(leaves).toEqual(['a', 'b', 'c', 'c'].map((caller) => `${caller} > count > query`))
})

const parent = (flags) => ({ traceparent: `00-${'a'.repeat(32)}-${'b'.repeat(16)}-${flags}` })

test.each([
  ['no header continues what is active', {}, ['outer', 'outer > whose']],
  ['a broken header continues what is active', { traceparent: 'nonsense' }, ['outer', 'outer > whose']],
  ["a header of another trace is the caller's word", parent('01'), [`${'b'.repeat(16)} > whose`, 'outer']],
  ['a trace that the caller has not sampled is not recorded', parent('00'), ['outer']],
])('%s', async (_name, headers, paths) => {
  const { spans } = startSdk()
  const call = () => stock.call('whose', {}, { headers: { ...headers, baggage: 'tenant=acme' } })
  expect(await inSpan('outer', call)).toBe('acme')
  expect(pathsOf(await spans())).toEqual(paths)
})

test('a model inside a model, both with telemetry, makes one span', async () => {
  const { spans } = startSdk()
  await defineApi({ stock }, { around: telemetry() }).call('stock.count')
  expect(pathsOf(await spans())).toEqual(['stock.count', 'stock.count > query'])
})

test('it does nothing without an SDK, and takes providers that are not global', async () => {
  expect(await stock.call('count')).toBe(3)
  const { spans, measured, ...providers } = newSdk()
  await defineApi({ own: () => 1 }, { around: telemetry(providers) }).call('own')
  expect([pathsOf(await spans(1)), (await measured()).length]).toEqual([['own'], 1])
})

test('telemetry that is listed without being called says so', async () => {
  const errors = []
  const api = defineApi({ one: () => 1 }, { around: telemetry, onError: (error) => errors.push(error.message) })
  await expect(api.call('one')).rejects.toMatchObject({ code: 'internal_error' })
  expect(errors).toEqual([expect.stringContaining('telemetry()')])
})
