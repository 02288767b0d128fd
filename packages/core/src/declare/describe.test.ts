import { expect, test } from 'vitest'
import { defineApi, defineError, method, Type } from '../index.js'

const Full = defineError('full', {
  status: 409,
  rpcCode: 9,
  data: Type.Object({ id: Type.Integer() }),
  message: '{id} is full',
})
const At = Type.Transform(Type.String())
  .Decode((text) => new Date(text))
  .Encode(String)
const api = defineApi(
  {
    add: (a, b = 1) => a + b,
    book: method({
      description: 'Books.',
      params: Type.Object({ at: At }),
      result: Type.Void(),
      errors: [Full],
      metadata: { cost: 2 },
      handler() {},
    }),
    watch: method({
      args: [{ schema: Type.Integer(), default: 3 }],
      yields: At,
      noAuth: true,
      readonly: true,
      async *handler(_every) {},
    }),
  },
  { auth() {} },
)

test('describe gives plain JSON for every form', () => {
  const common = { errors: [], auth: true, readonly: false, deprecated: false, optionalResult: true }
  expect(api.describe()).toStrictEqual({
    add: {
      ...common,
      names: ['a', 'b'],
      result: {},
      params: { type: 'object', properties: { a: {}, b: {} }, required: ['a'], additionalProperties: false },
    },
    book: {
      ...common,
      description: 'Books.',
      names: ['at'],
      params: { type: 'object', properties: { at: { type: 'string' } }, required: ['at'] },
      result: { type: 'null' },
      errors: [
        {
          code: 'full',
          status: 409,
          rpcCode: 9,
          message: '{id} is full',
          data: { type: 'object', properties: { id: { type: 'integer' } }, required: ['id'] },
        },
      ],
    },
    watch: {
      ...common,
      auth: false,
      readonly: true,
      optionalResult: false,
      names: ['_every'],
      params: { type: 'object', properties: { _every: { type: 'integer', default: 3 } }, additionalProperties: false },
      result: { type: 'null' },
      yields: { type: 'string' },
    },
  })
})

test('methods is a frozen list that plugins can read and call', async () => {
  const [add, book] = api.methods
  expect([api.methods, add, add.metadata].every(Object.isFrozen)).toBe(true)
  expect(book.metadata).toMatchObject({
    description: 'Books.',
    noAuth: false,
    metadata: { cost: 2 },
    params: { required: ['at'] },
  })
  expect(await add.handle({ a: 1 })).toBe(2)
  await expect(add.handle({})).rejects.toMatchObject({ code: 'missing_arg' })
})
