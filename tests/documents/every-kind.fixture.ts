import { IsoDate } from '@methodbox/codec'
import { CallError, defineApi, defineError, method, Type as T } from '@methodbox/core'
import { ISO, kinds, scope } from './schema-kinds.fixture.js'

const Late = defineError('late', { status: 409, rpcCode: 4009, data: T.Object({ since: IsoDate }) })
const Full = defineError('full', { status: 409, data: T.Tuple([T.Integer(), T.Integer()]) })
const Odd = defineError('odd', { data: T.Object({ n: T.Integer() }) })
const Locked = defineError('locked', { status: 403, message: 'It is locked.' })

export const failures = {
  late: () => new Late({ since: new Date(ISO), secret: 1 }),
  full: () => new Full([3, 3]),
  odd: () => new Odd({ n: 1 }),
  locked: () => new Locked(),
  forbidden: () => new CallError('forbidden'),
  undeclared: () => new CallError('undeclared'),
  unavailable: () => new CallError('unavailable'),
  internal_error: () => new Error('unexpected'),
}

// A plain object, since TypeBox 0.34 would copy a 1.x schema without its hidden keys. An `$id` keeps `#` its own.
const wrapped = (schema) => {
  const hasPointers =
    !schema.$id && schema !== kinds.containsItself[0] && /Ref":"#|ref":"#/.test(JSON.stringify(schema))
  const value = hasPointers ? { ...schema, $id: 'Inner' } : schema
  return { type: 'object', properties: { value }, required: ['value'] }
}

/** Each kind is the whole of one method's params, and one argument of another. Both give back what they got. */
const echoes = Object.entries(kinds).flatMap(([name, [schema]]) => [
  [`whole.${name}`, method({ params: schema, result: schema, readonly: true, handler: (params) => params })],
  [`part.${name}`, method({ params: wrapped(schema), result: schema, readonly: true, handler: ({ value }) => value })],
])

/** A model with every kind of schema and every form of method. */
export const api = defineApi(
  {
    ...Object.fromEntries(echoes),
    add: (a, b = 1) => a + b,
    greet: method({
      args: ['name', { name: 'times', schema: T.Integer(), default: 1 }],
      deprecated: 'Use add.',
      noAuth: true,
      handler: (name, times) => `${name}`.repeat(times),
    }),
    'odd name/é {x}': method({ result: T.Void(), handler: () => {} }),
    maybe: method({
      params: T.Object({ n: T.Optional(T.Integer()) }),
      result: T.Union([T.Integer(), T.Undefined()]),
      handler: ({ n }) => n,
    }),
    fail: method({
      params: T.Object({ code: T.String() }),
      errors: [Late, Full, Odd, Locked],
      handler: ({ code }) => {
        throw failures[code]()
      },
    }),
    watch: method({
      yields: T.Tuple([T.Integer(), IsoDate]),
      readonly: true,
      async *handler() {
        yield [1, new Date(ISO)]
        yield [2, new Date(ISO)]
      },
    }),
  },
  {
    ...scope,
    info: { title: 'Every kind', version: '1.0.0' },
    auth: ({ headers }) => {
      if (headers.authorization !== 'Bearer key') throw new CallError('unauthorized')
    },
    onError: () => {},
  },
)
