import fc from 'fast-check'

// Schemas, small edits of them, and values, all from so few words that they often meet.

const KEYS = ['a', 'b', 'xa']
const SCALARS = [null, true, false, -1, 0, 0.5, 1, 2, 3, 4, '', 'a', 'ab', 'b', 'abc', '2030-01-31']
const key = fc.constantFrom(...KEYS)
const scalar = fc.constantFrom(...SCALARS)
const small = fc.integer({ min: 0, max: 3 })

const typed = (type, keywords) =>
  fc
    .subarray(Object.keys(keywords), { maxLength: 2 })
    .chain((names) =>
      fc.record(
        { type, ...Object.fromEntries(names.map((name) => [name, keywords[name]])) },
        { noNullPrototype: true },
      ),
    )

const leaf = fc.oneof(
  fc.constantFrom(
    {},
    { type: 'null' },
    { type: 'boolean' },
    { type: ['string', 'null'] },
    { not: {} },
    { type: 'object' },
  ),
  typed(fc.constantFrom('number', 'integer'), {
    minimum: small,
    maximum: small,
    exclusiveMinimum: small,
    exclusiveMaximum: small,
    multipleOf: fc.constantFrom(0.5, 1, 2),
  }),
  typed(fc.constant('string'), {
    minLength: small,
    maxLength: small,
    pattern: fc.constantFrom('^a', 'b$'),
    format: fc.constantFrom('date', 'password'),
  }),
  scalar.map((value) => ({ const: value })),
  fc.uniqueArray(scalar, { minLength: 1, maxLength: 4 }).map((values) => ({ enum: values })),
)

const rarely = (arbitrary) => fc.oneof({ weight: 5, arbitrary: fc.constant({}) }, { weight: 1, arbitrary })
const joined = (...parts) => fc.tuple(...parts).map((each) => Object.assign({}, ...each))
const one = (keyword, arbitrary) => arbitrary.map((value) => ({ [keyword]: value }))

function objectOf(inner) {
  return joined(
    fc
      .dictionary(key, inner, { noNullPrototype: true })
      .chain((properties) =>
        fc.subarray(Object.keys(properties)).map((required) => ({ type: 'object', properties, required })),
      ),
    rarely(one('additionalProperties', fc.oneof(fc.boolean(), inner))),
    rarely(
      one(
        'patternProperties',
        fc.dictionary(fc.constantFrom('^x', 'a$', '^(.*)$'), inner, { maxKeys: 1, noNullPrototype: true }),
      ),
    ),
    rarely(
      fc.oneof(
        one('minProperties', small),
        one('maxProperties', small),
        one('propertyNames', one('enum', fc.subarray(KEYS, { minLength: 1 }))),
      ),
    ),
  )
}

/** `below` may refer to the root, which only a key or an item may do. */
function schemaOf(depth) {
  if (depth === 0) return leaf
  const beside = schemaOf(depth - 1)
  const below = fc.oneof({ weight: 6, arbitrary: beside }, { weight: 1, arbitrary: fc.constant({ $ref: '#' }) })
  const several = (inner) => fc.array(inner, { minLength: 2, maxLength: 3 })
  const sizes = rarely(
    fc.oneof(one('minItems', small), one('maxItems', small), fc.constant({ uniqueItems: true }), one('contains', leaf)),
  )
  return fc.oneof(
    { weight: 3, arbitrary: leaf },
    { weight: 4, arbitrary: objectOf(below) },
    {
      weight: 2,
      arbitrary: joined(
        below.map((items) => ({ type: 'array', items })),
        sizes,
      ),
    },
    {
      weight: 1,
      arbitrary: joined(
        several(below).map((items) => ({ type: 'array', items })),
        one('additionalItems', fc.oneof(fc.boolean(), below)),
        sizes,
      ),
    },
    { weight: 3, arbitrary: one('anyOf', several(beside)) },
    { weight: 1, arbitrary: one('oneOf', several(beside)) },
    {
      weight: 2,
      arbitrary: joined(
        one('allOf', several(objectOf(leaf))),
        rarely(one('unevaluatedProperties', fc.oneof(fc.constant(false), leaf))),
      ),
    },
    {
      weight: 1,
      arbitrary: fc.oneof(
        one('allOf', several(beside)),
        one('not', leaf),
        joined(one('if', leaf), one('then', beside), one('else', leaf)),
      ),
    },
  )
}

const MAPS = ['properties', 'patternProperties']
const NESTED = ['items', 'anyOf', 'oneOf', 'allOf', 'not', 'then', 'additionalProperties']

function* subschemasOf(schema) {
  if (typeof schema !== 'object') return
  yield schema
  const children = [
    ...MAPS.flatMap((keyword) => Object.values(schema[keyword] ?? {})),
    ...NESTED.flatMap((keyword) => schema[keyword] ?? []),
  ]
  for (const child of children) yield* subschemasOf(child)
}

const replace = (target, by) => {
  for (const keyword of Object.keys(target)) delete target[keyword]
  Object.assign(target, by)
}

/** Edits that keep a schema's shape, and so come closest to being safe. */
const NUDGES = [
  (target, _other, pick) => {
    const size = { string: 'Length', array: 'Items', object: 'Properties' }[target.type] ?? 'imum'
    target[`${pick & 1 ? 'min' : 'max'}${size}`] = (pick >> 1) % 3
  },
  (target, _other, pick) => {
    const keys = Object.keys(target.properties ?? {}).filter((name) => !target.required?.includes(name))
    if (keys.length > 0) target.required = [...(target.required ?? []), keys[pick % keys.length]]
  },
]

const EDITS = [
  ...NUDGES,
  ...NUDGES,
  (target, other) => replace(target, other),
  (target, other) => replace(target, { anyOf: [{ ...target }, other] }),
  (target, other) => replace(target, { allOf: [{ ...target }, other] }),
  (target, other) => Object.assign(target, other),
  (target, _other, pick) => delete target[Object.keys(target)[pick % Object.keys(target).length]],
  (target, _other, pick) => Object.assign(target, { required: KEYS.filter((_, index) => pick & (1 << index)) }),
  (target, other, pick) => Object.assign(target, { properties: { ...target.properties, [KEYS[pick % 3]]: other } }),
  (target, _other, pick) => delete target.properties?.[KEYS[pick % 3]],
]

/** A schema and an edited copy of it, in either order. */
export const schemaPair = fc
  .tuple(
    schemaOf(2),
    fc.array(fc.tuple(fc.nat(), fc.constantFrom(...EDITS), leaf, fc.nat()), { minLength: 1, maxLength: 2 }),
    fc.boolean(),
  )
  .map(([schema, edits, isSwapped]) => {
    const copy = (value) => JSON.parse(JSON.stringify(value))
    const edited = copy(schema)
    for (const [where, edit, other, pick] of edits) {
      const targets = [...subschemasOf(edited)].filter((each) => !each.$ref)
      edit(targets[where % targets.length], copy(other), pick)
    }
    return isSwapped ? [edited, copy(schema)] : [copy(schema), edited]
  })

function anyValue(depth) {
  if (depth === 0) return scalar
  const inner = anyValue(depth - 1)
  return fc.oneof(
    scalar,
    fc.array(inner, { maxLength: 3 }),
    fc.dictionary(fc.constantFrom(...KEYS, 'z'), inner, { maxKeys: 3, noNullPrototype: true }),
  )
}

export const VALUES = [
  ...SCALARS,
  ...KEYS.flatMap((name) => SCALARS.map((value) => ({ [name]: value }))),
  ...SCALARS.map((value) => [value]),
  ...[1, 2, 3].flatMap((depth) => fc.sample(anyValue(depth), { seed: depth, numRuns: 500 })),
]
