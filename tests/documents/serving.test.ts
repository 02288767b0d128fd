import { once } from 'node:events'
import { createServer } from 'node:http'
import { getRequestListener } from '@hono/node-server'
import { CallError, defineApi } from '@methodbox/core'
import { explorer } from '@methodbox/explorer'
import { toExpress } from '@methodbox/express'
import { httpRoutes, mount, openApi, toFetch } from '@methodbox/http'
import { toNode } from '@methodbox/http/node'
import { jsonRpc, openRpc } from '@methodbox/jsonrpc'
import { toKoa } from '@methodbox/koa'
import express from 'express'
import express4 from 'express4'
import Koa from 'koa'
import koaMount from 'koa-mount'
import { describe, expect, onTestFinished, test } from 'vitest'
import { expectValidOpenApi, expectValidOpenRpc } from './validators.fixture.js'

const methods = { add: (a, b) => a + b }
const open = defineApi(methods)
const guarded = defineApi(methods, {
  auth: ({ headers }) => {
    if (headers.authorization !== 'Bearer key') throw new CallError('unauthorized')
  },
})

async function listen(listener) {
  const server = createServer(listener).listen(0, '127.0.0.1')
  onTestFinished(() => server.close().closeAllConnections())
  await once(server, 'listening')
  return `http://127.0.0.1:${server.address().port}`
}

const post = (url, body, headers) =>
  fetch(url, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
    body: JSON.stringify(body),
  })

describe('the option describe', () => {
  test.each([
    ['by default, without a token', guarded, undefined, undefined, 'unauthorized'],
    ['by default, with a token', guarded, undefined, 'key', 'served'],
    ["'auth', with a wrong token", guarded, 'auth', 'wrong', 'unauthorized'],
    ["'auth', with a token", guarded, 'auth', 'key', 'served'],
    ["'auth', on a model without auth", open, 'auth', undefined, 'served'],
    ["'public', without a token", guarded, 'public', undefined, 'served'],
    ['false, with a token', guarded, false, 'key', 'absent'],
  ])('%s', async (_, api, describe, token, outcome) => {
    const url = await listen(
      toNode(mount({ '/api': httpRoutes(api, { describe }), '/rpc': jsonRpc(api, { describe }) })),
    )
    const headers = token ? { authorization: `Bearer ${token}` } : {}
    const [http, rpc] = [await fetch(`${url}/api/openapi.json`, { headers }), await fetch(`${url}/rpc`, { headers })]
    const reply = await (await post(`${url}/rpc`, { jsonrpc: '2.0', id: 1, method: 'rpc.discover' }, headers)).json()
    expect([http.status, rpc.status, reply.error?.code]).toEqual(
      { served: [200, 200, undefined], unauthorized: [401, 401, -32001], absent: [404, 405, -32601] }[outcome],
    )
    const expected = (value) => (outcome === 'served' ? value : undefined)
    expect((await http.json()).paths).toEqual(expected(openApi(api).paths))
    expect((await rpc.json()).methods).toEqual(expected(openRpc(api).methods))
    expect(reply.result?.methods).toEqual(expected(openRpc(api).methods))
  })

  test.each([httpRoutes, jsonRpc])('refuses a value that it does not know', (protocol) => {
    expect(() => protocol(open, { describe: true })).toThrow("must be 'auth', 'public' or false")
  })
})

test('securitySchemes and servers take the place of the defaults', async () => {
  const securitySchemes = {
    key: { type: 'apiKey', in: 'header', name: 'x-key' },
    basic: { type: 'http', scheme: 'basic' },
  }
  const servers = [{ url: 'https://example.com/v2' }]
  const url = await listen(toNode(guarded, { describe: 'public', securitySchemes, servers, forms: true }))
  const document = await (await fetch(`${url}/openapi.json`)).json()
  await expectValidOpenApi(document)
  expect(document).toMatchObject({ servers, components: { securitySchemes } })
  const { security, requestBody } = document.paths['/add'].post
  expect(security).toEqual([{ key: [] }, { basic: [] }])
  expect(Object.keys(requestBody.content)).toEqual(['application/json', 'application/x-www-form-urlencoded'])
})

const parts = { '/api': httpRoutes(open), '/rpc': jsonRpc(open), '/docs': explorer({ url: '../api/openapi.json' }) }
const site = mount(parts)

function inRouter(framework) {
  const router = framework.Router()
  for (const [path, endpoint] of Object.entries(parts)) router.use(path, toExpress(endpoint))
  return framework().use('/:tenant/v1', router)
}

describe.each([
  ['node:http', '', () => toNode(site)],
  ['mount within mount', '/a%20b/v1', () => toNode(mount({ '/a b': mount({ '/v1/': site }) }))],
  [
    'a fetch runtime',
    '/v1',
    () => getRequestListener(toFetch(mount({ '/v1': site })), { overrideGlobalObjects: false }),
  ],
  ['Express 5', '/v1', () => express().use('/v1', toExpress(site))],
  ['a router of Express 5', '/acme/v1', () => inRouter(express)],
  ['a router of Express 4', '/acme/v1', () => inRouter(express4)],
  ['Koa', '/v1', () => new Koa().use(toKoa(mount({ '/v1': site }))).callback()],
  ['koa-mount', '/v1', () => new Koa().use(koaMount('/v1', toKoa(site))).callback()],
])('in %s', (_, prefix, listener) => {
  test("OpenAPI's server URL leads to the methods", async () => {
    const url = `${await listen(listener())}${prefix}/api/openapi.json`
    const document = await (await fetch(url)).json()
    expect(document.servers).toEqual([{ url: `${prefix}/api` }])
    const response = await post(new URL(`${document.servers[0].url}/add`, url), { a: 1, b: 2 })
    expect(await response.json()).toBe(3)
  })

  test.each(['', '/'])("OpenRPC's server URL, read at /rpc%s, leads to the methods", async (slash) => {
    const url = `${await listen(listener())}${prefix}/rpc`
    const document = await (await fetch(url + slash)).json()
    expectValidOpenRpc(document)
    expect(document.servers).toMatchObject([{ url }])
    const response = await post(document.servers[0].url, { jsonrpc: '2.0', id: 1, method: 'add', params: [1, 2] })
    expect(await response.json()).toMatchObject({ result: 3 })
  })

  test.each(['', '/'])('the explorer at /docs%s serves every file that it names', async (slash) => {
    const url = `${await listen(listener())}${prefix}/docs${slash}`
    const page = await fetch(url, { redirect: 'manual' })
    expect([page.status, page.headers.get('content-type')]).toEqual([200, 'text/html; charset=utf-8'])
    const types = []
    for (const [, link] of (await page.text()).matchAll(/(?:src|href)="(?!data:)(.*?)"/g)) {
      const file = new URL(link, url)
      expect(file.origin + file.pathname).toBe(url)
      const response = await fetch(file)
      expect((await response.text()).length).toBeGreaterThan(1000)
      types.push(response.headers.get('content-type').split(';')[0])
    }
    expect(types).toEqual(['text/css', 'text/css', 'text/javascript', 'text/javascript'])
  })
})

test('one endpoint under two prefixes names each to its own callers', async () => {
  const url = await listen(inRouter(express))
  for (const tenant of ['a', 'b', 'a']) {
    const { servers } = await (await fetch(`${url}/${tenant}/v1/api/openapi.json`)).json()
    expect(servers).toEqual([{ url: `/${tenant}/v1/api` }])
  }
})
