import { BigIntString, IsoDate } from '@methodbox/codec'
import { Nullable, Type } from '@methodbox/value'
import fc from 'fast-check'

// Generated schemas, each with generators of its values that owe nothing to the code under test.
// `decoded` makes values as a handler has them, and `wire` turns one into what travels.

const same = (value) => value
const leaf = (schema, decoded, wire = same) => ({ schema, decoded, wire })
const mapFields = (object, map) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value, key)]))
const plain = (arbitrary) => arbitrary.map((object) => ({ ...object }))

const dates = fc.date({
  min: new Date('0001-01-01T00:00:00Z'),
  max: new Date('9999-12-31T00:00:00Z'),
  noInvalidDate: true,
})
const key = fc.constantFrom('a', 'b', 'c', 'a/b', 'x~1', 'constructor', 'valueOf', '', '7', 'line\nbreak')

const leaves = fc.oneof(
  fc.constantFrom(
    leaf(Type.Boolean(), fc.boolean()),
    leaf(Type.Null(), fc.constant(null)),
    leaf(
      Type.Number({ exclusiveMinimum: 0, exclusiveMaximum: 1 }),
      fc.integer({ min: 1, max: 99 }).map((n) => n / 100),
    ),
    leaf(Type.String({ pattern: '^[x-z]{2}$' }), fc.constantFrom('xy', 'zz')),
    leaf(Type.String({ default: 'word', pattern: '^w' }), fc.constantFrom('w', 'wide')),
    leaf(IsoDate, dates, (date) => date.toISOString()),
    leaf(BigIntString, fc.bigInt(), String),
  ),
  fc.tuple(fc.integer({ min: 2, max: 50 }), fc.integer({ min: 1, max: 7 })).map(([least, step]) =>
    leaf(
      Type.Integer({ minimum: least, multipleOf: step }),
      fc.integer({ min: least, max: 999 }).map((n) => n * step),
    ),
  ),
  fc.constantFrom('p', 'q', 1, true).map((literal) => leaf(Type.Literal(literal), fc.constant(literal))),
)

function objectOf(fields, options = {}) {
  const requiredKeys = Object.keys(fields).filter((name) => !fields[name].optional)
  return {
    schema: Type.Object(
      mapFields(fields, ({ model, optional }) => (optional ? Type.Optional(model.schema) : model.schema)),
      options,
    ),
    decoded: plain(
      fc.record(
        mapFields(fields, ({ model }) => model.decoded),
        { requiredKeys },
      ),
    ),
    wire: (value) => mapFields(value, (field, name) => fields[name].model.wire(field)),
  }
}

const required = (model) => ({ model, optional: false })
const tagOf = (tag) => required(leaf(Type.Literal(tag), fc.constant(tag)))

/** Two objects in a union, told apart by a tag or by a key that only one of them has. */
function eitherOf([left, right, isTagged]) {
  const sides = isTagged
    ? [objectOf({ ...left, tag: tagOf('l') }), objectOf({ ...right, tag: tagOf('r') })]
    : [objectOf({ ...left, left: tagOf('l') }), objectOf({ ...right, tag: tagOf('r') })]
  return {
    schema: Type.Union(sides.map((side) => side.schema)),
    decoded: fc.oneof(...sides.map((side) => side.decoded)),
    wire: (value) => sides[value.tag === 'r' ? 1 : 0].wire(value),
  }
}

function withId([inner, id]) {
  return {
    schema: Type.Intersect([Type.Object({ id: id.schema }), inner.schema]),
    decoded: fc.tuple(inner.decoded, id.decoded).map(([value, id]) => ({ ...value, id })),
    wire: ({ id: given, ...value }) => ({ ...inner.wire(value), id: id.wire(given) }),
  }
}

function chainOf(item) {
  const wire = ({ item: given, next }) => ({ item: item.wire(given), next: next && wire(next) })
  return {
    schema: Type.Recursive((This) => Type.Object({ item: item.schema, next: Nullable(This) }), { $id: 'Chain' }),
    decoded: fc
      .array(item.decoded, { minLength: 1, maxLength: 3 })
      .map((items) => items.reduce((next, item) => ({ item, next }), null)),
    wire,
  }
}

export const { model } = fc.letrec((tie) => ({
  fields: fc.dictionary(key, fc.record({ model: tie('model'), optional: fc.boolean() }), { maxKeys: 3 }),
  either: fc.tuple(tie('fields'), tie('fields'), fc.boolean()).map(eitherOf),
  model: fc.oneof(
    { maxDepth: 3, depthSize: 'large' },
    leaves,
    fc.tuple(tie('fields'), fc.constantFrom({}, { additionalProperties: false })).map((given) => objectOf(...given)),
    tie('either'),
    fc
      .tuple(
        fc.oneof(
          tie('either'),
          tie('fields').map((fields) => objectOf(fields)),
        ),
        leaves,
      )
      .map(withId),
    tie('model').map(chainOf),
    tie('model').map((item) =>
      leaf(Nullable(item.schema), fc.option(item.decoded), (value) => (value === null ? null : item.wire(value))),
    ),
    fc
      .tuple(tie('model'), fc.nat(2))
      .map(([item, minItems]) =>
        leaf(
          Type.Array(item.schema, { minItems }),
          fc.array(item.decoded, { minLength: minItems, maxLength: 3 }),
          (items) => items.map(item.wire),
        ),
      ),
    fc
      .array(tie('model'), { maxLength: 2 })
      .map((items) =>
        leaf(Type.Tuple(items.map((item) => item.schema)), fc.tuple(...items.map((item) => item.decoded)), (values) =>
          values.map((value, index) => items[index].wire(value)),
        ),
      ),
    tie('model').map((item) => ({
      schema: Type.Record(Type.String(), item.schema),
      decoded: plain(
        fc.dictionary(
          key.map((name) => `#${name}`),
          item.decoded,
          { maxKeys: 2, minKeys: 1 },
        ),
      ),
      wire: (value) => mapFields(value, item.wire),
    })),
  ),
}))

/** Schemas whose branches overlap and whose keywords look at undeclared keys. They have no generators of values. */
export const { unruly } = fc.letrec((tie) => ({
  unruly: fc.oneof(
    { maxDepth: 3, depthSize: 'large' },
    fc.constantFrom(
      {},
      { type: 'integer' },
      { type: 'string', default: 'a' },
      { enum: [1, 'a', { a: 1 }] },
      { type: ['null', 'object'] },
    ),
    fc.record(
      {
        properties: fc.dictionary(fc.constantFrom('a', 'b', 'c'), tie('unruly'), { maxKeys: 2 }),
        required: fc.subarray(['a', 'b'], { maxLength: 1 }),
        additionalProperties: fc.boolean(),
        minProperties: fc.nat(2),
        dependencies: fc.constant({ a: ['c'] }),
      },
      { requiredKeys: ['properties'] },
    ),
    fc.record(
      { items: tie('unruly'), uniqueItems: fc.boolean(), contains: tie('unruly') },
      { requiredKeys: ['items'] },
    ),
    ...['anyOf', 'oneOf', 'allOf'].map((keyword) =>
      fc.tuple(tie('unruly'), tie('unruly')).map((both) => ({ [keyword]: both })),
    ),
    fc.tuple(tie('unruly'), tie('unruly')).map(([schema, not]) => ({ allOf: [schema], not })),
    fc
      .tuple(tie('unruly'), tie('unruly'), tie('unruly'))
      .map((parts) => Object.fromEntries(['if', 'then', 'else'].map((name, index) => [name, parts[index]]))),
  ),
}))

export const { smallJson } = fc.letrec((tie) => ({
  smallJson: fc.oneof(
    { maxDepth: 3, depthSize: 'large' },
    fc.constantFrom(1, 2, 'a', '1', null),
    fc.array(tie('smallJson'), { maxLength: 3 }),
    plain(fc.dictionary(fc.constantFrom('a', 'b', 'c', 'd'), tie('smallJson'))),
    plain(fc.dictionary(fc.constantFrom('a', 'b', 'c', 'd'), fc.constantFrom(1, 'a'))),
  ),
}))

const isFields = (value) =>
  value !== null && typeof value === 'object' && Object.getPrototypeOf(value) === Object.prototype

/** The value with a secret in each of its objects that is not a record. */
export function withSecrets(value) {
  if (Array.isArray(value)) return value.map(withSecrets)
  if (!isFields(value)) return value
  return { ...mapFields(value, withSecrets), ...(Object.keys(value)[0]?.[0] !== '#' && { secret: 's' }) }
}

/** The value with its nth part replaced, or removed if the replacement is undefined. */
export function spoiled(value, nth, replacement) {
  let count = 0
  const visit = (part) => {
    if (count++ === nth) return replacement
    return Array.isArray(part) ? part.map(visit) : isFields(part) ? mapFields(part, visit) : part
  }
  return JSON.parse(JSON.stringify(visit(value)) ?? 'null')
}

export function frozen(value) {
  if (Array.isArray(value) || isFields(value)) for (const part of Object.values(Object.freeze(value))) frozen(part)
  return value
}
