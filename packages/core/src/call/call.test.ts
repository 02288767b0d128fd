import { createHook } from 'node:async_hooks'
import { getEventListeners } from 'node:events'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { CallError, defineApi, defineError, method, Type } from '../index.js'

afterEach(() => {
  vi.useRealTimers()
  vi.restoreAllMocks()
})

const None = Type.Object({})
const never = () => new Promise(() => {})
const throwing = (thrown) => () => {
  throw thrown
}
const failure = (promise) =>
  promise.then(
    () => expect.unreachable(),
    (error) => error,
  )

describe('the pipeline', () => {
  test('runs api around, auth, use, params, method around and the handler in that order', async () => {
    const seen = []
    const note = (name, added) => () => seen.push(name) && added
    const around = (name) => async (_, next) => {
      seen.push(name)
      seen.push(await next())
      return seen.at(-1)
    }
    const auth = note('auth', { user: 'ada' })
    const Noted = Type.Transform(Type.Null())
      .Decode(note('params'))
      .Encode(() => null)
    const m = method({
      params: Type.Object({ n: Noted }),
      result: Type.Transform(Type.String())
        .Decode(String)
        .Encode((text) => `encoded ${text}`),
      use: [auth, async (ctx) => note('use', { role: `${ctx.user}'s` })(), note('last use', null)],
      around: around('method around'),
      handler: (_, { user, role }) => `${user} ${role}`,
    })
    await defineApi({ m }, { auth, around: [around('api around')] }).call('m', [null])
    expect(seen).toEqual([
      'api around',
      'auth',
      'use',
      'last use',
      'params',
      'method around',
      "ada ada's",
      "encoded ada ada's",
    ])
  })

  describe.each([
    ['params', (handler) => method({ params: Type.Object({ n: Type.Integer() }), handler: ({ n }) => handler(n) })],
    ['args', (handler) => method({ args: [{ name: 'n', schema: Type.Integer() }], handler: (n) => handler(n) })],
  ])('a wrong argument for %s', (_, declare) => {
    test.each([
      ['at once', {}],
      ['after an async auth', { auth: async () => ({}) }],
    ])('is refused %s, and rejects the `next` of an around', async (_, options) => {
      const [handler, committed] = [vi.fn(), vi.fn()]
      for (const around of [[], (_, next) => next().then(committed)]) {
        const api = defineApi({ m: declare(handler) }, { ...options, around })
        expect(await failure(api.call('m', ['one']))).toMatchObject({ issues: [{ instancePath: '/n' }] })
      }
      expect([handler.mock.calls, committed.mock.calls]).toEqual([[], []])
    })
  })

  const guarded = defineApi(
    {
      secret: method({
        params: Type.Object({ n: Type.Integer() }),
        use: [throwing(new CallError('forbidden'))],
        handler: (_, ctx) => ctx.user,
      }),
      open: method({ noAuth: true, handler: () => 'open' }),
    },
    { auth: throwing(new CallError('unauthorized')) },
  )

  test('refuses before params are looked at, unless the method is noAuth', async () => {
    expect(await failure(guarded.call('secret', { junk: 1 }))).toMatchObject({ code: 'unauthorized', status: 401 })
    expect(await guarded.call('open')).toBe('open')
  })

  test('lets a given context stand in for auth and use', async () => {
    expect(await guarded.call('secret', [1], { context: { user: 'ada' } })).toBe('ada')
  })

  test('does not take false from auth for a yes', async () => {
    const api = defineApi({ m: () => 1 }, { auth: () => false, onError() {} })
    expect(await failure(api.call('m'))).toMatchObject({ code: 'internal_error' })
  })

  test('changes no prototype for a key from use', async () => {
    const use = [() => JSON.parse('{"__proto__":{"admin":true},"locale":"de"}')]
    const api = defineApi({
      m: method({ params: None, use, handler: (_, ctx) => [ctx.admin, ctx.locale, ctx.signal.aborted] }),
    })
    expect(await api.call('m')).toEqual([null, 'de', false])
  })

  test.each(['nope', 'constructor', '__proto__', 'toString'])('has no method %s', async (name) => {
    expect(await failure(guarded.call(name))).toMatchObject({ code: 'method_not_found' })
  })

  test('makes no promise, timer, signal or id for a sync call', () => {
    const { run } = defineApi({
      m: method({ params: None, use: [() => ({})], result: Type.Integer(), handler: () => 1 }),
    }).methods[0]
    const made = [vi.spyOn(crypto, 'randomUUID'), vi.spyOn(globalThis, 'AbortController'), vi.fn()]
    const answers = []
    const hook = createHook({ init: made[2] }).enable()
    run({}, {}, (...answer) => answers.push(answer))
    hook.disable()
    expect(answers).toEqual([[undefined, '1']])
    for (const spy of made) expect(spy).not.toHaveBeenCalled()
  })
})

describe('errors', () => {
  const cycle = {}
  cycle.self = cycle

  test.each([
    ['an Error', throwing(new Error('secret'))],
    ['a non-error', throwing('secret')],
    ['undefined', () => Promise.reject()],
    ['a look-alike of CallError', throwing(Object.assign(new Error('secret'), { code: 'not_found', status: 404 }))],
    ['a cycle', () => cycle],
    ['a BigInt', async () => 1n],
    ['a result that breaks its contract', method({ result: Type.Integer(), handler: () => 'secret' })],
    ['error data that JSON cannot carry', throwing(new CallError('own', { data: cycle }))],
    ['an issue with a cycle', throwing(new CallError('own', { issues: [{ params: cycle }] }))],
    ['an issue with a BigInt', throwing(new CallError('own', { issues: [{ params: { limit: 1n } }] }))],
    ['an issue whose toJSON throws', throwing(new CallError('own', { issues: [{ toJSON: throwing(1) }] }))],
  ])('%s is internal_error, and reaches onError once', async (_, m) => {
    const onError = vi.fn()
    const error = await failure(defineApi({ m }, { onError }).call('m'))
    expect(error).toMatchObject({ code: 'internal_error', message: 'An internal error occurred.' })
    expect(onError.mock.calls).toEqual([[error.cause, expect.objectContaining({ method: 'm' })]])
  })

  test.each([
    ['nothing else takes it', {}],
    ['onError throws', { onError: throwing(new Error()) }],
    ['onError rejects', { onError: () => Promise.reject(new Error()) }],
    ['the logger throws', { logger: { trace: throwing(1), info: throwing(1), error: throwing(1) } }],
  ])('an unexpected one goes to the console when %s', async (_, options) => {
    const printed = vi.spyOn(console, 'error').mockImplementation(() => {})
    const bug = new Error('bug')
    await failure(defineApi({ m: throwing(bug) }, options).call('m'))
    expect(printed.mock.calls.flat()).toContain(bug)
  })

  const Big = Type.Transform(Type.String())
    .Decode(BigInt)
    .Encode((n) => `${n + 0n}`)
  const Taken = defineError('taken', {
    status: 409,
    data: Type.Object({ id: Big }),
    message: { en: '{id} is taken', fr: '{id} est pris' },
  })

  test("a declared one has its data encoded, also through a nested call, and speaks each caller's language", async () => {
    const shared = new Taken({ id: 7n, secret: 's' })
    const api = defineApi({
      inner: method({ errors: [Taken], handler: async () => throwing(shared)() }),
      outer: () => api.call('inner'),
    })
    const errors = await Promise.all([
      failure(api.call('inner', {}, { locale: 'fr' })),
      failure(api.call('outer', {}, { headers: { 'accept-language': 'de, fr;q=0.5' } })),
    ])
    expect(errors.map(({ message, data }) => [message, data])).toEqual([
      ['7 est pris', { id: '7' }],
      ['7 is taken', { id: '7' }],
    ])
    expect(errors[0]).toBeInstanceOf(Taken)
  })

  test("issues are in the caller's language", async () => {
    expect(await failure(defineApi({ m: (a) => a }).call('m', {}, { locale: 'fr_FR' }))).toMatchObject({
      message: expect.stringMatching(/^Il manque un argument obligatoire\..*requiert la propriété a/),
      issues: [{ message: 'requiert la propriété a' }],
    })
  })
})

describe('timeouts and cancelling', () => {
  test.each([
    [60_000, {}, {}],
    [500, {}, { timeoutMs: 500 }],
    [90_000, { timeoutMs: 90_000 }, { timeoutMs: 500 }],
  ])('a call ends after %i ms, and its signal aborts', async (ms, own, options) => {
    vi.useFakeTimers()
    let signal
    const handler = (_, ctx) => {
      signal = ctx.signal
      return never()
    }
    const outcome = failure(defineApi({ m: method({ ...own, params: None, handler }) }, options).call('m'))
    await vi.advanceTimersByTimeAsync(ms - 1)
    expect(signal.aborted).toBe(false)
    await vi.advanceTimersByTimeAsync(1)
    expect(await outcome).toMatchObject({ code: 'timeout', status: 504 })
    expect(signal.reason).toMatchObject({ code: 'timeout' })
  })

  test('a call that ends in time leaves no timer or listener', async () => {
    vi.useFakeTimers()
    const { signal } = new AbortController()
    const outcome = defineApi({ m: () => new Promise((resolve) => setTimeout(resolve, 10, 1)) }).call(
      'm',
      {},
      { signal },
    )
    await vi.advanceTimersByTimeAsync(10)
    expect([await outcome, vi.getTimerCount(), getEventListeners(signal, 'abort')]).toEqual([1, 0, []])
  })

  test('a handler does not run once its caller has been told that the call failed', async () => {
    const handler = vi.fn()
    let admit
    const api = defineApi({ m: () => handler() }, { auth: () => new Promise((resolve) => (admit = resolve)) })
    const controller = new AbortController()
    const outcomes = [
      failure(api.call('m', {}, controller)),
      failure(api.call('m', {}, { signal: AbortSignal.abort(), context: {} })),
    ]
    controller.abort()
    admit()
    expect(await Promise.all(outcomes)).toMatchObject([{ code: 'cancelled' }, { code: 'cancelled' }])
    expect(handler).not.toHaveBeenCalled()
  })

  test('a bug that shows after the timeout is still reported, but giving up is not', async () => {
    const onError = vi.fn()
    const late = (reason) =>
      method({
        params: None,
        handler: (_, { signal }) =>
          new Promise((_, reject) => signal.addEventListener('abort', () => reject(reason ?? signal.reason))),
      })
    const api = defineApi({ quits: late(), breaks: late('bug') }, { timeoutMs: 1, onError })
    await Promise.all([failure(api.call('quits')), failure(api.call('breaks'))])
    await vi.waitFor(() => expect(onError.mock.calls.map(([error]) => error)).toEqual(['bug']))
  })
})

describe('logging', () => {
  function logged(definitions, isTracing) {
    const lines = []
    const at = (level) => (fields) => lines.push({ level, ...fields })
    const logger = { trace: at('trace'), info: at('info'), error: at('error'), isLevelEnabled: () => isTracing }
    return { lines, api: defineApi(definitions, { logger }) }
  }

  test('is one line for each call, without params', async () => {
    const bug = new Error('bug')
    const { api, lines } = logged({ ok: (a) => a, bad: throwing(bug) }, false)
    await api.call('ok', ['private'], { headers: { 'x-request-id': 'r-1' } })
    await failure(api.call('ok', [], { headers: { 'x-request-id': 'two\nlines' } }))
    await failure(api.call('bad'))
    const common = { requestId: expect.stringMatching(/^[\da-f-]{36}$/), durationMs: expect.any(Number) }
    expect(lines).toEqual([
      { ...common, level: 'info', method: 'ok', outcome: 'ok', requestId: 'r-1' },
      { ...common, level: 'info', method: 'ok', outcome: 'missing_arg' },
      { ...common, level: 'error', method: 'bad', outcome: 'internal_error', err: bug },
    ])
  })

  test('shows params at trace, without secrets wherever they are', async () => {
    const Password = Type.String({ format: 'password' })
    const Key = Type.Union([
      Type.Object({ id: Type.Integer() }),
      Type.Object({ pem: Type.String({ writeOnly: true }) }),
    ])
    const { api, lines } = logged(
      {
        contract: method({
          params: Type.Object({ name: Type.String(), password: Password, keys: Type.Array(Key) }),
          handler() {},
        }),
        args: method({ args: ['name', { schema: Password }], handler: (name, password) => name + password }),
      },
      true,
    )
    await api.call('contract', ['ada', 'secret', [{ id: 1, pem: 'secret' }]])
    await failure(api.call('contract', { name: 'ada', pasword: 'secret' }))
    await api.call('args', ['ada', 'secret'])
    expect(lines.filter(({ level }) => level === 'trace').map(({ params }) => params)).toEqual([
      { name: 'ada', keys: [{ id: 1 }] },
      { name: 'ada' },
      { name: 'ada' },
    ])
  })
})

describe('what must not get out', () => {
  const Login = Type.Object({ name: Type.String(), password: Type.String({ format: 'password' }) })
  const login = { name: 'ada', password: 'secret' }

  test.each([
    [Login, [login]],
    [Login, JSON.stringify(login)],
    [Type.Object({ all: Type.Array(Login) }), { all: login }],
    [Type.Object({ text: Type.String({ contentSchema: Login }) }), { text: JSON.stringify(login) }],
  ])('a password in params of another shape is not logged (%#)', async (params, given) => {
    const trace = vi.fn()
    const api = defineApi({ m: method({ params, handler() {} }) }, { logger: { trace, info() {}, error() {} } })
    await api.call('m', given).catch(() => {})
    expect(JSON.stringify(trace.mock.calls)).toMatch(/^(?!.*secret).*"params"/)
  })

  test("an error's message shows only its encoded data", async () => {
    const Exists = defineError('exists', {
      data: Type.Object({ user: Type.Pick(Login, ['name']) }),
      message: '{user} exists',
    })
    const error = await failure(defineApi({ m: throwing(new Exists({ user: login })) }).call('m'))
    expect(error.message).toBe('{"name":"ada"} exists')
  })
})

test("a handler cannot change its caller's objects", async () => {
  const tags = ['b', 'a']
  expect(await defineApi({ sort: (list) => list.sort() }).call('sort', [tags])).toEqual(['a', 'b'])
  expect(tags).toEqual(['b', 'a'])
})

test('a generator that is returned with no `yields` is a mistake that says so', async () => {
  const api = defineApi({ m: () => (async function* () {})() }, { onError() {} })
  expect((await failure(api.call('m'))).cause.message).toContain('give it `yields`')
})
