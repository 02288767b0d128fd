import original from 'swatchjs'
import { describe, expect, test, vi } from 'vitest'
import swatch from './index.js'

function outcome(action) {
  try {
    return { returned: action() }
  } catch (thrown) {
    return { thrown }
  }
}

const refuse = (thrown) => () => {
  throw thrown
}
const one = (a) => [a]
const two = (a, b) => [a, b]

describe('beside swatchjs', () => {
  const DECLARATIONS = {
    plain: two,
    renamed: { handler: two, args: ['b', { name: 'a' }] },
    parsed: { handler: two, args: [{ parse: Number }, { parse: Boolean, optional: true }] },
    defaulted: { handler: two, args: [{ default: 1 }, { optional: true, default: '5', parse: Number }] },
    refusing: { handler: two, args: [{ validate: refuse('first') }, { parse: refuse(new Error('second')) }] },
    refusingAbsent: { handler: one, args: [{ optional: true, validate: refuse({ message: 'm', details: 1 }) }] },
    listedDefault: { handler: (a, b = 2) => [a, b], args: ['a', 'b'] },
    listedPattern: { handler: ({ length }) => length, args: ['a'] },
    listedNone: { handler: (a = 1) => a, args: [] },
    bound: { handler: one.bind(null), args: ['a'] },
    rest: (...all) => all,
    tooFew: { handler: two, args: ['a'] },
    tooMany: { handler: one, args: ['a', 'b'] },
    badDefault: { handler: one, args: [{ name: 'n', default: 3, validate: refuse('no') }] },
    unparsedDefault: {
      handler: one,
      args: [{ name: 'a', default: '3', parse: Number, validate: (value) => value.toFixed() }],
    },
  }
  const PARAMS = [{}, { a: 1 }, { b: 2 }, { a: '1', b: '' }, { a: null, b: 0 }, { a: undefined }, { c: 1 }, [], [1]]

  test.each(Object.entries(DECLARATIONS))('%s is declared and called in the same way', (_, declaration) => {
    const [ours, theirs] = [swatch, original].map((make) =>
      outcome(() => {
        const [{ name, metadata, validate, handle }] = make({ m: declaration })
        const calls = PARAMS.map((params) => {
          const ctx = { swatchCtx: {} }
          return [outcome(() => validate(ctx, params) ?? handle(ctx)), ctx]
        })
        return { name, metadata, calls }
      }),
    )
    expect(ours).toStrictEqual(theirs)
  })

  test.each([
    [undefined, 'needs an object'],
    [{ '1st': one }, 'a name must be'],
    [{ 'a/:b': one }, 'a name must be'],
    [{ m: 5 }, 'no handler'],
    [{ m: { args: [] } }, 'no handler'],
    [{ m: { handler: 'one' } }, '"handler" must be a function'],
    [{ m: { handler: one, noAuth: true } }, '"noAuth" is not allowed'],
    [{ m: { handler: one, args: 'a' } }, '"args" must be a list'],
    [{ m: { handler: one, args: [1] } }, '"args[0]" must be a name'],
    [{ m: { handler: one, args: ['a-b'] } }, '"args[0].name" must be an identifier'],
    [{ m: { handler: one, args: [{ parse: 1 }] } }, '"args[0].parse" must be a function'],
    [{ m: { handler: one, args: [{ valid: one }] } }, '"args[0].valid" is not allowed'],
    [{ m: { handler: one, metadata: { noAuth: 1 } } }, '"metadata.noAuth" must be true or false'],
    [{ m: { handler: one, metadata: { middleware: [1] } } }, 'a list of functions'],
    [{ m: { handler: one, metadata: { middlewares: [] } } }, '"metadata.middlewares" is not allowed'],
  ])('both refuse %j', (methods, message) => {
    expect(() => original(methods)).toThrow()
    expect(() => swatch(methods)).toThrow(message)
  })

  test('both log the same lines', () => {
    const [ours, theirs] = [swatch, original].map((make) => {
      const ctx = { swatchCtx: { logger: { info: vi.fn() } } }
      const [method] = make({ two })
      method.validate(ctx, { a: 1, b: 'x' })
      method.handle(ctx)
      return ctx.swatchCtx.logger.info.mock.calls
    })
    expect(ours).toHaveLength(2)
    expect(ours).toEqual(theirs)
  })
})

test('a method has the documented shape, with middleware from both places', () => {
  const [plain, full] = swatch({ one, two: { handler: two, metadata: { middleware: [one] }, middleware: [two] } })
  const functions = { handle: expect.any(Function), validate: expect.any(Function) }
  expect(plain).toStrictEqual({ name: 'one', ...functions, metadata: { noAuth: false, middleware: [] } })
  expect(full.metadata.middleware).toEqual([one, two])
})

test('handle takes params directly, and answers at once', () => {
  const [{ handle }] = swatch({ two })
  expect(handle({ b: 2, a: 1 })).toEqual([1, 2])
  expect(outcome(handle)).toEqual({ thrown: { message: 'missing_arg', details: 'Required argument "a" missing.' } })
})

test('params that look like a context do not get past the checks', () => {
  const [{ handle }] = swatch({ one })
  const { thrown } = outcome(() => handle({ swatchCtx: { keys: ['a'], params: { a: 1 } } }))
  expect(thrown).toEqual({ message: 'invalid_arg_name', details: 'Unexpected argument "swatchCtx".' })
})

test('an argument is not taken from the prototype', () => {
  const [{ handle }] = swatch({ m: { handler: one, args: ['constructor'] } })
  expect(outcome(() => handle({})).thrown.message).toBe('missing_arg')
})

test('swatchLogLevel moves the lines to trace', () => {
  const logger = { info: vi.fn(), trace: vi.fn() }
  const ctx = { swatchCtx: { logger, swatchLogLevel: 'trace' } }
  const [method] = swatch({ one })
  method.validate(ctx, { a: 1 })
  method.handle(ctx)
  expect([logger.info.mock.calls.length, logger.trace.mock.calls.length]).toEqual([0, 2])
})

// As text, so that no compiler tidies them.
test.each([
  ['(a, b = 2) => a + b', 3],
  ['(a = 5) => a', 1],
  ['(a,) => a', 1],
  ['async a => a', 1],
  ['a => Math.abs(-a)', 1],
  ['(/* x, { */ a) => a', 1],
  ['({ a, b = 3 }) => a + b', 4],
])('%s works', async (source, result) => {
  const [{ handle }] = swatch({ m: new Function(`return ${source}`)() })
  expect(await handle({ a: 1 })).toBe(result)
})

test.each([one.bind(null), (a, [b]) => a + b])('names that cannot be read are asked for', (handler) => {
  const { thrown } = outcome(() => swatch({ handler }))
  expect(thrown).toEqual({ message: 'invalid_arg_list', details: expect.stringContaining('List the names in "args"') })
})

test('noAuth: "false" is refused, where swatchjs took it for true', () => {
  const methods = { m: { handler: one, metadata: { noAuth: 'false' } } }
  expect(original(methods)[0].metadata.noAuth).toBeTruthy()
  expect(() => swatch(methods)).toThrow('must be true or false')
})
