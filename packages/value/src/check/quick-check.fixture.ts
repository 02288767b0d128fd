import fc from 'fast-check'
import { Type } from '../index.js'

// Schemas of the keywords that the quick check knows, and a few that it does not, each with values that mostly fit.

/** What the user's own functions have been given, in order. */
export const calls: unknown[] = []

const noted =
  <Value>(name: string, work: (value: Value) => unknown) =>
  (value: Value) => {
    calls.push([name, typeof value === 'object' ? Object.keys(Object(value)) : value])
    return work(value)
  }

const coded = (schema: object) =>
  Type.Transform(Type.Unsafe(schema))
    .Decode(noted('decode', (value) => (value === 'ab' ? JSON.parse('refused') : value)))
    .Encode(noted('encode', (value) => (value === 7 ? JSON.parse('refused') : value)))

export const formats = { short: (text: string) => text.length < 3 }

const DAY = '2030-01-31T09:00:00Z'
const NUMBERS = [0, -0, 1, 2, 7, 0.5, -1, 2 ** 53, Number.NaN, Number.POSITIVE_INFINITY]
const TEXTS = ['', 'a', 'ab', 'abc', '😀', '😀😀', '1', DAY]

const junk = fc.constantFrom<unknown>(
  ...NUMBERS,
  ...TEXTS,
  null,
  undefined,
  true,
  1n,
  [],
  [1],
  {},
  { a: 1 },
  new Date(0),
  new Map(),
)

interface Model {
  readonly schema: object | boolean
  readonly value: fc.Arbitrary<unknown>
}

const model = (schema: object | boolean, value: fc.Arbitrary<unknown>): Model => ({
  schema,
  value: fc.oneof({ weight: 9, arbitrary: value }, { weight: 1, arbitrary: junk }),
})

/** None, one or two of these keywords. */
const someOf = (...keywords: object[]) =>
  fc.subarray(keywords, { maxLength: 2 }).map((some): object => Object.assign({}, ...some))

const scalar = (type: string, values: unknown[], ...keywords: object[]) =>
  someOf(
    ...keywords,
    { default: values[2] },
    { nullable: true },
    { type: undefined },
    { enum: values.slice(1, 4) },
  ).map((some) => model({ type, ...some }, fc.constantFrom(...values)))

const BOUNDS = [{ minimum: 1 }, { maximum: 2 }, { exclusiveMinimum: 0 }, { exclusiveMaximum: 7 }, { multipleOf: 2 }]
const OF_TEXT = [{ minLength: 1 }, { minLength: 2 }, { maxLength: 1 }, { pattern: '^a' }, { format: 'short' }]

const leaf = fc.oneof(
  scalar('integer', NUMBERS.slice(0, 8), ...BOUNDS),
  scalar('number', NUMBERS, ...BOUNDS),
  scalar('string', TEXTS, ...OF_TEXT),
  fc.constantFrom(
    model({ type: 'string', default: 'a' }, fc.constantFrom('b', undefined)),
    model({ type: 'integer', default: null }, fc.constantFrom(1, undefined)),
    model({ type: 'integer', default: noted('default', () => 1) }, fc.constantFrom(2, undefined)),
    model({ type: 'string', format: 'date-time' }, fc.constantFrom(DAY, new Date(0))),
    model({ type: ['boolean', 'null'] }, fc.constantFrom(true, null)),
    model({ anyOf: [{ const: 'a' }, { type: 'integer', const: 1 }], default: 1 }, fc.constantFrom('a', 1, undefined)),
    model({ const: { a: 1 } }, fc.constant({ a: 1 })),
    model(Type.Date(), fc.constant(new Date(0))),
    model(Type.Undefined(), fc.constant(undefined)),
    model({}, junk),
    model(false, fc.constant(undefined)),
  ),
)

const KEYS = ['a', 'b', 'c', '7', 'a"\\\n']
const key = fc.oneof({ weight: 12, arbitrary: fc.constantFrom(...KEYS) }, fc.constantFrom('__proto__', 'constructor'))

const withGetters = (entries: [string, unknown][]) =>
  Object.fromEntries(entries.map(([name, value]) => [name, { get: () => value, enumerable: true }]))

/** The ways in which an object may hold its keys. */
const holder = fc.oneof(
  { weight: 6, arbitrary: fc.constant(Object.fromEntries) },
  fc.constantFrom<(entries: [string, unknown][]) => object>(
    (entries) => Object.setPrototypeOf(Object.fromEntries(entries), null),
    (entries) => Object.create(Object.fromEntries(entries)),
    (entries) => Object.defineProperties({}, withGetters(entries)),
    (entries) =>
      Object.create(
        Object.defineProperties(
          class Row {}.prototype,
          withGetters(entries.filter(([name]) => name !== 'constructor')),
        ),
      ),
  ),
)

function objectOf(fields: [string, Model, boolean][], keywords: object): Model {
  const schema = {
    type: 'object',
    properties: Object.fromEntries(fields.map(([name, field]) => [name, field.schema])),
    required: fields.flatMap(([name, , isRequired]) => (isRequired ? name : [])),
    ...keywords,
  }
  const entries = fc.tuple(
    ...fields.map(([name, field]) => field.value.map((value): [string, unknown] => [name, value])),
  )
  const others = fc.oneof(fc.constant([]), fc.array(fc.tuple(key, junk), { maxLength: 1 }))
  const value = fc
    .tuple(holder, entries, others)
    .map(([hold, own, more]) => hold([...own.filter(([, each]) => each !== undefined), ...more]))
  return model(schema, value)
}

const listOf = (item: Model, keywords: object) =>
  model({ type: 'array', items: item.schema, ...keywords }, fc.array(item.value, { maxLength: 2 }))

const combined = (keyword: string, models: Model[]) =>
  model({ [keyword]: models.map(({ schema }) => schema) }, fc.oneof(...models.map(({ value }) => value)))

const tag = (literal: string): [string, Model, boolean] => [
  'tag',
  model({ const: literal }, fc.constant(literal)),
  true,
]

const WIDE = Array.from({ length: 9 }, (_, index): [string, Model, boolean] => [
  `k${index}`,
  model({}, fc.constant(1)),
  false,
])

const { any } = fc.letrec<{ any: Model; fields: [string, Model, boolean][]; object: Model }>((tie) => ({
  fields: fc.uniqueArray(fc.tuple(key, tie('any'), fc.boolean()), { maxLength: 3, selector: ([name]) => name }),
  object: fc
    .tuple(
      tie('fields'),
      fc.oneof(
        fc.constantFrom({}, { additionalProperties: false }),
        someOf(
          { additionalProperties: { type: 'number' } },
          { additionalProperties: false },
          { patternProperties: { '^[bc]': { type: ['string', 'number'] } } },
          { propertyNames: { maxLength: 1 } },
          { minProperties: 2 },
          { maxProperties: 1 },
          { dependencies: { a: ['b'] } },
          { required: ['c'] },
          { type: undefined },
          { default: {} },
        ),
      ),
    )
    .map((given) => objectOf(...given)),
  any: fc.oneof(
    { maxDepth: 3, depthSize: 'medium' },
    { weight: 3, arbitrary: leaf },
    { weight: 4, arbitrary: tie('object') },
    tie('fields').map((fields) => objectOf([...fields, ...WIDE], { additionalProperties: false })),
    fc
      .tuple(tie('any'), someOf({ minItems: 1 }, { maxItems: 1 }, { uniqueItems: true }, { default: [] }))
      .map((given) => listOf(...given)),
    fc.tuple(tie('any'), tie('any'), fc.boolean()).map(([one, other, additionalItems]) =>
      model(
        { items: [one.schema, other.schema], additionalItems },
        fc.tuple(one.value, other.value, junk, fc.nat(3)).map((items) => items.slice(0, items[3])),
      ),
    ),
    fc
      .tuple(fc.constantFrom('anyOf', 'anyOf', 'allOf', 'oneOf'), fc.array(tie('any'), { minLength: 1, maxLength: 2 }))
      .map((given) => combined(...given)),
    fc
      .tuple(tie('fields'), tie('fields'), leaf)
      .map(([left, right, other]) =>
        combined('anyOf', [objectOf([...left, tag('l')], {}), objectOf([...right, tag('r')], {}), other]),
      ),
    { weight: 2, arbitrary: tie('any').map(({ schema, value }) => ({ schema: coded({ allOf: [schema] }), value })) },
  ),
}))

/** A schema, written as a reference now and then, and values for it. */
export const sample = fc
  .tuple(
    fc.oneof(
      any,
      fc
        .array(fc.tuple(fc.constantFrom(...KEYS), any, fc.boolean()), { minLength: 1, maxLength: 2 })
        .map((fields) => objectOf(fields, {})),
    ),
    fc.boolean(),
  )
  .chain(([{ schema, value }, refers]) =>
    fc.record({
      schema: fc.constant(refers ? { $id: 'sample', allOf: [{ $ref: '#/$defs/it' }], $defs: { it: schema } } : schema),
      values: fc.array(value, { minLength: 6, maxLength: 6 }),
    }),
  )
