import { Kind, Type as T, TypeRegistry } from '@sinclair/typebox'
import { expect, test } from 'vitest'
import { compile } from '../compile.js'
import { toJsonSchema } from '../functions.js'
import { SchemaBundle } from './bundle.js'

const bundleOf = (dialect = '2020-12') => new SchemaBundle(dialect, '#/')
const [text, number] = [{ type: 'string' }, { type: 'number' }]
const Place = T.Object({ code: T.String() }, { $id: 'Place' })

test('a tuple is spelled in the dialect, whichever it was written in', () => {
  const old = { type: 'array', items: [text], additionalItems: number }
  const modern = { type: 'array', prefixItems: [text], items: number }
  for (const given of [old, modern]) {
    expect([bundleOf('draft-07').add(given), bundleOf().add(given)]).toEqual([old, modern])
  }
})

test('a named schema is shared, whether it stands alone, twice, or behind a reference', () => {
  const bundle = bundleOf()
  for (const schema of [T.Tuple([Place, Place]), Place, T.Array(T.Ref('Place'))]) {
    bundle.add(compile(schema, { refs: [Place] }).toJsonSchema())
  }
  expect(Object.keys(bundle.definitions)).toEqual(['Place'])
})

test('schemas of one name stay apart if what they refer to differs', () => {
  const bundle = bundleOf()
  const box = (inner) => ({ $id: 'Box', items: { $ref: '#/$defs/In' }, $defs: { In: inner } })
  expect([text, number, text].map((inner) => bundle.add(box(inner)).$ref)).toEqual(['#/Box', '#/Box2', '#/Box'])
})

test('as input, what has a default is not required, except in a test', () => {
  const object = { properties: { a: { default: 1 } }, required: ['a'] }
  expect(bundleOf().add(object).required).toEqual(['a'])
  expect(bundleOf().add(object, 'input').required).toBeUndefined()
  expect(bundleOf().add({ not: object }, 'input').not.required).toEqual(['a'])
  expect(bundleOf().add({ items: [text, { default: 1 }], minItems: 2 }, 'input').minItems).toBe(1)
})

test('params are closed, while the component that they name stays open', () => {
  const bundle = bundleOf()
  expect(bundle.addParams(toJsonSchema(Place))).toEqual({ $ref: '#/Place', propertyNames: { enum: ['code'] } })
  expect(bundle.definitions.Place).toEqual({ type: 'object', properties: { code: text }, required: ['code'] })
})

test('a contentSchema that does not stand alone is left out', () => {
  expect(bundleOf().add({ ...text, contentSchema: { $ref: 'Elsewhere' } })).toEqual(text)
})

test('a pattern whose flags change its meaning becomes a note', () => {
  expect(toJsonSchema(T.RegExp(/^a$/i))).toEqual({ ...text, 'x-pattern': '/^a$/i' })
  expect(toJsonSchema(T.RegExp(/^a$/g))).toEqual({ ...text, pattern: '^a$' })
})

test("a custom kind keeps its type only if that is one of JSON's", () => {
  TypeRegistry.Set('Even', (_, value) => value % 2 === 0)
  const written = ['even', 'number'].map((type) => toJsonSchema(T.Unsafe({ [Kind]: 'Even', type })))
  expect(written).toEqual([{}, number])
})
