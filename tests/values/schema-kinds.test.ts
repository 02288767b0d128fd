import { deepStrictEqual } from 'node:assert'
import { BigIntString, IsoDate } from '@methodbox/codec'
import * as V from '@methodbox/value'
import { FormatRegistry, Kind, TypeRegistry } from '@sinclair/typebox'
import T1 from 'typebox'
import { describe, expect, test } from 'vitest'
import { places } from './places.fixture.js'

const { Type: T, Nullable, StringEnum } = V
const ISO = '2030-01-31T09:00:00.000Z'
const DATE = new Date(ISO)

TypeRegistry.Set('Even', (_, value) => Number.isInteger(value) && value % 2 === 0)
FormatRegistry.Set('shout', (text) => text === text.toUpperCase())

const User = T.Object({ id: T.Integer(), name: T.String(), born: IsoDate })
const Shop = T.Module({
  Order: T.Object({ at: IsoDate, lines: T.Array(T.Ref('Line')) }),
  Line: T.Object({ n: T.Integer(), of: T.Optional(T.Ref('Order')) }),
})
const Pair = T.Transform(T.Object({ at: IsoDate }))
  .Decode(({ at }) => [at])
  .Encode(([at]) => ({ at }))
const Renamed = T.Transform(T.Object({ old: T.Number() }))
  .Decode(({ old }) => ({ new: old }))
  .Encode((v) => ({ old: v.new }))
const Date1 = T1.Codec(T1.String({ format: 'date-time' }))
  .Decode((text) => new Date(text))
  .Encode((date) => date.toISOString())
const DRAFT_2020 = 'https://json-schema.org/draft/2020-12/schema'
const DRAFT_2019 = 'https://json-schema.org/draft/2019-09/schema'
const symbol = Symbol('s')
const promise = Promise.resolve(1)

// name, schema, a valid value, an invalid one, and the decoded form of the valid one if it differs
const json = [
  ['an object', User, { id: 1, name: 'n', born: ISO }, { id: 1 }, { id: 1, name: 'n', born: DATE }],
  [
    'readonly and optional properties',
    T.Object({ a: T.ReadonlyOptional(T.Number()), b: T.Readonly(T.Null()) }),
    { b: null },
    { a: 'x', b: null },
  ],
  [
    'keys that every object inherits',
    T.Object({ constructor: T.String(), toString: T.Optional(T.Number()) }),
    { constructor: 'c' },
    {},
  ],
  [
    'keys that look like code',
    T.Object({ '"]; throw 1 //': T.Integer({ default: 1 }), '`${x}`\u2028': IsoDate }),
    { '"]; throw 1 //': 2, '`${x}`\u2028': ISO },
    {},
    { '"]; throw 1 //': 2, '`${x}`\u2028': DATE },
  ],
  ['additional properties', T.Object({}, { additionalProperties: IsoDate }), { a: ISO }, { a: 1 }, { a: DATE }],
  ['an array', T.Array(T.Integer({ minimum: 3 }), { minItems: 2, uniqueItems: true }), [3, 4], [3, 3]],
  ['an array that must contain', T.Array(T.Number(), { contains: T.Literal(7) }), [1, 7], []],
  ['a tuple', T.Tuple([T.String(), IsoDate]), ['a', ISO], ['a', ISO, 1], ['a', DATE]],
  ['an empty tuple', T.Tuple([]), [], [1]],
  ['a record by number', T.Record(T.Integer(), IsoDate, { minProperties: 1 }), { 7: ISO }, { 7: 1 }, { 7: DATE }],
  ['an untagged union of codecs', T.Union([IsoDate, BigIntString, T.Number()]), '12', true, 12n],
  [
    'an intersection',
    T.Intersect([T.Object({ a: T.Number() }), T.Object({ b: IsoDate })]),
    { a: 1, b: ISO },
    { a: 1 },
    { a: 1, b: DATE },
  ],
  [
    'a closed intersection',
    T.Intersect([T.Object({ a: T.Number() }), T.Object({ b: T.Number() })], { unevaluatedProperties: false }),
    { a: 1, b: 2 },
    { a: 1, b: 2, c: 3 },
  ],
  [
    'a codec on one member of an intersection',
    { allOf: [Renamed, T.Object({ b: T.Number() })] },
    { old: 1, b: 2 },
    { b: 2 },
    { new: 1, b: 2 },
  ],
  [
    'a composite',
    T.Composite([T.Object({ a: T.Number() }), T.Object({ b: IsoDate })]),
    { a: 1, b: ISO },
    { a: 1 },
    { a: 1, b: DATE },
  ],
  ['an enum', T.Enum({ A: 1, B: 'b' }), 'b', 2],
  ['a string enum', StringEnum(['a', 'b']), 'b', 'c'],
  ['Const', T.Const({ a: [1, 'x'] }), { a: [1, 'x'] }, { a: [2, 'x'] }],
  [
    'a template literal',
    T.TemplateLiteral([T.Literal('id-'), T.Number(), T.Union([T.Literal('.a'), T.Literal('.b')])]),
    'id-12.b',
    'id-x.a',
  ],
  ['a RegExp', T.RegExp(/^ab+$/g), 'abb', 'b'],
  ['Not', T.Intersect([T.Number(), T.Not(T.Literal(0))]), 1, 0],
  ['Never', T.Object({ a: T.Optional(T.Never()) }), {}, { a: 1 }],
  ['Partial', T.Partial(User), { born: ISO }, { id: 'x' }, { born: DATE }],
  ['Required', T.Required(T.Object({ a: T.Optional(T.Number()) })), { a: 1 }, {}],
  ['Pick', T.Pick(User, ['born']), { born: ISO }, {}, { born: DATE }],
  ['Omit', T.Omit(User, ['born', 'name']), { id: 1 }, {}],
  ['Index', T.Index(User, ['id', 'name']), 'n', null],
  ['KeyOf', T.KeyOf(User), 'born', 'died'],
  ['Extends', T.Extends(T.Literal(1), T.Number(), T.Boolean(), T.Null()), true, null],
  [
    'a module',
    Shop.Import('Order'),
    { at: ISO, lines: [{ n: 1, of: { at: ISO, lines: [] } }] },
    { at: ISO, lines: [{}] },
    { at: DATE, lines: [{ n: 1, of: { at: DATE, lines: [] } }] },
  ],
  ['a recursive union', T.Recursive((This) => T.Union([T.Array(This), T.Integer()])), [1, [2]], [1, ['x']]],
  ['Unsafe', T.Unsafe({ type: 'string', minLength: 2 }), 'ab', 'a'],
  ['a registered format', T.String({ format: 'shout' }), 'HEY', 'hey'],
  [
    'nested transforms',
    T.Transform(T.Array(Pair))
      .Decode((all) => ({ all }))
      .Encode(({ all }) => all),
    [{ at: ISO }],
    [{}],
    { all: [[DATE]] },
  ],
  [
    'a transform of a union',
    T.Transform(Nullable(IsoDate))
      .Decode((at) => ({ at }))
      .Encode(({ at }) => at),
    ISO,
    1,
    { at: DATE },
  ],
  ['a 1.x codec', T1.Object({ at: T1.Optional(Date1) }), { at: ISO }, { at: 1 }, { at: DATE }],
  [
    'a 1.x cycle',
    T1.Cyclic({ N: T1.Object({ at: Date1, next: T1.Optional(T1.Ref('N')) }) }, 'N'),
    { at: ISO, next: { at: ISO } },
    { at: ISO, next: {} },
    { at: DATE, next: { at: DATE } },
  ],
  ['a 1.x record', T1.Record(T1.String(), T1.Number()), { a: 1 }, { 'a\nb': 'x' }],
  ['a 1.x tuple and enum', T1.Tuple([T1.Enum(['a', 1])]), [1], [2]],
  ['OpenAPI nullable', { type: 'integer', nullable: true, minimum: 0, exclusiveMinimum: true }, null, 0],
  [
    'a nullable reference',
    {
      $id: 'n',
      type: 'array',
      items: { $ref: '#/definitions/n', nullable: true },
      definitions: { n: { type: 'number' } },
    },
    [null, 1],
    ['x'],
  ],
  [
    'if, then and else',
    {
      type: 'object',
      properties: { a: { type: 'boolean' } },
      required: ['a'],
      if: { properties: { a: { const: true } } },
      ['th' + 'en']: { properties: { at: IsoDate }, required: ['at'] },
    },
    { a: true, at: ISO },
    { a: true },
    { a: true, at: DATE },
  ],
  ['oneOf', { oneOf: [{ type: 'integer' }, { type: 'number', minimum: 2 }] }, 1, 3],
  [
    '2019-09',
    { $schema: DRAFT_2019, type: 'object', properties: { a: {}, b: {} }, dependentRequired: { a: ['b'] } },
    { a: 1, b: 2 },
    { a: 1 },
  ],
  [
    '2020-12',
    {
      $schema: DRAFT_2020,
      $id: 'p',
      type: 'array',
      prefixItems: [{ $ref: '#/$defs/s', minLength: 2 }],
      items: IsoDate,
      $defs: { s: { type: 'string' } },
    },
    ['ab', ISO],
    ['a'],
    ['ab', DATE],
  ],
]

const inMemory = [
  ['a custom kind', T.Unsafe({ [Kind]: 'Even' }), 2, 3],
  ['a RegExp with flags', T.RegExp(/^a$/i), 'A', 'b'],
  ['a 1.x RegExp pattern', T1.String({ pattern: /^a$/i }), 'A', 'b'],
  [
    'a 1.x refinement',
    T1.Refine(
      T1.String(),
      (text) => text.length % 2 === 1,
      () => 'must be odd',
    ),
    'a',
    12,
  ],
  [
    'a 1.x refinement that throws',
    T1.Refine(
      T1.String({ examples: ['a:b'] }),
      (text) => Boolean(new URL(text)),
      () => 'must be a URL',
    ),
    'a:c',
    'zz',
  ],
  ['a 1.x bigint literal', T1.Literal(5n), 5n, 6n],
  ['Date', T.Date({ minimumTimestamp: 1000 }), DATE, new Date(0)],
  ['an invalid Date', T.Date(), DATE, new Date(Number.NaN)],
  ['BigInt', T.BigInt({ exclusiveMinimum: 2n ** 70n, multipleOf: 1n }), 2n ** 71n, 2n ** 70n],
  ['Uint8Array', T.Uint8Array({ minByteLength: 2 }), new Uint8Array(2), new Uint8Array(1)],
  ['Symbol', T.Symbol(), symbol, 's'],
  ['Function', T.Function([T.Number()], T.Void()), Math.abs, {}],
  ['Constructor', T.Constructor([], T.Object({})), Map, () => {}],
  ['Promise', T.Promise(T.Number()), promise, {}],
  ['Iterator', T.Iterator(T.Number()), [].values(), {}],
  ['AsyncIterator', T.AsyncIterator(T.Number()), (async function* () {})(), [].values()],
  ['Undefined', T.Object({ a: T.Undefined() }), { a: undefined }, {}],
  ['Void', T.Tuple([T.Void()]), [undefined], [1]],
]

describe.each([...json, ...inMemory])('%s', (name, inner, good, bad, ...decodedForm) => {
  test.each(places)('works in every operation $name', ({ schema: within, value: at, path }) => {
    // TypeBox 0.34 would copy a 1.x schema without its hidden keys.
    const schema = within(name.includes('1.x') ? { allOf: [inner] } : inner)
    const [valid, invalid, decoded] = [good, bad, ...decodedForm, good].map(at)
    expect([V.check(schema, valid), V.check(schema, invalid)]).toEqual([true, false])
    expect([...V.issues(schema, valid)]).toEqual([])
    const [issue] = V.issues(schema, invalid)
    expect(issue.instancePath.startsWith(path)).toBe(true)
    expect(issue.message).toMatch(/^must /)
    for (const operation of ['clean', 'defaults', 'convert', 'repair'])
      expect(V[operation](schema, valid)).toEqual(valid)
    expect(V.decode(schema, valid)).toEqual(decoded)
    expect(V.parse(schema, valid)).toEqual(decoded)
    expect(V.encode(schema, decoded)).toEqual(valid)
    expect(V.check(schema, V.create(schema))).toBe(true)
    expect(V.check(schema, V.repair(schema, invalid))).toBe(true)
    const written = V.toJsonSchema(schema)
    deepStrictEqual(written, JSON.parse(JSON.stringify(written)))
    if (json.some(([each]) => each === name))
      expect([V.check(written, valid), V.check(written, invalid)]).toEqual([true, false])
  })
})
