import express5 from 'express'
import express4 from 'express4'
import { describe, expect, test, vi } from 'vitest'
import { FORM, json, listen, post } from '../serve.fixture.js'
import swatch from '../swatch/index.js'
import swatchExpress from './index.js'

const add = (a, b) => a + b

describe.each([
  ['Express 4', express4],
  ['Express 5', express5],
])('%s', (_, express) => {
  function serve(methods, options = undefined, ...before) {
    const app = express()
    for (const middleware of before) app.use(middleware)
    swatchExpress(app, swatch(methods), options)
    return listen(app)
  }

  test('GET reads only the query and POST only the body, with no conversion', async () => {
    const url = await serve({ add }, { prefix: 'api' })
    expect(await json(`${url}/API/Add/?a=1&b=2`)).toEqual({ ok: true, result: '12' })
    expect(await json(`${url}/api/add?c=3`, post({ a: 1, b: 2 }))).toEqual({ ok: true, result: 3 })
    const missing = { ok: false, error: 'missing_arg', details: 'Required argument "b" missing.' }
    expect(await json(`${url}/api/add?b=2`, post({ a: 1 }))).toEqual(missing)
  })

  test("an unknown method or verb is the host's 404", async () => {
    const url = await serve({ add }, { verbs: ['post'] })
    const responses = await Promise.all([fetch(`${url}/add`), fetch(`${url}/sub`, post({}))])
    expect(responses.map(({ status }) => status)).toEqual([404, 404])
  })

  test.each([
    ['json', express.json(), post({ a: 1, b: 2 }), 3],
    ['urlencoded', express.urlencoded({ extended: true }), post('a=1&b=2', FORM), '12'],
    ['urlencoded, given JSON', express.urlencoded({ extended: true }), post({ a: 1, b: 2 }), 3],
    ['raw', express.raw({ type: '*/*' }), post({ a: 1, b: 2 }), 3],
    ['text', express.text({ type: '*/*' }), post({ a: 1, b: 2 }), 3],
  ])('it works behind the parser %s', async (_, parser, init, result) => {
    expect(await json(`${await serve({ add }, {}, parser)}/add`, init)).toEqual({ ok: true, result })
  })

  test('the order is auth, validate, middleware, handler, and noAuth skips the first', async () => {
    const steps = []
    const declaration = {
      handler(a) {
        return [...steps.splice(0), a, this.auth ?? 'nobody']
      },
      args: [{ validate: () => steps.push('validate') }],
      middleware: [
        (req, _res, next) => {
          req.expressCtx.swatchCtx.params.a = 'changed'
          setImmediate(next)
        },
      ],
    }
    const authAdapter = async ({ swatchCtx }) => steps.push('auth') && swatchCtx.req.method
    const url = await serve(
      { closed: declaration, open: { ...declaration, metadata: { noAuth: true } } },
      { authAdapter },
    )
    expect((await json(`${url}/closed?a=1`)).result).toEqual(['auth', 'validate', 'changed', 'GET'])
    expect((await json(`${url}/open?a=1`)).result).toEqual(['validate', 'changed', 'nobody'])
  })

  test('the context holds the request, the logger and what the program put in expressCtx', async () => {
    const log = { info: vi.fn() }
    function look() {
      return { ...this.req, headers: this.req.headers.token, auth: this.auth, shop: this.expressCtx().shop }
    }
    const prepare = (req, _res, next) => Object.assign(req, { expressCtx: { log, shop: 7 } }) && next()
    const url = await serve({ look }, {}, prepare)
    expect((await json(`${url}/look?x=1`, post({}, undefined, { token: 't', origin: url }))).result).toEqual({
      ...{ headers: 't', href: `${url}/look?x=1`, host: new URL(url).host, method: 'POST', origin: url },
      ...{ path: '/look', protocol: 'http', query: { x: '1' }, secure: false, url: '/look', auth: {}, shop: 7 },
    })
    expect(log.info).toHaveBeenCalledTimes(2)
  })

  test.each([
    ['passes an error to next', (_req, _res, next) => next(new Error('no')), 'no'],
    ['rejects', () => Promise.reject(new Error('no')), 'no'],
    ['throws null', () => Promise.reject(null), null],
  ])('middleware that %s stops the call, and onException sees it', async (_, refuse, error) => {
    const [handler, onException] = [vi.fn(), vi.fn((thrown) => Promise.reject(thrown))]
    const url = await serve({ m: { handler, args: [], middleware: [refuse] } }, { onException })
    expect(await json(`${url}/m`)).toEqual({ ok: false, error })
    expect([handler.mock.calls.length, onException.mock.calls.length]).toEqual([0, 1])
  })

  test('middleware may answer by itself, and handle errors', async () => {
    const middleware = [(_req, _res, next) => next('no'), (error, _req, res, _next) => res.status(403).json(error)]
    const response = await fetch(`${await serve({ m: { handler: () => 1, middleware } })}/m`)
    expect([response.status, await response.json()]).toEqual([403, 'no'])
  })

  test('onException rescues failures of auth, of validation, of the handler and of its result', async () => {
    const authAdapter = ({ swatchCtx }) => (swatchCtx.req.query.anon ? Promise.reject({ message: 'anon' }) : {})
    const methods = { add, fail: () => Promise.reject(new Error('broken')), big: () => 1n }
    const url = await serve(methods, { authAdapter, onException: (error) => error.message })
    const answers = await Promise.all(['add?anon=1', 'add', 'fail', 'big'].map((path) => json(`${url}/${path}`)))
    const results = ['anon', 'missing_arg', 'broken', expect.stringContaining('BigInt')]
    expect(answers).toEqual(results.map((result) => ({ ok: true, result })))
  })
})
