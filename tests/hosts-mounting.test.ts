import { once } from 'node:events'
import { request } from 'node:http'
import { connect, createServer } from 'node:http2'
import { defineApi, method, Type } from '@methodbox/core'
import { toExpress } from '@methodbox/express'
import { toFetch } from '@methodbox/http'
import { toNode } from '@methodbox/http/node'
import { jsonRpc } from '@methodbox/jsonrpc'
import { toKoa } from '@methodbox/koa'
import fastify from 'fastify'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { EXPRESSES, fetchListener, KOAS, koaListener, listenInTest, post } from './hosts.fixture.js'
import { toFastify } from './to-fastify.fixture.js'

const api = defineApi({
  add: (a, b) => a + b,
  echo: method({ args: ['text'], readonly: true, handler: (text) => text }),
  native: method({ params: Type.Object({}), handler: (_params, { native }) => native.user ?? native.constructor.name }),
  login: method({ params: Type.Object({}), handler: (_params, { setHeader }) => setHeader('set-cookie', 'ours=1') }),
})
const cors = { origins: ['https://app.example'] }
const PING = '{"jsonrpc":"2.0","id":1,"method":"add","params":[1,2]}'
const jsonOf = async (response) => (await response).json()

describe.each([
  ['Node', toNode, 'IncomingMessage'],
  ['fetch', (served, options) => fetchListener(toFetch(served, options)), 'Request'],
])('%s', (_name, host, native) => {
  test("an unknown path is method_not_found, in the caller's language", async () => {
    const { url } = await listenInTest(host(api))
    const problem = { status: 404, title: 'Not Found', code: 'method_not_found' }
    for (const path of ['/', '/nope', '/__proto__', '/add/', '/ADD']) {
      const detail = `There is no such method. (POST "${path}")`
      expect(await jsonOf(post(url + path))).toEqual({ ...problem, detail })
    }
    expect((await jsonOf(post(`${url}/nope`, '', { 'accept-language': 'fr' }))).detail).toMatch(/méthode/)
  })

  test('a method that is asked for under a prefix says how to serve it there', async () => {
    const { url } = await listenInTest(host(api))
    expect((await jsonOf(post(`${url}/api/add`))).detail).toMatch(/"\/api\/add".*"\/add".*mount\(/)
  })

  test('a model takes options, and ctx.native is the request', async () => {
    const { url } = await listenInTest(host(api, { limits: { bodyBytes: 4 } }))
    expect((await post(`${url}/add`, '[1,2]')).status).toBe(413)
    expect(await jsonOf(post(`${url}/native`))).toMatch(native)
  })

  test('an endpoint that throws is a 500, and is reported', async () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
    onTestFinished(() => logged.mockRestore())
    const { url } = await listenInTest(host({ handle: () => JSON.parse('{') }))
    expect(await jsonOf(post(url))).toMatchObject({ status: 500, code: 'internal_error' })
    expect(logged).toHaveBeenCalledOnce()
  })
})

describe.each(EXPRESSES)('%s', (_name, express) => {
  test('an unknown path goes to next, with its body unread', async () => {
    const app = express().use('/api', toExpress(api), express.json(), (req, res) => res.json({ next: req.body }))
    const { url } = await listenInTest(app)
    expect(await jsonOf(post(`${url}/api/nope`, '[1]'))).toEqual({ next: [1] })
  })

  test('it works under nested prefixes with parameters, and the document knows them', async () => {
    const router = express
      .Router()
      .use('/api', toExpress(api))
      .use('/rpc', toExpress(jsonRpc(api)))
    const { url } = await listenInTest(express().use('/:tenant', router))
    expect(await jsonOf(fetch(`${url}/acme/api/echo?text=/a`))).toBe('/a')
    for (const path of ['/acme/rpc', '/acme/rpc/', '/acme/rpc?a=1'])
      expect((await jsonOf(post(url + path, PING))).result).toBe(3)
    for (const tenant of ['acme', 'zenith']) {
      expect((await jsonOf(fetch(`${url}/${tenant}/api/openapi.json`))).servers).toEqual([{ url: `/${tenant}/api` }])
    }
  })

  test('what earlier middleware has set is kept', async () => {
    const earlier = (req, res, next) => {
      req.user = 'Ada'
      res.cookie('theirs', '1').vary('Cookie').set('x-frame-options', 'DENY')
      setImmediate(next)
    }
    const { url } = await listenInTest(express().use(earlier, toExpress(api, { cors })))
    expect(await jsonOf(post(`${url}/native`, '{}'))).toBe('Ada')
    const { headers } = await post(`${url}/login`)
    expect(headers.getSetCookie()).toEqual(['theirs=1; Path=/', 'ours=1'])
    expect([headers.get('vary'), headers.get('x-frame-options')]).toEqual(['Cookie, Origin', 'DENY'])
  })

  test('if other middleware has answered meanwhile, the result is dropped', async () => {
    let finish
    const slow = defineApi({ wait: () => new Promise((resolve) => (finish = resolve)), add: (a, b) => a + b })
    const impatient = (req, res, next) => {
      next()
      if (req.url === '/wait') res.status(503).end()
    }
    const { url } = await listenInTest(express().use(impatient, toExpress(slow)))
    expect((await post(`${url}/wait`)).status).toBe(503)
    finish('late')
    expect(await jsonOf(post(`${url}/add`, '[1,2]'))).toBe(3)
  })
})

describe.each(KOAS)('%s', (_name, Koa) => {
  test('an unknown path goes to next, with its body unread', async () => {
    const later = async (ctx) => {
      ctx.body = Buffer.concat(await ctx.req.toArray())
    }
    const { url } = await listenInTest(koaListener(Koa, toKoa(api), later))
    expect(await jsonOf(post(`${url}/nope`, '[1]'))).toEqual([1])
  })

  test('the middleware around it sees the response, and may add to it', async () => {
    const around = async (ctx, next) => {
      ctx.user = 'Ada'
      ctx.append('set-cookie', 'theirs=1')
      await next()
      ctx.set('x-seen', `${ctx.status} ${ctx.body}`)
    }
    const { url } = await listenInTest(koaListener(Koa, around, toKoa(api)))
    expect((await post(`${url}/native`, '{}')).headers.get('x-seen')).toBe('200 "Ada"')
    expect((await post(`${url}/login`)).headers.getSetCookie()).toEqual(['theirs=1', 'ours=1'])
  })
})

test("the guide's Fastify host keeps to hooks, and leaves other routes their parsers", async () => {
  const app = fastify({ forceCloseConnections: true })
  onTestFinished(() => app.close())
  app.addHook('preHandler', async (request, reply) => {
    Object.assign(request, { user: 'Ada' })
    reply.header('x-hook', 'ran')
  })
  app.register(toFastify(api), { prefix: '/api' }).register(toFastify(jsonRpc(api)), { prefix: '/rpc' })
  const url = await app.post('/own', (request) => request.body).listen({ port: 0, host: '127.0.0.1' })
  const response = await post(`${url}/api/native`)
  expect([await response.json(), response.headers.get('x-hook')]).toEqual(['Ada', 'ran'])
  expect((await jsonOf(post(`${url}/rpc?a=1`, PING))).result).toBe(3)
  expect(await jsonOf(post(`${url}/own`, '[1]'))).toEqual([1])
  expect((await jsonOf(post(`${url}/api/nope`))).statusCode).toBe(404)
})

test('Node takes a whole URL as the target', async () => {
  const { url } = await listenInTest(api)
  const [response] = await once(request(url, { path: `${url}/echo?text=a` }).end(), 'response')
  expect(String(await response.toArray())).toBe('"a"')
})

test('toNode serves HTTP/2', async () => {
  const server = createServer(toNode(api, { limits: { bodyBytes: 10 } }))
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const session = connect(`http://127.0.0.1:${server.address().port}`)
  onTestFinished(() => void session.close(() => server.close()))
  const call = async (body) => {
    const stream = session.request({ ':method': 'POST', ':path': '/add', 'content-type': 'application/json' })
    return JSON.parse((await stream.end(body).toArray()).join(''))
  }
  expect(await call('[1,2]')).toBe(3)
  expect(await call('[1000000,2000000]')).toMatchObject({ status: 413 })
  const unescaped = session.request({ ':path': `/echo?text=${Buffer.from('é').toString('latin1')}` })
  expect(String(Buffer.concat(await unescaped.toArray()))).toBe('"é"')
})
