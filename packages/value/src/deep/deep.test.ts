import { expect, test } from 'vitest'
import { clone, diff, equal, hash, mutate, patch } from '../index.js'

test('values that differ are unequal and hash apart', () => {
  const values = [
    0,
    1,
    1.5,
    '1',
    1n,
    true,
    null,
    undefined,
    '',
    {},
    [],
    { a: undefined },
    [undefined],
    { a: 1, b: 2 },
    { a: 2, b: 1 },
    new Date(1),
    new Map(),
    new Set(),
    new Set([{ a: 1 }]),
    new Set([{ a: 2 }]),
    Uint8Array.of(1),
    Uint8Array.of(2),
    /a/,
    /a/i,
    new URL('https://example.com'),
  ]
  for (const a of values) expect(values.filter((b) => equal(a, clone(b)))).toEqual([a])
  expect(new Set(values.map(hash)).size).toBe(values.length)
  expect(equal(Uint8Array.of(1), Int8Array.of(1))).toBe(false)
})

test('a clone shares nothing that can change, and keeps classes', () => {
  class Point {
    at = [1]
  }
  const original = { point: new Point(), map: new Map([[1, { n: 1 }]]), bytes: Buffer.from([1]), date: new Date(0) }
  const copy = clone(original)
  expect(copy).toStrictEqual(original)
  copy.point.at.push(2)
  copy.map.get(1).n++
  copy.bytes[0]++
  copy.date.setTime(5)
  expect(original).toStrictEqual({
    point: new Point(),
    map: new Map([[1, { n: 1 }]]),
    bytes: Buffer.from([1]),
    date: new Date(0),
  })
})

test('a value that is only deep, or holds one object twice, is no cycle', () => {
  const shared = {}
  const deep = Array.from({ length: 500 }).reduce((inner) => [inner], [shared, shared])
  expect(equal(deep, clone(deep))).toBe(true)
})

test('diff gives edits with RFC 6901 paths', () => {
  expect(diff({ 'a/b': 1, gone: 1, list: [1, 2, 3] }, { 'a/b': 2, list: [1], '~': 0 })).toEqual([
    { type: 'update', path: '/a~1b', value: 2 },
    { type: 'delete', path: '/list/2' },
    { type: 'delete', path: '/list/1' },
    { type: 'insert', path: '/~0', value: 0 },
    { type: 'delete', path: '/gone' },
  ])
})

test('insert moves items along, and /- appends', () => {
  expect(
    patch(
      [1],
      [
        { type: 'insert', path: '/0', value: 0 },
        { type: 'insert', path: '/-', value: 2 },
      ],
    ),
  ).toEqual([0, 1, 2])
})

test('mutate changes the very objects that it was given', () => {
  const value = { inner: { n: 1 } }
  const { inner } = value
  expect(mutate(value, diff(value, { inner: { n: 2 } }))).toBe(value)
  expect(inner.n).toBe(2)
})

test.each([
  { type: 'update', path: '/missing', value: 1 },
  { type: 'delete', path: '/list/9' },
  { type: 'insert', path: '/list/9', value: 1 },
  { type: 'update', path: '/list/length', value: 0 },
  { type: 'insert', path: '/__proto__/admin', value: true },
  { type: 'insert', path: '/constructor/prototype/admin', value: true },
  { type: 'insert', path: 'z', value: 1 },
  { type: 'insert', path: '/z' },
  { type: 'move', path: '/z' },
  { type: 'update', path: '', value: [] },
])('the bad edit %j throws and changes nothing', (bad) => {
  const value = { a: 1, list: [1, 2], z: 2 }
  const good = [
    { type: 'delete', path: '/a' },
    { type: 'insert', path: '/list/0', value: 0 },
  ]
  expect(() => mutate(value, [...good, bad])).toThrow(/^Cannot|^An edit needs/)
  expect(JSON.stringify(value)).toBe('{"a":1,"list":[1,2],"z":2}')
  expect({}.admin).toBeUndefined()
})
