import { getEventListeners, once } from 'node:events'
import { defineApi, method, Type } from '@methodbox/core'
import { expect, test, vi } from 'vitest'
import { toFetch } from './index.js'

function start() {
  const closed = vi.fn()
  const handler = toFetch(
    defineApi({
      later: async () => 1,
      watch: method({
        params: Type.Object({}),
        yields: Type.Number(),
        async *handler(_params, { signal }) {
          try {
            yield 1
            if (!signal.aborted) await once(signal, 'abort')
          } finally {
            closed()
          }
        },
      }),
    }),
  )
  return { handler, closed }
}

const post = (path, signal = undefined) =>
  new Request(`http://localhost${path}`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: '{}',
    signal,
  })

test("an answered call leaves no listener on the request's signal", async () => {
  const request = post('/later')
  expect(await (await start().handler(request)).json()).toBe(1)
  expect(getEventListeners(request.signal, 'abort')).toEqual([])
})

test('a request that has been aborted already is cancelled', async () => {
  expect((await start().handler(post('/later', AbortSignal.abort()))).status).toBe(499)
})

// Runtimes differ in which of the two they do when a caller leaves.
test.each(['the body is cancelled', 'the signal aborts'])('a generator ends when %s', async (how) => {
  const { handler, closed } = start()
  const controller = new AbortController()
  const request = post('/watch', controller.signal)
  const reader = (await handler(request)).body.getReader()
  await reader.read()
  expect(closed).not.toHaveBeenCalled()
  if (how === 'the signal aborts') controller.abort()
  else await reader.cancel()
  await vi.waitUntil(() => closed.mock.calls.length === 1, 20_000)
  expect(request.signal.aborted || getEventListeners(request.signal, 'abort').length === 0).toBe(true)
})

test('the answer to a HEAD has the length of the answer to a GET, in bytes', async () => {
  const handler = toFetch(defineApi({ price: method({ readonly: true, handler: () => '€' }) }))
  const response = await handler(new Request('http://localhost/price', { method: 'HEAD' }))
  expect([response.headers.get('content-length'), response.body]).toEqual(['5', null])
})
