import { Readable } from 'node:stream'
import { gzipSync } from 'node:zlib'
import { FORM, post } from '../serve.fixture.js'

const RESULTS = {
  nothing: () => undefined,
  null: () => null,
  zero: () => 0,
  false: () => false,
  empty: () => '',
  text: () => 'héllo',
  html: () => '<p>',
  list: () => [1, undefined],
  object: () => ({ ok: false, at: new Date(0) }),
  bytes: () => Buffer.from('abc'),
  late: async () => 'late',
  bigint: () => ({ count: 1n }),
  stream: () => Object.assign(Readable.from(['a', 'b']), { toJSON: () => 'a stream' }),
}

const THROWN = {
  text: 'refused',
  error: new Error('broken'),
  blank: new Error(''),
  detailed: Object.assign(new Error('taken'), { details: { id: 1 } }),
  falsyDetails: { message: 'm', details: 0 },
  object: { code: 7 },
  number: 0,
  null: null,
  nothing: undefined,
}

const guarded = (...middleware) => ({ handler: (a) => ({ a }), metadata: { middleware } })

export const METHODS = {
  'math.add': (a, b) => a + b,
  'math.Add': () => 'shadowed',
  ping: () => 'pong',
  echo: { handler: (a) => ({ a }), args: [{ optional: true }] },
  give: (kind) => RESULTS[kind](),
  fail: (kind) => {
    throw THROWN[kind]
  },
  reject: (kind) => Promise.reject(THROWN[kind]),
  hooks: {
    handler: (count, flag, unit) => [count, flag, unit],
    args: [
      { name: 'n', parse: Number, validate: (n) => void new Array(n) },
      { parse: Boolean, optional: true },
      { optional: true, default: 'kg' },
    ],
  },
  context: function () {
    const { host, href, origin, headers, ...req } = this.req
    const address = [host, href, origin].map((text) => text?.replace(/:\d+/, ''))
    const { params, reqId, _matchedRoute } = this.koaCtx()
    const names = Object.keys(this).sort()
    return { req, address, token: headers.authorization, auth: this.auth, names, params, reqId, _matchedRoute }
  },
  created: function () {
    this.koaCtx().status = 201
    return 'made'
  },
  open: {
    handler: function () {
      return { hasAuth: 'auth' in this }
    },
    metadata: { noAuth: true },
  },
  changed: guarded(
    (ctx, next) => ctx.params.a && Object.assign(ctx.params, { a: `${ctx.params.a}b` }) && next(),
    (ctx, next) => Object.assign(ctx, { params: { a: `${ctx.params.a}c` } }) && next(),
  ),
  blocked: guarded(() => Promise.reject(THROWN.detailed)),
  silent: guarded(() => {}),
  twice: guarded((_, next) => next().then(next)),
  raced: guarded(
    (ctx, next) => {
      void next()
      ctx.koaCtx().body = 'gave up'
    },
    () => new Promise(() => {}),
  ),
  afterwards: guarded(
    async (ctx, next) => {
      await next()
      ctx.koaCtx().body = { wrapped: ctx.koaCtx().body }
    },
    () => Promise.reject('inner'),
  ),
}

export const OPTIONS = {
  'no options': undefined,
  'only GET': { verbs: ['get'] },
  'only POST': { verbs: ['post'] },
  'no verbs': { verbs: [] },
  'a prefix': { prefix: 'api/v1.0' },
  'a prefix with a named segment': { prefix: 'at/:tenant' },
  'an authAdapter': {
    authAdapter: async ({ headers }) => (headers.authorization ? { user: 'ada' } : Promise.reject(THROWN.detailed)),
  },
  'an onException that rescues': { onException: (error) => ({ rescued: error?.message, is: error instanceof Error }) },
  'an onException that replaces': {
    onException: () => {
      throw { message: 'masked', details: 'ask us' }
    },
  },
  rawResponse: { rawResponse: true },
  'rawResponse and onException': { rawResponse: true, onException: () => 'rescued' },
  requestIdProp: { requestIdProp: 'reqId' },
  'options that count for nothing': { requestIdProp: 5, prefix: '', verbs: null, colour: 'red' },
}

const kinds = (name, table) => Object.keys(table).map((kind) => [`${name}?kind=${kind}`])
const FOREIGN = { origin: 'https://other.example', 'sec-fetch-site': 'cross-site' }

/** Paths below the prefix, each with its options for `fetch`. */
export const REQUESTS = [
  ...kinds('give', RESULTS),
  ...kinds('fail', THROWN),
  ...kinds('reject', THROWN),
  ...['a=1&b=2', 'a=1', 'a=1&c=3', 'a=1&a=2&b=', 'a[x]=1&b=2', 'a=%E9&b=%'].map((query) => [`math.add?${query}`]),
  ...['n=2', 'n=-1', 'n=2&flag=no&unit=g', ''].map((query) => [`hooks?${query}`]),
  ...['PING', 'ping/', 'ping//', 'p%69ng', 'mathxadd', 'math.Add', 'constructor', '', 'x/ping'].map((path) => [path]),
  ...['changed', 'blocked', 'silent', 'twice', 'raced', 'afterwards'].map((name) => [`${name}?a=a`]),
  ...['HEAD', 'PUT', 'DELETE', 'OPTIONS', 'POST'].map((method) => ['ping', { method }]),
  ['context?', { headers: { 'x-swatch-request-id': 'r-1' } }],
  ['context', { headers: { authorization: '' } }],
  ['missing?c=1', { headers: { 'x-swatch-request-id': 'r-2' } }],
  ['ping?c=1', { headers: { 'x-swatch-request-id': 'r-3', authorization: '' } }],
  ['open', { headers: { authorization: '' } }],
  ['created'],
  ['math.add', post({ a: 1, b: 2 })],
  ['math.add?b=2', post({ a: 1 })],
  ['math.add', post([1, 2])],
  ['echo', post({ a: { deep: [null] } }, 'Application/JSON; charset=UTF-8')],
  ['echo', post({ a: null }, 'application/vnd.api+json')],
  ['echo', post(gzipSync('{"a":1}'), 'application/json', { 'content-encoding': 'gzip' })],
  ['echo', post('\ufeff{"a":1}')],
  ['echo', post('')],
  ['echo', post([])],
  ['echo', post('a=caf%C3%A9+noir', FORM)],
  ['echo', post('a[]=1&a[]=2', FORM)],
  ['echo', post('a[x]=1', FORM, FOREIGN)],
  ['echo', post('{"a":1}', 'text/plain')],
  ['ping', { method: 'POST', headers: FOREIGN }],
]
