import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { CallError, defineApi, method, Type } from './index.js'

/** A model of one method, and what its logger is warned of. */
function modelOf(definition, options = {}) {
  const warnings = []
  const errors = []
  const logger = { trace() {}, info() {}, error() {}, warn: (_, message) => warnings.push(message) }
  const api = defineApi({ m: definition }, { logger, onError: (error) => errors.push(error), ...options })
  return { warnings, errors, call: (params, callOptions) => api.call('m', params, callOptions) }
}

const unchecked = expect.objectContaining({ name: 'DeclarationError', code: 'unchecked_arg', method: 'm' })
const session = () => ({ userId: 'ada' })

test.each([
  ['a plain function', (a) => a],
  ['a destructured object', ({ a }) => a],
  ['the rest of one', ({ ...all }) => all],
  ['a name in args', method({ args: ['a'], handler: (a) => a })],
  ['hooks alone', method({ args: [{ name: 'a', parse: Number }], handler: (a) => a })],
  ["a webhook's event", method({ rawBody: true, handler: (event) => event })],
])('%s is served in silence, and refused under strict', (_, definition) => {
  expect(modelOf(definition).warnings).toEqual([])
  expect(() => modelOf(definition, { strict: true })).toThrow(unchecked)
})

test('a function with no arguments is all that strict asks', async () => {
  expect(await modelOf(() => 1, { strict: true }).call()).toBe(1)
})

describe('an argument that looks like the context', () => {
  test.each([
    ['ctx', (id, ctx) => [id, ctx]],
    ['context', (context) => context],
    ['headers', ({ headers }) => headers],
  ])('is warned of by its name: %s', (name, handler) => {
    expect(modelOf(handler).warnings).toEqual([expect.stringMatching(`^Method "m": .*"${name}" comes from the caller`)])
  })

  test.each([
    ['use', method({ use: [session], handler: ({ userId }) => userId }), {}],
    ['auth', (userId) => userId, { auth: session }],
  ])('is warned of once, when %s adds its name', async (_, definition, options) => {
    const { call, warnings } = modelOf(definition, options)
    await call().catch(() => {})
    await call({ userId: 'mallory' })
    expect(warnings).toEqual([expect.stringContaining('"userId" comes from the caller')])
  })

  test('is refused under strict though its type is checked, unless the function takes the context too', async () => {
    const userId = { name: 'userId', schema: { type: 'string' } }
    const derived = (...parameters) => ({
      auth: session,
      strict: true,
      contracts: { version: 1, methods: { m: { parameters } } },
    })
    const slipped = modelOf((userId) => userId, derived(userId))
    await expect(slipped.call(['mallory'])).rejects.toMatchObject({ code: 'internal_error' })
    expect(slipped.errors).toEqual([unchecked])
    const meant = modelOf((userId, ctx) => [userId, ctx.userId], derived(userId, { name: 'ctx', takes: 'context' }))
    expect(await meant.call(['bob'])).toEqual(['bob', 'ada'])
  })

  test('goes to the console where there is no logger', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    onTestFinished(() => warn.mockRestore())
    defineApi({ m: (ctx) => ctx })
    expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('Method "m"'))
  })
})

describe('auth that gives no object', () => {
  const giving = (options) => modelOf(() => 1, { auth: ({ native }) => native, ...options })

  test.each([[null], [''], [0], [[]]])('admits with one warning: %j', async (native) => {
    const { call, warnings } = giving()
    expect([await call({}, { native }), await call({}, { native })]).toEqual([1, 1])
    expect(warnings).toEqual([expect.stringMatching(/`auth` gave .*admitted.*strict/)])
  })

  test('is warned of for nothing, only once it has given an object', async () => {
    const { call, warnings } = giving()
    await call()
    await call({}, { native: { user: 1 } })
    expect(warnings).toEqual([])
    await call()
    expect(warnings).toEqual([expect.stringContaining('gave nothing')])
  })

  test.each([[undefined], [null], [true], [false], ['ada'], [[]], [new Response()]])(
    'is unauthorized under strict: %s',
    async (native) => {
      const { call } = giving({ strict: true })
      expect(await call({}, { native: {} })).toBe(1)
      await expect(call({}, { native })).rejects.toMatchObject({ code: 'unauthorized' })
    },
  )
})

test('an error that a guard returns refuses the call', async () => {
  const { call } = modelOf(method({ use: [() => new CallError('forbidden')], handler: () => 1 }))
  await expect(call()).rejects.toMatchObject({ code: 'forbidden' })
})

test.each([
  ['a function', (role) => () => role],
  ['a generator', function* () {}],
  ['a Response', () => new Response(null, { status: 401 })],
])('a guard that gives %s is warned of, and fails under strict', async (what, guard) => {
  const definition = method({ use: [guard], handler: () => 1 })
  const { call, warnings } = modelOf(definition)
  expect([await call(), warnings]).toEqual([1, [expect.stringContaining(what)]])
  await expect(modelOf(definition, { strict: true }).call()).rejects.toMatchObject({ code: 'internal_error' })
})

test('a validate that returns false is warned of, and refuses under strict', async () => {
  const definition = method({ args: [{ schema: Type.Number(), validate: (n) => n > 0 }], handler: (n) => n })
  const { call, warnings } = modelOf(definition)
  expect([await call([-1]), warnings]).toEqual([-1, [expect.stringContaining('returned false')]])
  await expect(modelOf(definition, { strict: true }).call([-1])).rejects.toMatchObject({ code: 'invalid_arg' })
})

test('an async format, and a schema that is half spelled out, are warned of and refused under strict', () => {
  const slips = [
    [() => 1, { formats: { free: async () => false } }],
    [method({ result: { name: { type: 'string' } }, handler: () => ({}) }), {}],
  ]
  for (const [definition, options] of slips) {
    expect(modelOf(definition, options).warnings).toHaveLength(1)
    expect(() => modelOf(definition, { ...options, strict: true })).toThrow(
      expect.objectContaining({ code: 'invalid_schema' }),
    )
  }
})

test.each([
  ['Map', 'MapOf', new Map([[1, 2]])],
  ['Set', 'SetOf', { tags: [new Set('a')] }],
  ['Promise', 'Await', { later: Promise.resolve(1) }],
  ['Error', 'plain data', { error: new Error('x') }],
])('a %s in a result with no contract is warned of once, with the remedy', async (kind, remedy, result) => {
  const { call, warnings } = modelOf(() => result)
  await call()
  await call()
  expect(warnings).toEqual([expect.stringMatching(`has a ${kind}.*${remedy}`)])
})

test('an empty object is no slip', async () => {
  const { call, warnings } = modelOf(() => ({ empty: {}, at: new Date(0), text: '{}' }))
  await call()
  expect(warnings).toEqual([])
})

test('an instance from a guard keeps its getters and methods', async () => {
  class Person {
    get isKnown() {
      return true
    }
  }
  class Session extends Person {
    #roles = ['admin']
    get role() {
      return this.#roles[0]
    }
    can(role) {
      return this.#roles.includes(role)
    }
  }
  const use = [() => new Session(), () => ({ isKnown: 'replaced' })]
  const { call } = modelOf(
    method({ params: {}, use, handler: (_, { role, can, isKnown }) => [role, can('admin'), isKnown] }),
  )
  expect(await call()).toEqual(['admin', true, 'replaced'])
})

test.each([
  [
    { left: 1, right: 2 },
    'An argument is unknown. This method does not take "left", "right". Its arguments are: a, b.',
  ],
  [[1, 2, 3], 'An argument is unknown. Its arguments are: a, b.'],
  [{}, 'A required argument is missing. The call must also give: a, b.'],
])('the error for %j reads as sentences', async (params, message) => {
  const contract = method({ params: { a: Type.Number(), b: Type.Number() }, handler: () => 1 })
  for (const definition of [(a, b) => a + b, contract]) {
    await expect(modelOf(definition).call(params)).rejects.toMatchObject({ message })
  }
})

describe('a function whose context needs what nothing has added', () => {
  const contracts = { version: 1, methods: { secret: { parameters: [{ takes: 'context', needs: ['user'] }] } } }
  const secret = (_ctx) => 'secret'
  const logger = () => ({ warn: vi.fn(), trace() {}, info() {}, error() {} })

  test('is refused under strict, and runs behind its guard', async () => {
    const options = { contracts, strict: true, logger: logger() }
    await expect(defineApi({ secret }, options).call('secret')).rejects.toMatchObject({ code: 'internal_error' })
    expect(await defineApi({ secret }, { ...options, auth: () => ({ user: 0 }) }).call('secret')).toBe('secret')
  })

  test('is otherwise warned of', async () => {
    const options = { contracts, logger: logger() }
    expect(await defineApi({ secret }, options).call('secret')).toBe('secret')
    expect(options.logger.warn.mock.calls[0][1]).toContain('has "user", which nothing has added')
  })
})

describe('an around that holds a transaction', () => {
  function modelWith(options) {
    const [trail, warn] = [[], vi.fn()]
    const around = (_ctx, next) =>
      next({ tx: {} }).then(
        (result) => trail.push('commit') && result,
        (error) => trail.push('roll back') && Promise.reject(error),
      )
    const logger = { warn, trace() {}, info() {}, error() {} }
    return { trail, warn, api: defineApi({ work: method({ around, ...options }) }, { logger }) }
  }

  test('rolls back if the result breaks its contract', async () => {
    const { api, trail } = modelWith({ params: { n: Type.Number() }, result: Type.Integer(), handler: ({ n }) => n })
    expect(await api.call('work', { n: 1 })).toBe(1)
    await expect(api.call('work', { n: 1.5 })).rejects.toMatchObject({ code: 'internal_error' })
    expect(trail).toEqual(['commit', 'roll back'])
  })

  test('is warned of on a stream, which outlasts it', async () => {
    const { api, warn } = modelWith({ handler: () => [1], yields: Type.Integer() })
    for await (const item of api.stream('work')) expect(item).toBe(1)
    expect(warn.mock.calls[0][1]).toContain("ends before the stream's first item")
  })
})
