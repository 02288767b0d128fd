import { once } from 'node:events'
import { Agent, get } from 'node:http'
import { defineApi } from '@methodbox/core'
import { serve } from '@methodbox/http/node'
import { expect, onTestFinished, test, vi } from 'vitest'
import { WebSocket } from 'ws'
import { jsonRpc } from '../json-rpc.js'
import { attachWebSocket } from './web-socket.js'

async function start(options = {}) {
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] })
  const cleanUp = vi.fn()
  const api = defineApi({
    async *idle() {
      const aborted = once(this.signal, 'abort')
      try {
        yield 'first'
        await aborted
      } finally {
        cleanUp()
      }
    },
  })
  const rpc = jsonRpc(api)
  const { url, server, close } = await serve(rpc, { port: 0 })
  onTestFinished(() => {
    vi.useRealTimers()
    return close()
  })
  attachWebSocket(server, rpc, options)
  const open = async (autoPong) => {
    const socket = new WebSocket(url, { autoPong })
    await once(socket, 'open')
    return socket
  }
  return { url, server, open, cleanUp }
}

/** Whether the server still answers. Once it has, it has read all that was sent before. */
function isServed(socket, method = 'absent') {
  socket.send(JSON.stringify({ jsonrpc: '2.0', id: 1, method }))
  return Promise.race([once(socket, 'message').then(() => true), once(socket, 'close').then(() => false)])
}

test.each([
  [undefined, 30_000],
  [500, 500],
])('with a pingMs of %s, a peer that misses a ping is dropped, and its stream ends', async (pingMs, interval) => {
  const { open, cleanUp } = await start({ pingMs })
  const [live, dead] = [await open(true), await open(false)]
  await isServed(dead, 'idle')
  for (const isKept of [true, false]) {
    vi.advanceTimersByTime(interval)
    const [, answer] = await Promise.all([once(live, 'ping'), isServed(dead)])
    expect([await isServed(live), answer]).toEqual([true, isKept])
  }
  await vi.waitFor(() => expect(cleanUp).toHaveBeenCalledOnce(), { timeout: 20_000 })
})

test.each([0, Number.POSITIVE_INFINITY])('a pingMs of %s turns pings off', async (pingMs) => {
  const socket = await (await start({ pingMs })).open(false)
  vi.advanceTimersByTime(100_000)
  expect(await isServed(socket)).toBe(true)
})

test.each([-1, Number.NaN, '30s'])('a pingMs of %s is refused', async (pingMs) => {
  await expect(start({ pingMs })).rejects.toThrow('pingMs')
})

test('a connection that offers h2c with each request is announced only once', async () => {
  const { url, server } = await start()
  const connected = vi.fn()
  server.on('connection', connected)
  const agent = new Agent({ keepAlive: true, maxSockets: 1 })
  onTestFinished(() => agent.destroy())
  for (let count = 0; count < 3; count++) {
    const [response] = await once(get(url, { agent, headers: { connection: 'upgrade', upgrade: 'h2c' } }), 'response')
    expect(response.statusCode).toBe(200)
    await once(response.resume(), 'end')
  }
  expect(connected).toHaveBeenCalledOnce()
})
