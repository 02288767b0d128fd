import Koa3 from 'koa'
import bodyParser from 'koa-bodyparser'
import Koa2 from 'koa2'
import originalSwatch from 'swatchjs'
import originalKoa from 'swatchjs-koa'
import { describe, expect, test } from 'vitest'
import { FORM, listen, post } from '../serve.fixture.js'
import swatch from '../swatch/index.js'
import swatchKoa from './index.js'
import { METHODS, OPTIONS, REQUESTS } from './old-program.fixture.js'

const QUIET = { info() {}, warn() {}, error() {} }
const ORIGINAL = { declare: originalSwatch, adapt: originalKoa }

/** Gives a function that sends a request and reports all that a client sees of the response. */
async function start({ Koa = Koa2, declare = swatch, adapt = swatchKoa, parser = bodyParser(), options, methods }) {
  const app = Object.assign(new Koa(), { silent: true })
  app.context.log = QUIET
  if (parser) app.use(parser)
  adapt(app, declare(methods ?? METHODS), options)
  const base = `${await listen(app.callback())}/${options?.prefix ? `${options.prefix.replace(':', 'my%20')}/` : ''}`
  return async ([path, init = undefined]) => {
    const response = await fetch(base + path, { ...init, headers: { authorization: 'token', ...init?.headers } })
    const { status, headers } = response
    const [type, id] = [headers.get('content-type'), headers.get('x-swatch-request-id')]
    return { path, status, type, id, body: await response.text() }
  }
}

async function expectSame(setup, change, requests = REQUESTS) {
  const [theirs, ours] = await Promise.all([start({ ...setup, ...ORIGINAL }), start({ ...setup, ...change })])
  const answers = []
  for (const request of requests) {
    const [expected, actual] = await Promise.all([theirs(request), ours(request)])
    expect(actual).toEqual(expected)
    answers.push(actual)
  }
  return answers
}

describe('the same status, headers and body as swatchjs-koa', () => {
  test.each(Object.entries(OPTIONS))('with %s', (_, options) => expectSame({ options }, {}))

  test('on Koa 3', () => expectSame({ Koa: Koa3 }, {}))

  test('with the body parser taken away', async () => {
    const answers = await expectSame({}, { parser: null })
    expect(answers.map(({ body }) => body)).toContain('{"ok":true,"result":3}')
  })

  test('with only one of the two imports changed', async () => {
    await expectSame({}, { declare: originalSwatch })
    await expectSame({}, { adapt: originalKoa })
  })

  test("with the parser's own limits and grammar", async () => {
    const parser = bodyParser({ jsonLimit: '3mb', extendTypes: { json: ['text/plain'] } })
    const requests = [
      ['echo', post({ a: 'x'.repeat(2 ** 21) })],
      ['echo', post(`{"a":${'['.repeat(200)}${']'.repeat(200)}}`)],
      ['echo', post('{"a":1}', 'text/plain')],
      ['echo', post('a.b=1', FORM)],
      ['echo', post(Buffer.from('{"a":"\xe9"}', 'latin1'))],
      ['echo', post('{"a":')],
    ]
    const answers = await expectSame({ parser }, {}, requests)
    expect(answers.map(({ status }) => status)).toEqual([200, 200, 200, 200, 200, 400])
  })

  test.each([{ verbs: 'get' }, { verbs: ['put'] }, { verbs: ['GET'] }, { authAdapter: null }, { onException: 'x' }])(
    'both refuse the options %j',
    (options) => {
      expect(() => originalKoa(new Koa2(), [], options)).toThrow()
      expect(() => swatchKoa(new Koa2(), [], options)).toThrow(/must be|not supported/)
    },
  )
})

describe('the intended differences', () => {
  async function bodies(setup, request) {
    const send = await Promise.all([start({ ...setup, ...ORIGINAL }), start(setup)])
    return Promise.all(send.map(async (one) => (await one(request)).body))
  }

  test('an async onException is awaited', async () => {
    expect(await bodies({ options: { onException: async () => 1 } }, ['fail?kind=text'])).toEqual([
      '{"ok":true,"result":{}}',
      '{"ok":true,"result":1}',
    ])
  })

  test('middleware that forgets to wait for next() still gets its answer', async () => {
    const handler = () => new Promise((resolve) => setImmediate(resolve, 1))
    const methods = { slow: { handler, metadata: { middleware: [(_, next) => void next()] } } }
    expect(await bodies({ methods }, ['slow'])).toEqual(['Not Found', '{"ok":true,"result":1}'])
  })

  test('a prefix that is a pattern is refused', () => {
    expect(() => swatchKoa(new Koa2(), [], { prefix: '(v1|v2)' })).toThrow('named segments')
  })
})
