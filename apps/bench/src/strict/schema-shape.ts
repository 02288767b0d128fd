import { type TProperties, Type } from '@sinclair/typebox'
import { type Random, times } from '../work/random.js'
import { Closed, type Shape } from './shape.js'

const Count = Type.Optional(Type.Integer({ minimum: 0 }))
const Bound = Type.Optional(Type.Number())
const Text = Type.Optional(Type.String())

const Described = (properties: TProperties) => Closed({ ...properties, title: Text, description: Text })
const Typed = (type: string, properties: TProperties = {}) => Described({ type: Type.Literal(type), ...properties })

const schema = Type.Recursive((This) =>
  Type.Union([
    Typed('null'),
    Typed('boolean', { default: Type.Optional(Type.Boolean()) }),
    Typed('integer', { minimum: Bound, maximum: Bound, multipleOf: Bound }),
    Typed('number', { minimum: Bound, maximum: Bound }),
    Typed('string', { minLength: Count, maxLength: Count, pattern: Text, format: Text }),
    Typed('array', { items: This, minItems: Count, maxItems: Count }),
    Typed('array', { prefixItems: Type.Array(This) }),
    Typed('object', { properties: Type.Record(Type.String(), This), required: Type.Array(Type.String()) }),
    Described({ enum: Type.Array(Type.Union([Type.String(), Type.Number()])) }),
    Described({ $ref: Type.String() }),
    Described({ anyOf: Type.Array(This) }),
    Described({ allOf: Type.Array(This) }),
    Described({ not: This }),
  ]),
)

function makeLeaf(random: Random): object {
  return random.pick([
    { type: 'null' },
    { type: 'boolean', default: true },
    { type: 'integer', minimum: random.below(9), multipleOf: 2 },
    { type: 'number', maximum: random.below(999) / 8 },
    { type: 'string', maxLength: random.below(99), description: random.word() },
    { enum: [random.word(), random.word(), random.below(9)] },
    { $ref: `#/$defs/${random.word()}` },
  ])
}

function makeObject(random: Random, depth: number): object {
  const keys = times(3 + random.below(3), () => random.word())
  const properties = Object.fromEntries(keys.map((key) => [key, makeSchema(random, depth - 1)]))
  return { type: 'object', title: random.word(), properties, required: keys.slice(1) }
}

function makeSchema(random: Random, depth: number): object {
  if (depth === 0) return makeLeaf(random)
  const inner = () => makeSchema(random, depth - 1)
  return random.pick([
    () => makeLeaf(random),
    () => makeObject(random, depth),
    () => ({ type: 'array', items: inner(), minItems: 1 }),
    () => ({ type: 'array', prefixItems: times(2, inner) }),
    () => ({ anyOf: times(3, inner) }),
    () => ({ allOf: times(2, inner) }),
    () => ({ not: inner() }),
  ])()
}

export const schemaOfSchemas: Shape = { title: 'Schema of schemas', schema, make: (random) => makeObject(random, 3) }
