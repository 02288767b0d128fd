import * as codec from '@methodbox/codec'
import { Nullable, StringEnum, Type as T } from '@methodbox/core'
import { Kind, TypeRegistry } from '@sinclair/typebox'
import T1 from 'typebox'

export const ISO = '2030-01-31T09:00:00.000Z'
const { IsoDate } = codec
const DRAFT_2019 = 'https://json-schema.org/draft/2019-09/schema'
const DRAFT_2020 = 'https://json-schema.org/draft/2020-12/schema'

TypeRegistry.Set('Even', (_, value) => Number.isInteger(value) && value % 2 === 0)

const A = T.Object({ a: T.Number() })
const B = T.Object({ b: T.String() })
const User = T.Object({ id: T.Integer(), name: T.String(), born: IsoDate })
const Airport = T.Object({ code: T.String({ minLength: 3 }) }, { $id: 'Airport' })
const Paging = T.Object({ size: T.Integer({ default: 10 }), after: T.Optional(T.String()) }, { $id: 'Paging' })
const Tree = T.Recursive((This) => T.Object({ n: T.Integer(), below: T.Array(This) }), { $id: 'Tree' })
const Shop = T.Module({
  Order: T.Object({ at: IsoDate, lines: T.Array(T.Ref('Line')) }),
  Line: T.Object({ n: T.Integer({ default: 1 }), of: T.Optional(T.Ref('Order')) }),
})
const Cat = T.Object({ kind: T.Literal('cat'), lives: T.Integer() })
const Dog = T.Object({ kind: T.Literal('dog'), good: T.Boolean({ default: true }) })
const Date1 = T1.Codec(T1.String({ format: 'date-time' }))
  .Decode((text) => new Date(text))
  .Encode((date) => date.toISOString())
const Itself = { type: 'object', properties: {} }
Itself.properties.self = Itself
const leaf = { n: 2, below: [] }

/** What the schemas below need of the model. */
export const scope = {
  refs: [Airport, T.Object({ to: T.Ref('Airport') }, { $id: 'https://example.com/leg.json' })],
  formats: { shout: /^[A-Z]+$/ },
}

/** By name: a schema, values that the server must take, and values that it must refuse. */
// biome-ignore format: a table
export const kinds = {
  anything: [T.Any(), [1, null, { a: [] }], []],
  object: [User, [{ id: 1, name: 'n', born: ISO }], [{ id: 1 }, { id: 1.5, name: 'n', born: ISO }]],
  closedObject: [T.Object({ a: T.Number() }, { additionalProperties: false }), [{ a: 1 }], [{ a: 1, b: 'x' }]],
  openObject: [T.Object({ a: T.Number() }, { additionalProperties: T.String() }), [{ a: 1, b: 'x' }], [{ a: 1, b: 2 }]],
  emptyObject: [T.Object({}), [{}], ['text']],
  optional: [T.Object({ a: T.ReadonlyOptional(T.Number()) }), [{}, { a: 1 }], [{ a: 'x' }]],
  someKey: [T.Object({ a: T.Optional(T.Number()) }, { minProperties: 1 }), [{ a: 1 }], [{}]],
  defaults: [T.Object({ a: T.Number({ default: 1 }), page: Paging }), [{ page: {} }], [{ a: 1 }]],
  named: [Paging, [{}, { size: 3 }], [{ size: 'x' }]],
  namedTwice: [T.Object({ from: Airport, to: Airport }), [{ from: { code: 'OSL' }, to: { code: 'LIS' } }], [{ from: { code: 'OSL' }, to: { code: 'L' } }]],
  oneIdTwoSchemas: [T.Object({ a: T.Number({ $id: 'Twin' }), b: T.String({ $id: 'Twin' }) }), [{ a: 1, b: 'x' }], [{ a: 1, b: 2 }]],
  oneIdElsewhere: [T.Object({ code: T.Integer() }, { $id: 'Airport' }), [{ code: 1 }], [{ code: 'OSL' }]],
  ourOwnName: [T.Object({ a: T.Number() }, { $id: 'Problem' }), [{ a: 1 }], [{}]],
  array: [T.Array(T.Integer(), { minItems: 1, uniqueItems: true }), [[1, 2]], [[], [1, 1], [1.5]]],
  contains: [T.Array(T.Number(), { contains: T.Literal(7) }), [[1, 7]], [[1]]],
  tuple: [T.Tuple([T.String(), IsoDate]), [['a', ISO]], [['a'], ['a', ISO, 1], [ISO, 'a']]],
  emptyTuple: [T.Tuple([]), [[]], [[1]]],
  tupleDefault: [T.Tuple([T.String(), T.Integer({ default: 1 })]), [['a'], ['a', 2]], [[], ['a', 'b']]],
  record: [T.Record(T.String(), T.Number()), [{ a: 1 }], [{ 'a\nb': 'x' }]],
  recordByNumber: [T.Record(T.Integer(), T.Boolean()), [{ 7: true }], [{ 7: 1 }]],
  union: [T.Union([A, B]), [{ a: 1 }, { b: 'x' }], [{}]],
  tagged: [T.Union([Cat, Dog]), [{ kind: 'cat', lives: 9 }, { kind: 'dog' }], [{ kind: 'cat', good: true }]],
  nullable: [Nullable(IsoDate), [null, ISO], ['today']],
  intersection: [T.Intersect([A, B]), [{ a: 1, b: 'x' }], [{ a: 1 }]],
  closedIntersection: [T.Intersect([A, B], { unevaluatedProperties: false }), [{ a: 1, b: 'x' }], [{ a: 1, b: 'x', c: 1 }]],
  defaultBeside: [T.Intersect([A, T.Object({ a: T.Number({ default: 1 }) })]), [{}], [{ a: 'x' }]],
  composite: [T.Composite([A, B]), [{ a: 1, b: 'x' }], [{ b: 'x' }]],
  enum: [T.Enum({ A: 1, B: 'b' }), [1, 'b'], [2]],
  stringEnum: [StringEnum(['a', 'b']), ['a'], ['c']],
  const: [T.Const({ a: [1, 'x'] }), [{ a: [1, 'x'] }], [{ a: [2, 'x'] }]],
  template: [T.TemplateLiteral([T.Literal('id-'), T.Number()]), ['id-12'], ['id-x']],
  regExp: [T.RegExp(/^ab+$/), ['abb'], ['b']],
  loosePattern: [T.String({ pattern: '^[\\w-\\.]+\\@x$' }), ['a-b.c@x'], ['a b@x']],
  unicodePattern: [T.String({ pattern: '^\\p{L}+$' }), ['été'], ['1']],
  ownFormat: [T.String({ format: 'shout' }), ['HEY'], ['hey']],
  not: [T.Intersect([T.Number(), T.Not(T.Literal(0))]), [1], [0]],
  never: [T.Object({ a: T.Optional(T.Never()) }), [{}], [{ a: 1 }]],
  partial: [T.Partial(User), [{ born: ISO }], [{ id: 'x' }]],
  required: [T.Required(T.Partial(A)), [{ a: 1 }], [{}]],
  pick: [T.Pick(User, ['born']), [{ born: ISO }], [{}]],
  omit: [T.Omit(User, ['born', 'name']), [{ id: 1 }], [{}]],
  index: [T.Index(User, ['id', 'name']), ['n', 1], [null]],
  keyOf: [T.KeyOf(User), ['born'], ['died']],
  extends: [T.Extends(T.Literal(1), T.Number(), T.Boolean(), T.Null()), [true], [null]],
  unsafe: [T.Unsafe({ type: 'string', minLength: 2 }), ['ab'], ['a']],
  reference: [T.Ref('https://example.com/leg.json'), [{ to: { code: 'OSL' } }], [{ to: { code: 'L' } }]],
  recursive: [Tree, [{ n: 1, below: [leaf] }], [{ n: 1, below: [{}] }]],
  recursiveTwice: [T.Tuple([Tree, Tree]), [[leaf, leaf]], [[leaf, { n: 1, below: [1] }]]],
  recursiveUnion: [T.Recursive((This) => T.Union([T.Array(This), T.Integer()])), [[1, [2]]], [[1, ['x']]]],
  containsItself: [Itself, [{ self: { self: {} } }], [{ self: { self: 1 } }]],
  module: [Shop.Import('Order'), [{ at: ISO, lines: [{ of: { at: ISO, lines: [] } }] }], [{ at: ISO, lines: [{ of: {} }] }]],
  dates: [T.Tuple([codec.DateOnly, codec.UnixTime, codec.EpochMillis, codec.FlexibleDate]), [['2030-01-31', 1, 2, 3]], [[ISO, 1, 2, 3]]],
  bigInt: [codec.BigIntString, ['-12'], [12]],
  bytes: [codec.Base64Bytes, ['AQID'], ['*']],
  url: [codec.UrlString, ['https://example.com/'], ['/']],
  jsonString: [codec.JsonString(Tree), [JSON.stringify(leaf)], [leaf]],
  map: [codec.MapOf(IsoDate, codec.SetOf(T.Integer())), [[[ISO, [1, 2]]]], [[[ISO, [1, 1]]], [[ISO]]]],
  v1Object: [T1.Object({ at: T1.Optional(Date1), n: T1.Integer({ default: 1 }) }), [{ at: ISO }], [{ at: 1 }]],
  v1Cyclic: [T1.Cyclic({ Link: T1.Object({ at: Date1, next: T1.Optional(T1.Ref('Link')) }) }, 'Link'), [{ at: ISO, next: { at: ISO } }], [{ at: ISO, next: {} }]],
  v1Record: [T1.Record(T1.String(), T1.Number()), [{ a: 1 }], [{ a: 'x' }]],
  v1Tuple: [T1.Tuple([T1.Enum(['a', 1]), T1.String({ pattern: /^b$/ })]), [[1, 'b']], [[2, 'b'], [1, 'b', 1], [1, 'c']]],
  draft4Bounds: [{ type: 'integer', nullable: true, minimum: 0, exclusiveMinimum: true }, [null, 1], [0]],
  draft7: [{ type: 'array', items: [{ $ref: '#/definitions/n', maximum: 0 }], additionalItems: { $ref: '#/definitions/n', nullable: true }, definitions: { n: { type: 'number' } } }, [[1, null, 2]], [[null], [1, 'x']]],
  dependencies: [{ type: 'object', properties: { a: {}, b: {}, c: {} }, dependencies: { a: ['b'], c: { required: ['a'] } } }, [{ a: 1, b: 2, c: 3 }], [{ a: 1 }, { c: 1 }]],
  booleans: [{ type: 'object', properties: { a: true, b: { $ref: '#/definitions/no' } }, definitions: { no: false } }, [{ a: 1 }], [{ b: 'x' }]],
  conditional: [{ type: 'object', properties: { a: { type: 'number' } }, required: ['a'], if: { properties: { a: { const: 1 } } }, else: { properties: { b: { type: 'string' } }, required: ['b'] } }, [{ a: 1 }, { a: 2, b: 'x' }], [{ a: 2 }]],
  oneOf: [{ oneOf: [{ type: 'integer' }, { type: 'number', minimum: 2 }] }, [1, 2.5], [3]],
  draft2019: [{ $schema: DRAFT_2019, $recursiveAnchor: true, type: 'object', properties: { a: {}, b: {}, self: { $recursiveRef: '#' } }, dependentRequired: { a: ['b'] } }, [{ self: { a: 1, b: 2 } }], [{ self: { a: 1 } }]],
  draft2020: [{ $schema: DRAFT_2020, type: 'array', prefixItems: [{ $ref: '#word', minLength: 2 }], items: { type: 'integer' }, $defs: { word: { $anchor: 'word', type: 'string' } } }, [['ab', 1]], [['a'], ['ab', 'c']]],
  customKind: [T.Unsafe({ [Kind]: 'Even', type: 'even' }), [2], [3]],
  refinement: [T1.Refine(T1.String(), (text) => text.length === 1, () => 'must be one letter'), ['a'], ['ab']],
  flags: [T.RegExp(/^a$/i), ['A'], ['b']],
  v1Flags: [T1.String({ pattern: /^a$/i }), ['A'], ['b']],
}

/** The methods whose documents admit more than the server does, each for a reason that the manual gives. */
export const LOOSER = [
  ...['bytes', 'url', 'jsonString', 'customKind', 'refinement', 'flags', 'v1Flags'].flatMap((kind) => [
    `whole.${kind}`,
    `part.${kind}`,
  ]),
  'part.someKey',
  'whole.conditional',
]
