import { gzipSync } from 'node:zlib'
import { bodyParser } from '@koa/bodyparser'
import { defineApi, method, Type } from '@methodbox/core'
import { toExpress } from '@methodbox/express'
import { httpRoutes, mount } from '@methodbox/http'
import { toNode } from '@methodbox/http/node'
import { jsonRpc } from '@methodbox/jsonrpc'
import { toKoa } from '@methodbox/koa'
import { hostChecks } from '@methodbox/testkit'
import oldBodyParser from 'koa-bodyparser'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { EXPRESSES, KOAS, koaListener, listen, listenInTest, post } from './hosts.fixture.js'

const FORM = { 'content-type': 'application/x-www-form-urlencoded' }

const api = defineApi({
  echo: (value = 'none') => value,
  order: method({
    params: Type.Object({ ids: Type.Array(Type.Integer()), size: Type.Object({ width: Type.Number() }) }),
    handler: (params) => params,
  }),
})
const site = (options = {}) =>
  mount({ '/api': httpRoutes(api, options), '/rpc': jsonRpc(api, { limits: options.limits }) })

/** `keepsText` says whether the text of the body is still to be had after the parser. */
const STACKS = [
  ...EXPRESSES.flatMap(([host, express]) =>
    Object.entries({
      'json and urlencoded': [express.json(), express.urlencoded({ extended: true })],
      raw: [express.raw({ type: () => true })],
      text: [express.text({ type: () => true })],
    }).map(([parser, middleware]) => ({
      name: `${host} with ${parser}`,
      keepsText: !parser.startsWith('json'),
      listener: (endpoint) => express().use(middleware, toExpress(endpoint)),
    })),
  ),
  ...KOAS.flatMap(([host, Koa]) =>
    Object.entries({ '@koa/bodyparser': bodyParser, 'koa-bodyparser': oldBodyParser }).map(([parser, make]) => ({
      name: `${host} with ${parser}`,
      keepsText: true,
      listener: (endpoint) => koaListener(Koa, make({ enableTypes: ['json', 'form', 'text'] }), toKoa(endpoint)),
    })),
  ),
]

/** What must hold whoever reads the body. Encodings and the size of a body are then the parser's business. */
const FROM_THE_KIT =
  /by name or by position|empty body means|leaves mid-call|empty POST|form is taken|chunks may split|as soon as it is made|items are Server/

describe.each(STACKS)('$name', ({ listener, keepsText }) => {
  for (const { name, run } of hostChecks((endpoint) => listen(listener(endpoint)))) {
    if (FROM_THE_KIT.test(name)) test(name, run)
  }

  test('a marked or compressed body gives the clean result', async () => {
    const { url } = await listenInTest(listener(site()))
    expect(await (await post(`${url}/api/echo`, '\ufeff{"value":"é€"}')).json()).toBe('é€')
    expect(await (await post(`${url}/api/echo`, gzipSync('["é€"]'), { 'content-encoding': 'gzip' })).json()).toBe('é€')
  })

  test('a form or a text is still 415, though it has been parsed', async () => {
    const { url } = await listenInTest(listener(site()))
    for (const path of ['/api/echo', '/rpc']) {
      expect((await post(url + path, 'value=1', FORM)).status).toBe(415)
      expect((await post(url + path, '["a"]', { 'content-type': 'text/plain' })).status).toBe(415)
      expect((await fetch(url + path, { method: 'POST', body: Buffer.from('["a"]') })).status).toBe(415)
    }
  })

  test('with `forms`, a parsed form is converted by the schema', async () => {
    const { url } = await listenInTest(listener(site({ forms: true })))
    const response = await post(`${url}/api/order`, 'ids=7&size[width]=1.5', FORM)
    expect(await response.json()).toEqual({ ids: [7], size: { width: 1.5 } })
  })

  test('the limits of size and depth still hold', async () => {
    const { url } = await listenInTest(listener(site({ limits: { bodyBytes: 50_000 } })))
    expect((await post(`${url}/api/echo`, JSON.stringify(['x'.repeat(50_000)]))).status).toBe(413)
    const deep = `${'['.repeat(200)}${']'.repeat(200)}`
    expect(await (await post(`${url}/api/echo`, deep)).json()).toMatchObject({ code: 'invalid_request' })
    const reply = await post(`${url}/rpc`, `{"jsonrpc":"2.0","id":1,"method":"echo","params":${deep}}`)
    expect(await reply.json()).toMatchObject({ id: 1, error: { code: -32600 } })
  })

  test(`a large id comes back ${keepsText ? 'exactly' : 'as the parser has rounded it'}`, async () => {
    const { url } = await listenInTest(listener(site()))
    const reply = await post(`${url}/rpc`, '{"jsonrpc":"2.0","id":9007199254740993,"method":"echo"}')
    expect(await reply.text()).toContain(keepsText ? '"id":9007199254740993,' : '"id":9007199254740992,')
  })
})

test.each(EXPRESSES)('%s: a body that a parser has passed over is read from the socket', async (_name, express) => {
  const { url } = await listenInTest(express().use(express.json(), toExpress(api)))
  const response = await post(`${url}/echo`, '["a"]', { 'content-type': 'application/vnd.api+json' })
  expect(await response.json()).toBe('a')
})

test('toNode uses the body that a platform has left on the request', async () => {
  const listener = toNode(api)
  const { url } = await listenInTest(async (req, res) => {
    const body = JSON.parse(Buffer.concat(await req.toArray()))
    listener(Object.assign(req, { body }), res)
  })
  expect(await (await post(`${url}/echo`, '["a"]')).json()).toBe('a')
})

test('a body that middleware has read and thrown away is a 500 that tells the developer why', async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
  onTestFinished(() => logged.mockRestore())
  const listener = toNode(api)
  const { url } = await listenInTest((req, res) => req.resume().on('end', () => listener(req, res)))
  expect((await post(`${url}/echo`, '["a"]')).status).toBe(500)
  expect(String(logged.mock.calls[0])).toMatch(/Mount the endpoint before it/)
})

test.each(EXPRESSES)('%s: an empty body is no params, though a parser has made {} of it', async (_name, express) => {
  const { url } = await listenInTest(express().use(express.json(), toExpress(site())))
  expect(await (await post(`${url}/api/echo`, '')).json()).toBe('none')
  expect(await (await post(`${url}/rpc`, '')).json()).toMatchObject({ error: { code: -32700 } })
})
