import { deepStrictEqual } from 'node:assert'
import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { compile, Type, ValidationError } from '../index.js'
import { treeOf } from '../tree/tree.js'
import { parseMode } from './input-check.js'
import { checkFor } from './judge.js'
import { calls, formats, sample } from './quick-check.fixture.js'
import { quickCheck } from './quick-check.js'

const seed = Number(process.env.SEED ?? 20_261_221)
const numRuns = Number(process.env.FUZZ_RUNS ?? 60)
const holds = (predicate) => fc.assert(fc.property(sample, predicate), { seed, numRuns, endOnFailure: true })

test('the quick check gives the verdict that Ajv gives', () => {
  const verdicts = { true: 0, false: 0 }
  holds(({ schema, values }) => {
    const { root } = treeOf(schema, { formats })
    const accepts = quickCheck(root)
    for (const value of accepts ? values : []) {
      expect(accepts(value)).toBe(checkFor(root)(value))
      verdicts[accepts(value)]++
    }
  })
  expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(numRuns)
})

/** All that can be seen of each operation: its result or its issues, and the calls of the schema's own functions. */
function outcomes(schema, values) {
  const { parse, decode, encode } = compile(schema, { formats })
  const attempt = (operation, it) => {
    calls.length = 0
    try {
      const result = operation({ it })
      return { result, order: Object.keys(Object(result.it)), calls: [...calls] }
    } catch (error) {
      if (!(error instanceof ValidationError)) throw error
      return { issues: error.issues, calls: [...calls] }
    }
  }
  return values.flatMap((value) => [parse, decode, encode].map((operation) => attempt(operation, value)))
}

test('parse, decode and encode do with it just what they do with Ajv alone', () => {
  let filledLate = 0
  holds(({ schema, values }) => {
    // No value has the other key, but a keyword that is left to Ajv leaves the whole schema to it.
    const [usual, unusual] = [{}, { unevaluatedItems: true }].map((other) => ({
      properties: { it: schema, other },
      required: ['it'],
    }))
    expect(quickCheck(treeOf(unusual, { formats }).root)).toBeUndefined()
    deepStrictEqual(outcomes(usual, values), outcomes(unusual, values))
    if (parseMode(treeOf(usual, { formats })).fillsLate) filledLate++
  })
  expect(filledLate).toBeGreaterThan(numRuns / 20)
})

const one = { type: 'integer', default: 1 }

test.each([
  ['a count of keys', { properties: { a: one }, maxProperties: 0 }, {}],
  ['the names of keys', { properties: { long: one }, propertyNames: { maxLength: 1 } }, {}],
  ['another member', { allOf: [{ properties: { a: one } }, { maxProperties: 0 }] }, {}],
  ['a union', { properties: { a: one }, anyOf: [{ maxProperties: 0 }] }, {}],
  ['a tuple', { items: [one], maxItems: 0 }, []],
  ['what a function gives', { properties: { a: { type: 'integer', default: () => 'one' } } }, {}],
  ['a default within it', { properties: { a: { default: {}, properties: { b: one }, maxProperties: 0 } } }, {}],
])('a default is filled before the check where it bears on %s', (_, schema, value) => {
  expect(() => compile(schema).parse(value)).toThrow(ValidationError)
})

test('a long list of required keys is left to Ajv', () => {
  expect(quickCheck(treeOf({ required: Array.from({ length: 1000 }, (_, index) => `k${index}`) }).root)).toBeUndefined()
})

test('a default and a decoder each run once, and an object that is a default is not shared', () => {
  const [next, decode] = [vi.fn(() => 1), vi.fn((text) => text.length)]
  const Length = Type.Transform(Type.String({ default: 'abc' }))
    .Decode(decode)
    .Encode(String)
  const plain = compile(Type.Object({ length: Length, notes: Type.Unknown({ default: {} }) }))
  expect(plain.parse({})).toEqual({ length: 3, notes: {} })
  expect(decode).toHaveBeenCalledOnce()
  expect(plain.parse({}).notes).not.toBe(plain.parse({}).notes)
  expect(compile(Type.Object({ id: Type.Integer({ default: next }) })).parse({})).toEqual({ id: 1 })
  expect(next).toHaveBeenCalledOnce()
})

test('Ajv compiles nothing until a value is not accepted', () => {
  const Page = Type.Object({ size: Type.Integer({ minimum: 1, default: 20 }) })
  const isCompiled = () => treeOf(Page).nodes.some((node) => node.check)
  const page = compile(Page)
  expect(page.encode(page.parse({}))).toEqual({ size: 20 })
  expect(isCompiled()).toBe(false)
  expect(() => page.parse({ size: 0 })).toThrow('must be >= 1')
  expect(isCompiled()).toBe(true)
})
