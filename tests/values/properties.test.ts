// Vitest's comparisons trip over a key named `constructor`.
import { deepStrictEqual } from 'node:assert'
import * as V from '@methodbox/value'
import { Ajv } from 'ajv'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { frozen, model, smallJson, spoiled, unruly, withSecrets } from './generated.fixture.js'

const seed = Number(process.env.SEED ?? 20_261_220)
const holds = (numRuns, ...property) => fc.assert(fc.property(...property), { seed, numRuns, endOnFailure: true })

// Every input is frozen, so an operation that changed one would throw.
const valid = model.chain(({ schema, decoded, wire }) =>
  decoded.map((value) => ({ schema, decoded: frozen(value), value: frozen(wire(value)) })),
)
const nearlyValid = fc
  .tuple(valid, fc.nat(6), fc.option(smallJson, { nil: undefined }))
  .map(([{ schema, value }, nth, replacement]) => ({ schema, value: frozen(spoiled(value, nth, replacement)) }))
const anything = fc
  .tuple(unruly, fc.array(smallJson.map(frozen), { minLength: 12, maxLength: 12 }))
  .map(([schema, values]) => ({ schema: JSON.parse(JSON.stringify(schema)), values }))

describe('over generated schemas', () => {
  test('encode gives the wire form, and decode gives the value back', () => {
    holds(200, valid, ({ schema, decoded, value }) => {
      deepStrictEqual(V.encode(schema, decoded), value)
      deepStrictEqual(V.decode(schema, value), decoded)
      // The first few are written by `JSON.stringify`.
      const [inspection, encoded] = [V.inspect(schema), V.encode(schema, decoded)]
      const texts = new Set(Array.from({ length: 20 }, () => inspection.stringifyEncoded(encoded)))
      for (const text of texts) deepStrictEqual(JSON.parse(text), value)
    })
  })

  test('encode and clean let no undeclared key through', () => {
    holds(200, valid, ({ schema, decoded, value }) => {
      deepStrictEqual(V.encode(schema, frozen(withSecrets(decoded))), value)
      deepStrictEqual(V.clean(schema, frozen(withSecrets(value))), value)
    })
  })

  test('create and repair give valid values, and repair keeps a valid one', () => {
    holds(150, nearlyValid, ({ schema, value }) => {
      expect(V.check(schema, V.create(schema))).toBe(true)
      const repaired = V.repair(schema, value)
      expect(V.check(schema, repaired)).toBe(true)
      deepStrictEqual(V.repair(schema, repaired), V.defaults(schema, repaired))
    })
  })

  test('issues is empty exactly when check is true, and parse throws nothing but its own error', () => {
    holds(200, nearlyValid, ({ schema, value }) => {
      expect([...V.issues(schema, value)].length === 0).toBe(V.check(schema, value))
      if (V.check(schema, value)) deepStrictEqual(V.convert(schema, value), value)
      expect(V.compile(schema)['~standard'].validate(value).issues?.length).not.toBe(0)
    })
  })

  test('check agrees with stock Ajv where branches overlap, and issues agrees with check', () => {
    const ajv = new Ajv({ strict: false, validateSchema: false, allErrors: true })
    holds(200, anything, ({ schema, values }) => {
      for (const value of values) {
        const found = [...V.issues(schema, value)]
        expect([V.check(schema, value), found.length === 0]).toEqual(Array(2).fill(ajv.validate(schema, value)))
        expect(found.filter(({ keyword }) => keyword.startsWith('unevaluated'))).toEqual([])
      }
    })
  })

  test('clean is idempotent, and never makes a valid value invalid', () => {
    const behaves = (schema, value) => {
      const cleaned = V.clean(schema, value)
      deepStrictEqual(V.clean(schema, cleaned), cleaned)
      if (V.check(schema, value)) expect(V.check(schema, cleaned)).toBe(true)
    }
    holds(150, nearlyValid, ({ schema, value }) => behaves(schema, frozen(withSecrets(value))))
    holds(200, anything, ({ schema, values }) => {
      for (const value of values) behaves(schema, value)
    })
  })
})

describe('over arbitrary values', () => {
  const key = fc.oneof(fc.constantFrom('a', 'b', 'a/b', 'a~1b', '__proto__', '-', '0', ''), fc.string())
  const value = fc
    .anything({
      key,
      maxDepth: 3,
      withDate: true,
      withMap: true,
      withSet: true,
      withBigInt: true,
      withTypedArray: true,
    })
    .map(frozen)

  /** An equal value, built in the opposite order. */
  function mirrored(given) {
    if (Array.isArray(given)) return given.map(mirrored)
    if (given instanceof Map || given instanceof Set) return new given.constructor(mirrored([...given]).reverse())
    if (Object.getPrototypeOf(Object(given)) !== Object.prototype || given == null)
      return given === 0 ? -given : structuredClone(given)
    return Object.fromEntries(mirrored(Object.entries(given)).reverse())
  }

  test('patch(a, diff(a, b)) equals b', () => {
    holds(500, value, value, (a, b) => V.equal(V.patch(a, V.diff(a, b)), b))
    holds(500, smallJson.map(frozen), smallJson.map(frozen), (a, b) => {
      deepStrictEqual(V.patch(a, V.diff(a, b)), b)
      deepStrictEqual(V.mutate([V.clone(a)], V.diff([a], [b])), [b])
    })
  })

  test('equal values hash alike and have no diff', () => {
    holds(500, value, (a) => {
      for (const b of [mirrored(a), V.clone(a)])
        expect([V.equal(a, b), V.hash(b), V.diff(a, b)]).toEqual([true, V.hash(a), []])
    })
  })
})
