import { once } from 'node:events'
import { request as httpRequest } from 'node:http'
import { text } from 'node:stream/consumers'
import { defineApi } from '@methodbox/core'
import { jsonRpc } from '@methodbox/jsonrpc'
import { attachWebSocket } from '@methodbox/jsonrpc/node'
import { expect, test } from 'vitest'
import { WebSocketServer } from 'ws'
import { openSocket } from './peer.fixture.js'
import { request, startService, success } from './service.fixture.js'

const H2C = { connection: 'Upgrade, HTTP2-Settings', upgrade: 'h2c', 'http2-settings': '' }
const APP = 'https://app.example.com'

async function offerH2c(url, chunks) {
  const sent = httpRequest(url, { method: 'POST', headers: { ...H2C, 'content-type': 'application/json' } })
  for (const chunk of chunks.slice(0, -1)) sent.write(chunk)
  const [response] = await once(sent.end(chunks.at(-1)), 'response')
  return JSON.parse(await text(response))
}

test('an offer to upgrade to h2c is served as an ordinary request, body and all', async () => {
  const { url } = await startService()
  const value = 'é'.repeat(200_000)
  expect(await offerH2c(`${url}/api/echo`, [JSON.stringify({ value })])).toBe(value)
  expect(await offerH2c(`${url}/api/add`, ['[1,', '2]'])).toBe(3)
  expect(await offerH2c(`${url}/rpc`, [JSON.stringify(request(1, 'add', [1, 2]))])).toEqual(success(1, 3))
})

test.each([
  ['its own', {}, (url) => url],
  ['one in origins', { socket: { origins: [APP] } }, () => APP],
  ['one that a function admits', { socket: { origins: (origin) => origin === APP } }, () => APP],
  ['one that cors lists', { rpc: { cors: { origins: [APP] } } }, () => APP],
  ["any, with '*' in origins", { socket: { origins: '*' } }, () => APP],
])('a page of an origin that is %s may connect', async (_, options, originFor) => {
  const { url } = await startService(options)
  const { ask } = await openSocket(url, { origin: originFor(url) })
  expect(await ask(request(1, 'add', [1, 2]))).toEqual(success(1, 3))
})

test.each([
  [APP, {}],
  ['null', {}],
  [`${APP}.example.org`, { socket: { origins: [APP] } }],
  [APP, { rpc: { cors: { origins: '*' } } }],
])('a page of %s is refused under %j', async (origin, options) => {
  const { url } = await startService(options)
  await expect(openSocket(url, { origin })).rejects.toThrow('403')
})

test('each path has its own model, and any other is 404', async () => {
  const { url, server, rpc } = await startService()
  const second = attachWebSocket(server, jsonRpc(defineApi({ add: () => 'second' })), { path: '/second' })
  expect(await (await openSocket(url, {}, '/second/?a=1')).ask(request(1, 'add'))).toEqual(success(1, 'second'))
  expect(() => attachWebSocket(server, rpc, { path: '/rpc' })).toThrow('already attached')
  await second.close()
  await expect(openSocket(url, {}, '/second')).rejects.toThrow('404')
  expect(await (await openSocket(url)).ask(request(1, 'add', [1, 2]))).toEqual(success(1, 3))
})

test("another library's WebSocket on the same server is left alone", async () => {
  const { url, server } = await startService()
  const other = new WebSocketServer({ noServer: true })
  server.on('upgrade', (req, socket, head) => {
    if (req.url === '/chat') other.handleUpgrade(req, socket, head, (chat) => chat.send('"hello"'))
  })
  expect(await (await openSocket(url, {}, '/chat')).next()).toBe('hello')
})
