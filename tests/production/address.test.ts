import { createClient, overHttp, overJsonRpc, overWebSocket } from '@methodbox/client'
import { defineApi, method } from '@methodbox/core'
import { httpRoutes, mount, toFetch } from '@methodbox/http'
import { serve } from '@methodbox/http/node'
import { jsonRpc } from '@methodbox/jsonrpc'
import { attachWebSocket } from '@methodbox/jsonrpc/node'
import { expect, onTestFinished, test } from 'vitest'
import { WebSocket } from 'ws'

const api = defineApi({
  where() {
    return this.address ?? null
  },
})

test.each([
  [undefined, '127.0.0.1'],
  [1, '192.0.2.2'],
  [2, '192.0.2.1'],
])('with trustProxy %s, each transport gives %s', async (trustProxy, expected) => {
  const rpc = jsonRpc(api, { trustProxy })
  const served = await serve(mount({ '/api': httpRoutes(api, { trustProxy }), '/rpc': rpc }), {
    port: 0,
    host: '127.0.0.1',
  })
  onTestFinished(() => served.close())
  attachWebSocket(served.server, rpc)
  const options = { WebSocket, headers: { 'x-forwarded-for': '192.0.2.0, 192.0.2.1, 192.0.2.2' } }
  const [atApi, atRpc] = [`${served.url}/api`, `${served.url}/rpc`]
  for (const link of [overHttp(atApi, options), overJsonRpc(atRpc, options), overWebSocket(atRpc, options)]) {
    expect(await createClient(link).call('where')).toBe(expected)
  }
})

const ask = async (options, headers, surroundings) =>
  (await toFetch(api, options)(new Request('http://127.0.0.1/where', { method: 'POST', headers }), surroundings)).json()
const deno = (hostname) => ({ remoteAddr: { hostname } })

test.each([
  [{ 'x-forwarded-for': '192.0.2.1:4711' }, '192.0.2.1'],
  [{ 'x-forwarded-for': '[2001:DB8::1]:4711' }, '2001:db8::1'],
  [{ 'x-forwarded-for': '::ffff:192.0.2.1' }, '192.0.2.1'],
  [{ 'x-forwarded-for': '192.0.2.1, unknown' }, null],
  [{ forwarded: 'for=192.0.2.9, proto=https;For="[2001:db8::2]:80"' }, '2001:db8::2'],
  [{ forwarded: 'for=192.0.2.9', 'x-forwarded-for': '192.0.2.1' }, '192.0.2.1'],
  [{ 'x-real-ip': '192.0.2.9', 'cf-connecting-ip': '192.0.2.9' }, '192.0.2.7'],
])('behind a proxy, %j gives %s', async (headers, expected) => {
  expect(await ask({ trustProxy: 1 }, headers, deno('::ffff:192.0.2.7'))).toBe(expected)
})

test('a fetch handler finds it in what the runtime passes, or as it is told to', async () => {
  expect(await ask({}, { 'cf-connecting-ip': '192.0.2.9' })).toBe(null)
  expect(await ask({}, {}, { requestIP: () => ({ address: '192.0.2.3' }) })).toBe('192.0.2.3')
  expect(await ask({ address: (_request, { ip }) => ip }, {}, { ip: '192.0.2.4' })).toBe('192.0.2.4')
})

test.each([true, -1, 1.5, '1'])('trustProxy: %j is refused', (trustProxy) => {
  expect(() => httpRoutes(api, { trustProxy })).toThrow('the number of proxies')
})

test('an application may put its own things under the names `address` and `lastEventId`', async () => {
  const use = [() => ({ address: { street: 'High' } }), (ctx) => void Object.assign(ctx, { lastEventId: 5 })]
  const own = defineApi({ both: method({ use, params: {}, handler: (_, ctx) => [ctx.address, ctx.lastEventId] }) })
  expect(await own.call('both', {}, { address: '192.0.2.1' })).toEqual([{ street: 'High' }, 5])
})
