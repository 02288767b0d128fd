import { BigIntString, IsoDate, JsonString } from '@methodbox/codec'
import * as V from '@methodbox/value'
import { describe, expect, test, vi } from 'vitest'
import { places, thrownBy } from './places.fixture.js'

const { Type: T, Nullable } = V
const closed = { additionalProperties: false }
const ISO = '2030-01-31T09:00:00.000Z'
const DATE = new Date(ISO)

function spied(schema) {
  const decode = vi.fn((value) => V.decode(schema, value))
  const encode = vi.fn((value) => V.encode(schema, value))
  return { decode, encode, schema: T.Transform(T.String()).Decode(decode).Encode(encode) }
}

describe.each(places)('$name', ({ schema: within, value: at, path }) => {
  const gives = (operation, schema, input, output, options) =>
    expect(V[operation](within(schema), at(input), options)).toStrictEqual(at(output))
  const fits = (schema, input) => V.check(within(schema), at(input))
  const issuesOf = (schema, input) => [...V.issues(within(schema), at(input))]
  const refusal = (operation, schema, input) => thrownBy(() => V[operation](within(schema), at(input)))

  test('encode leaves a secret out of a closed object in a union', () => {
    gives('encode', Nullable(T.Object({ id: T.Number() }, closed)), { id: 1, secret: 's' }, { id: 1 })
  })

  test('encode runs the codecs in a union and leaves secrets out', () => {
    gives('encode', Nullable(T.Object({ at: IsoDate })), { at: DATE, secret: 's' }, { at: ISO })
  })

  test('encode runs only the encoder of the side that the tag names', () => {
    const [date, big] = [spied(IsoDate), spied(BigIntString)]
    const union = T.Union([
      T.Object({ kind: T.Literal('date'), value: date.schema }),
      T.Object({ kind: T.Literal('big'), value: big.schema }),
    ])
    gives('encode', union, { kind: 'big', value: 5n }, { kind: 'big', value: '5' })
    expect([date.encode.mock.calls.length, big.encode.mock.calls.length]).toEqual([0, 1])
  })

  test('encode never hands on a value that is in wire form already', () => {
    const union = T.Union([T.Object({ at: IsoDate }), T.Object({ at: BigIntString })])
    expect(refusal('encode', union, { at: ISO, secret: 's' })).toBeInstanceOf(V.ValidationError)
  })

  test('clean picks the side that keeps most', () => {
    const union = T.Union([T.Object({ id: T.Number() }), T.Object({ id: T.Number(), name: T.String() })])
    for (const operation of ['clean', 'parse', 'encode']) {
      gives(operation, union, { id: 1, name: 'n', extra: 1 }, { id: 1, name: 'n' })
    }
  })

  test('clean merges the nested objects of an intersection', () => {
    const both = T.Intersect([
      T.Object({ o: T.Object({ a: T.Number() }) }),
      T.Object({ o: T.Object({ b: T.Number() }) }),
    ])
    gives('clean', both, { o: { a: 1, b: 2, c: 3 } }, { o: { a: 1, b: 2 } })
  })

  test('parse converts and fills defaults inside a union', () => {
    const object = T.Object({ n: T.Number(), k: T.Number({ default: 5 }) })
    gives('parse', Nullable(object), { n: '1' }, { n: 1, k: 5 }, { convert: true })
    gives('parse', T.Union([T.Object({ m: T.Boolean() }), object]), { n: '1' }, { n: 1, k: 5 }, { convert: true })
  })

  test('the key __proto__ changes no prototype', () => {
    const hostile = JSON.parse('{"name":"n","__proto__":{"admin":true}}')
    gives('parse', T.Object({ name: T.String() }), hostile, { name: 'n' })
    const open = T.Object({ name: T.String(), k: T.Number({ default: 1 }) }, { additionalProperties: true })
    for (const operation of ['parse', 'defaults', 'repair']) {
      expect(JSON.stringify(V[operation](within(open), at(hostile)))).toContain('"__proto__":{"admin":true}')
    }
    expect({}.admin).toBeUndefined()
  })

  test('decode runs each codec once in an intersection with a union', () => {
    const date = spied(IsoDate)
    const either = T.Union([T.Object({ a: T.Number() }), T.Object({ at: date.schema })])
    gives('decode', T.Intersect([T.Object({ id: T.Number() }), either]), { id: 1, at: ISO }, { id: 1, at: DATE })
    const twice = T.Intersect([T.Object({ at: date.schema }), T.Object({ at: date.schema })])
    gives('decode', twice, { at: ISO }, { at: DATE })
    expect(date.decode).toHaveBeenCalledTimes(2)
  })

  test('a nullable object has one issue, at the field', () => {
    expect(issuesOf(Nullable(T.Object({ age: T.Number() })), { age: 'x' })).toMatchObject([
      { instancePath: `${path}/age`, keyword: 'type', message: 'must be number' },
    ])
  })

  test('a nullable string has one issue that names both types', () => {
    expect(issuesOf(Nullable(T.String()), 123)).toMatchObject([
      { instancePath: path, message: 'must be string or null' },
    ])
  })

  test("a tagged union has its side's issue only, or one that lists the tags", () => {
    const union = T.Union([
      T.Object({ kind: T.Literal('circle'), radius: T.Number() }),
      T.Object({ kind: T.Literal('square'), side: T.Number() }),
    ])
    expect(issuesOf(union, { kind: 'square', side: 'x' })).toMatchObject([{ instancePath: `${path}/side` }])
    expect(issuesOf(union, { kind: 'blob' })).toMatchObject([
      { instancePath: `${path}/kind`, message: 'must be equal to one of the allowed values: "circle", "square"' },
    ])
  })

  test('one recursive type may be used twice, and two schemas may share an $id', () => {
    const List = T.Recursive((This) => T.Object({ next: Nullable(This) }))
    expect(fits(T.Tuple([List, List]), [{ next: null }, { next: { next: null } }])).toBe(true)
    const chainOf = (item) => T.Recursive((This) => T.Object({ item, next: T.Optional(This) }), { $id: 'Chain' })
    const pair = T.Tuple([chainOf(T.Number()), chainOf(T.String())])
    expect(
      fits(pair, [
        { item: 1, next: { item: 2 } },
        { item: 'a', next: { item: 'b' } },
      ]),
    ).toBe(true)
    expect(fits(pair, [{ item: 1 }, { item: 'a', next: { item: 2 } }])).toBe(false)
  })

  test('multipleOf goes by decimals', () => {
    const price = T.Number({ multipleOf: 0.01 })
    expect([0.07, 19.99, -4.35, 1e21, 0.075, 1e-9].map((each) => fits(price, each))).toEqual([
      true,
      true,
      true,
      true,
      false,
      false,
    ])
  })

  test('uniqueItems reads each of 20,000 objects a bounded number of times', () => {
    let reads = 0
    const row = (id) => Object.defineProperty({}, 'id', { enumerable: true, get: () => ++reads && id })
    const rows = Array.from({ length: 20_000 }, (_, id) => row(id))
    const unique = T.Array(T.Unknown(), { uniqueItems: true })
    expect(fits(unique, rows)).toBe(true)
    expect(reads).toBeLessThan(rows.length * 2)
    expect(issuesOf(unique, [...rows, row(7)])).toMatchObject([{ keyword: 'uniqueItems', params: { i: 20_000, j: 7 } }])
  })

  test('patterns work whether they need the u flag or cannot have it', () => {
    expect([
      fits(T.String({ pattern: '^[\\w-\\.]+$' }), 'a-b.c'),
      fits(T.String({ pattern: '^[\\w-\\.]+$' }), 'a b'),
    ]).toEqual([true, false])
    expect([
      fits(T.String({ pattern: '^\\p{L}+$' }), 'Żółć'),
      fits(T.String({ pattern: '^\\p{L}+$' }), 'p{L}'),
    ]).toEqual([true, false])
  })

  test('a record checks a key with a line break', () => {
    expect(fits(T.Record(T.String(), T.Number()), { 'a\nb': 'text' })).toBe(false)
    gives('parse', T.Record(T.String(), T.Number()), { 'a\nb': 1 }, { 'a\nb': 1 })
  })

  test('parse refuses an integer that JSON has rounded', () => {
    const rounded = JSON.parse('9007199254740993')
    expect(refusal('parse', T.Integer(), rounded).issues).toMatchObject([
      { instancePath: path, message: expect.stringContaining('BigIntString') },
    ])
    expect(refusal('parse', Nullable(T.Integer()), -rounded).issues).toMatchObject([{ keyword: 'safeInteger' }])
    gives('parse', T.Integer(), Number.MAX_SAFE_INTEGER, Number.MAX_SAFE_INTEGER)
    gives('parse', T.Union([T.Integer(), T.Number()]), 1e300, 1e300)
  })

  test('convert makes an integer only where nothing is lost', () => {
    for (const lossy of [
      '1.5',
      '',
      ' ',
      '0x10',
      '12abc',
      null,
      '9007199254740993',
      '1.00000000000000000001',
      'Infinity',
    ]) {
      gives('convert', T.Integer(), lossy, lossy)
    }
    gives('convert', T.Integer(), '1e3', 1000)
    gives('convert', T.Integer(), ' 12 ', 12)
  })

  test('convert reads booleans', () => {
    for (const text of ['true', 'TRUE', '1', 'on']) gives('convert', T.Boolean(), text, true)
    for (const text of ['false', 'FALSE', '0', 'off']) gives('convert', T.Boolean(), text, false)
    gives('convert', T.Boolean(), 'maybe', 'maybe')
  })

  test('convert leaves a valid value alone', () => {
    gives('convert', T.Union([T.Number(), T.String()]), '007', '007')
    gives('convert', T.Union([T.Literal('all'), T.Integer()]), '7', 7)
  })

  test('IsoDate refuses a day that does not exist and a time with no zone', () => {
    for (const text of ['2030-02-30T00:00:00Z', '2030-01-31T09:00:00', '2016-12-31T23:59:60Z']) {
      expect(refusal('decode', IsoDate, text).issues).toMatchObject([{ instancePath: path }])
    }
  })

  test.each([
    ['awkward keys', { 'a/b': 1, 'a~1b': 2 }, JSON.parse('{"a/b":3,"a~1b":4,"__proto__":{"admin":true}}')],
    ['a changed Date', DATE, new Date(0)],
    ['an object that becomes an array', {}, []],
  ])('diff and patch make an exact round trip of %s', (_, a, b) => {
    for (const [from, to] of [
      [at(a), at(b)],
      [at(b), at(a)],
    ]) {
      const patched = V.patch(from, V.diff(from, to))
      expect(patched).toEqual(to)
      expect(JSON.stringify(patched)).toBe(JSON.stringify(to))
    }
    expect({}.admin).toBeUndefined()
  })

  test.each([
    [new Map([['a', 1]]), new Map([['a', 2]])],
    [{}, []],
    [[[1], 2], [[1, 2]]],
  ])('equal and hash tell %o from %o', (a, b) => {
    expect(V.equal(at(a), at(b))).toBe(false)
    expect(V.hash(at(a))).not.toBe(V.hash(at(b)))
  })

  test('a value that contains itself gets a clear error from every operation', () => {
    const Ring = T.Recursive((This) =>
      T.Object({ at: T.Optional(IsoDate), n: T.Integer({ default: 1 }), next: Nullable(This) }),
    )
    const ring = () => {
      const value = { n: 1 }
      return Object.assign(value, { next: value })
    }
    const operations = ['check', 'assert', 'clean', 'defaults', 'convert', 'decode', 'parse', 'encode', 'repair']
    const errors = [
      ...operations.map((operation) => refusal(operation, Ring, ring())),
      thrownBy(() => issuesOf(Ring, ring())),
      ...['equal', 'diff', 'hash', 'clone'].map((operation) => thrownBy(() => V[operation](at(ring()), at(ring())))),
    ]
    for (const error of errors)
      expect(error).toEqual(new TypeError('The value contains itself, or is nested too deeply to process.'))
    gives('encode', T.Object({ n: T.Number() }), ring(), { n: 1 })
  })
})

test('clean is idempotent where leaving keys out changes the branch', () => {
  const either = T.Union([T.Object({ z: T.Null() }), T.Object({ a: T.Number() }, { minProperties: 2 }), T.Object({})])
  const schema = T.Intersect([T.Object({ id: T.Number() }), either])
  const cleaned = V.clean(schema, { a: 1, extra: 1 })
  expect(V.clean(schema, cleaned)).toEqual(cleaned)
})

describe('a union whose branches recurse through the same key', () => {
  const Tangle = T.Recursive((This) =>
    T.Union([
      T.Object({ next: T.Optional(This), a: T.Optional(IsoDate) }),
      T.Object({ next: T.Optional(This), b: T.Optional(T.Integer({ default: 1 })) }),
    ]),
  )
  const nested = (core) => Array.from({ length: 120 }).reduce((next) => ({ next, b: 2 }), core)

  // Trying each branch afresh at every level would take 2^120 steps.
  test('is checked, explained and reshaped without doubling at each level', () => {
    expect(V.check(Tangle, nested('wrong'))).toBe(false)
    expect([...V.issues(Tangle, nested('wrong'))]).toMatchObject([{ instancePath: '/next'.repeat(120) }])
    expect(V.parse(Tangle, nested({ b: '3' }), { convert: true })).toHaveProperty('b', 2)
    expect(V.encode(Tangle, nested({ a: DATE }))).toEqual(nested({ a: ISO }))
    expect(V.clean(Tangle, nested('wrong'))).toEqual(nested('wrong'))
    expect(V.check(Tangle, V.repair(Tangle, nested('wrong')))).toBe(true)
  })
})

describe('a recursive type that is followed twice', () => {
  const nest = (core, wrap) => Array.from({ length: 60 }).reduce(wrap, core)

  test('by a union of a leaf and a branch is reshaped without doubling', () => {
    const leaf = { id: T.Integer(), n: T.Integer({ default: 1 }) }
    const Tree = T.Recursive((This) => T.Union([T.Object(leaf), T.Object({ ...leaf, children: T.Array(This) })]))
    const valid = nest({ id: 1, n: 1 }, (inner) => ({ id: 1, n: 1, children: [inner] }))
    for (const operation of ['parse', 'clean', 'encode']) expect(V[operation](Tree, valid)).toEqual(valid)
    const text = nest({ id: 'x' }, (inner) => ({ id: '1', children: [inner] }))
    expect(V.check(Tree, V.repair(Tree, V.convert(Tree, text)))).toBe(true)
  })

  test('by the branches of a filter is repaired without doubling', () => {
    const Filter = T.Recursive((This) =>
      T.Union([
        T.Object({ and: T.Array(This) }),
        T.Object({ or: T.Array(This) }),
        T.Object({ f: T.String(), n: T.Integer({ default: 1 }) }),
      ]),
    )
    const wrap = (inner) => ({ and: [inner] })
    expect(V.repair(Filter, nest({ f: 1 }, wrap))).toEqual(nest({ f: '1', n: 1 }, wrap))
  })

  test('by the members of an intersection is checked without doubling', () => {
    const Both = T.Recursive((This) =>
      T.Intersect([T.Object({ c: T.Array(This) }), T.Object({ c: T.Array(This, { maxItems: 9 }) })]),
    )
    const wrap = (inner) => ({ c: [inner] })
    expect(V.check(Both, nest({ c: [] }, wrap))).toBe(true)
    expect(thrownBy(() => V.parse(Both, nest({ c: 1 }, wrap))).issues).toHaveLength(1)
  })

  test('by uniqueItems reads its leaves a bounded number of times', () => {
    const Unique = T.Recursive((This) =>
      T.Object({ n: T.Optional(T.Number()), c: T.Array(This, { uniqueItems: true }) }),
    )
    const read = vi.fn(() => 1)
    const leaf = Object.defineProperty({ c: [] }, 'n', { enumerable: true, get: read })
    const value = nest({ c: [leaf, { c: [] }] }, (inner) => ({ c: [inner, { c: [] }] }))
    expect(() => V.assert(Unique, { c: [value, { c: 1 }] })).toThrow('/c/1/c: must be array')
    expect(read.mock.calls.length).toBeLessThan(20)
  })
})

test('a text that one decoder refuses goes to the next branch that it fits', () => {
  const [A, B] = ['a', 'b'].map((key) => JsonString(T.Object({ [key]: T.Number() })))
  expect(V.parse(T.Union([A, B]), '{"b":1}')).toEqual({ b: 1 })
  expect(() => V.parse(T.Union([A, B]), '{}')).toThrow("required property 'a'")
})

test('a Date is not taken for an object with no keys', () => {
  const schema = T.Union([T.Partial(T.Object({ id: T.Number() })), T.Date()])
  expect([V.parse(schema, DATE), V.encode(schema, DATE)]).toEqual([DATE, DATE])
})

test('`if` is judged on the wire form', () => {
  const conditional = (n, literal, more) => ({
    properties: { n },
    if: { properties: { n: { const: literal } } },
    ...Object.fromEntries([['then', more]]),
  })
  const why = conditional(BigIntString, '0', T.Object({ why: T.String() }))
  expect(V.encode(why, { n: 0n, why: 'x' })).toEqual({ n: '0', why: 'x' })
  const count = conditional(T.Boolean(), true, T.Object({ x: T.Integer() }))
  expect(V.parse(count, { n: 'true', x: '1' }, { convert: true })).toEqual({ n: true, x: 1 })
})
