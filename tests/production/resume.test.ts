import { createClient, overHttp, overWebSocket } from '@methodbox/client'
import { IsoDate } from '@methodbox/codec'
import { CallError, defineApi, method, Type, withId } from '@methodbox/core'
import { mount } from '@methodbox/http'
import { serve } from '@methodbox/http/node'
import { jsonRpc } from '@methodbox/jsonrpc'
import { attachWebSocket } from '@methodbox/jsonrpc/node'
import { EventSource } from 'eventsource'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { WebSocket } from 'ws'

/** A feed of four items, which waits after each two. `seen` has the id that each call came with. */
async function service(idOf = (n) => `é ${n}`) {
  const seen = []
  const api = defineApi({
    feed: method({
      params: {},
      readonly: true,
      yields: Type.Object({ n: Type.Integer(), at: IsoDate }),
      async *handler(_, { lastEventId, signal }) {
        seen.push(lastEventId)
        const from = Number(lastEventId?.match(/\d+/) ?? 0)
        for (const n of [from + 1, from + 2]) yield withId(idOf(n), { n, at: new Date(0), secret: 1 })
        if (from === 0) await new Promise((resolve) => signal.addEventListener('abort', resolve))
      },
    }),
    async *refused() {
      yield 1
      throw new CallError('forbidden')
    },
  })
  const sockets = new Set()
  async function start(port) {
    const rpc = jsonRpc(api)
    const started = await serve(mount({ '/api': api, '/rpc': rpc }), { port, host: '127.0.0.1' })
    attachWebSocket(started.server, rpc)
    started.server.on('connection', (socket) => sockets.add(socket))
    return started
  }
  let served = await start(0)
  onTestFinished(() => served.close())
  const { url } = served
  const stop = () => served.close()
  const cut = () => sockets.forEach((socket) => void socket.destroy())
  async function restart() {
    await stop()
    served = await start(Number(new URL(url).port))
  }
  return { api, url, seen, stop, cut, restart }
}

describe.each([
  ['Server-Sent Events', (url) => overHttp(`${url}/api`)],
  ['WebSocket', (url) => overWebSocket(`${url}/rpc`, { WebSocket })],
])('over %s', (_, linkTo) => {
  test.each(['cut', 'restart'])('a stream goes on where it was after a %s', async (drop) => {
    const running = await service()
    const items = []
    for await (const item of createClient(linkTo(running.url)).api.feed({}, { reconnect: true })) {
      if (items.push(item) === 2) await running[drop]()
    }
    expect(items).toEqual([1, 2, 3, 4].map((n) => ({ n, at: '1970-01-01T00:00:00.000Z' })))
    expect(running.seen).toEqual([undefined, 'é 2'])
  })

  const drain = async (items, each = () => {}) => {
    for await (const item of items) each(item)
  }

  test('a drop is an error unless the caller asks to come back', async () => {
    const { url, cut } = await service()
    await expect(drain(createClient(linkTo(url)).stream('feed'), cut)).rejects.toMatchObject({ code: 'unavailable' })
  })

  test("the service's own refusal ends it", async () => {
    const items = createClient(linkTo((await service()).url)).stream('refused', {}, { reconnect: true })
    await expect(drain(items)).rejects.toMatchObject({ code: 'forbidden' })
  })

  test('a function hears of each failure, and may give up', async () => {
    const { url, stop } = await service()
    await stop()
    const reconnect = vi.fn((_error, failures) => failures < 2)
    const items = createClient(linkTo(url)).stream('feed', {}, { reconnect })
    await expect(drain(items)).rejects.toMatchObject({ code: 'unavailable' })
    expect(reconnect.mock.calls.map(([{ code }, failures]) => `${code} ${failures}`)).toEqual([
      'unavailable 1',
      'unavailable 2',
    ])
  })

  test('an abort ends the wait between two tries', async () => {
    const { url, cut, seen } = await service()
    const controller = new AbortController()
    const options = { signal: controller.signal, reconnect: () => queueMicrotask(() => controller.abort()) }
    await expect(drain(createClient(linkTo(url)).stream('feed', {}, options), cut)).rejects.toMatchObject({
      code: 'cancelled',
    })
    expect(seen).toHaveLength(1)
  })
})

test('a URL that leads to some other page is not tried again', async () => {
  const link = overHttp('http://127.0.0.1/', { fetch: async () => new Response('<html>', { status: 404 }) })
  await expect(createClient(link).stream('feed', {}, { reconnect: true }).next()).rejects.toThrow('404')
})

test('a plain EventSource goes on where it was', async () => {
  const { url, cut, seen } = await service((n) => n)
  // Its own wait is three seconds, unless the stream names another.
  const hurried = async (...request) => {
    const response = await fetch(...request)
    const start = (controller) => controller.enqueue(new TextEncoder().encode('retry: 1\n\n'))
    return new Response(response.body.pipeThrough(new TransformStream({ start })), response)
  }
  const source = new EventSource(`${url}/api/feed`, { fetch: hurried })
  const ids = []
  source.onmessage = ({ lastEventId }) => ids.push(lastEventId) === 2 && cut()
  await new Promise((resolve) => source.addEventListener('end', resolve))
  source.close()
  expect([ids, seen]).toEqual([
    ['1', '2', '3', '4'],
    [undefined, '2'],
  ])
})

test('in process, items come without their ids', async () => {
  const items = (await service()).api.stream('feed', {}, { headers: { 'Last-Event-ID': '2' } })
  expect((await items.next()).value).toEqual({ n: 3, at: '1970-01-01T00:00:00.000Z' })
  await items.return()
})

test.each(['', 'a\ndata: b', 'a\r', ' a', 'a\0', undefined, Number.NaN, {}])('the id %j is refused', (id) => {
  expect(() => withId(id, 1)).toThrow('An event id must be')
})
