import { describe, expect, test, vi } from 'vitest'
import * as V from './index.js'

const { Type: T } = V
const failure = (run) => {
  try {
    return run()
  } catch (error) {
    return error
  }
}
const Even = T.Transform(T.Integer())
  .Decode((n) => {
    if (n % 2) throw new Error('must be even')
    return n / 2
  })
  .Encode((n) => n * 2)

describe('compile', () => {
  test('is cached by schema, and its functions can be passed around', () => {
    const schema = T.Object({ n: T.Integer() })
    expect(V.compile(schema)).toBe(V.compile(schema))
    expect([{ n: 1 }, { n: 'x' }, null].filter(V.compile(schema).check)).toEqual([{ n: 1 }])
  })

  test('takes refs as a list or by name, and formats', () => {
    const Code = T.String({ $id: 'Code', format: 'code' })
    const formats = { code: /^[A-Z]{3}$/g }
    for (const refs of [[Code], { Code }]) {
      const { check, toJsonSchema } = V.compile(T.Array(T.Ref('Code')), { refs, formats })
      expect([check(['JFK', 'LAX']), check(['jfk'])]).toEqual([true, false])
      expect(V.compile(toJsonSchema(), { formats }).check(['jfk'])).toBe(false)
    }
  })

  test('knows the formats of ajv-formats, and lets the standard ones that it lacks pass', () => {
    expect(V.check(T.String({ format: 'email' }), 'nobody')).toBe(false)
    expect(V.check(T.String({ format: 'date', formatMinimum: '2030-01-01' }), '2029-12-31')).toBe(false)
    expect(V.check(T.String({ format: 'idn-email' }), 'nobody')).toBe(true)
  })

  test('has a url format that ends on a megabyte of colons, and a byte format that reads every line', () => {
    const urls = ['https://me:pw@example.com/a@b', `http://${':'.repeat(1e6)}`, `http://${'a@a.co/'.repeat(1e5)} `]
    expect(urls.map(V.compile({ format: 'url' }).check)).toEqual([true, false, false])
    expect(['QUI=', '<script>\n', 'QQ='].map(V.compile({ format: 'byte' }).check)).toEqual([true, false, false])
  })

  test.each([
    [{ properties: { a: { format: 'emial' } } }, '#/properties/a has the unknown format "emial"'],
    [{ type: 'text' }, 'unknown type "text"'],
    [{ minLength: '2' }, 'invalid "minLength"'],
    [{ pattern: '(' }, 'invalid pattern'],
    [{ items: [{ $ref: 'Gone' }] }, '#/items/0 refers to "Gone"'],
    [{ $ref: '#/definitions/gone' }, '#/definitions/gone must be an object'],
    [{ properties: { a: undefined } }, 'not undefined'],
    [{ anyOf: [{ $ref: '#' }] }, 'refers to itself'],
    [{ [Symbol.for('TypeBox.Kind')]: 'Mystery' }, 'unknown kind "Mystery"'],
    [{ '~standard': { vendor: 'zod' }, type: 'object' }, 'made by zod'],
    [T.String, 'not function'],
  ])('refuses the broken schema %j', (schema, message) => {
    expect(failure(() => V.compile(schema))).toMatchObject({
      code: 'invalid_schema',
      message: expect.stringContaining(message),
    })
  })

  test('is a Standard Schema, with paths that a form can use', () => {
    const { validate } = V.compile(T.Object({ name: T.String(), rows: T.Array(Even) }))['~standard']
    expect(validate({ name: 'n', rows: [4] })).toEqual({ value: { name: 'n', rows: [2] } })
    expect(validate({ rows: [2, 3] }).issues.map(({ path }) => path)).toEqual([['name'], ['rows', 1]])
  })
})

describe('issues', () => {
  test("have Ajv's shape, and never the value", () => {
    expect([...V.issues(T.Object({ pin: T.String({ minLength: 8 }) }), { pin: 'hunter2' })]).toEqual([
      {
        keyword: 'minLength',
        instancePath: '/pin',
        schemaPath: '#/properties/pin/minLength',
        params: { limit: 8 },
        message: 'must NOT have fewer than 8 characters',
      },
    ])
  })

  test('are found lazily, so an error with 20 of them looks at few rows', () => {
    const read = vi.fn()
    const rows = Array.from({ length: 10_000 }, () => Object.defineProperty({}, 'id', { get: read }))
    expect(failure(() => V.parse(T.Array(T.Object({ id: T.Integer() })), rows)).issues).toHaveLength(20)
    expect(read.mock.calls.length).toBeLessThan(200)
  })

  test('of an untagged union are those of the side that was meant', () => {
    const Pay = T.Union([T.Object({ iban: T.String() }), T.Object({ card: T.String(), cvc: T.Integer() })])
    expect([...V.issues(Pay, { card: '4' })]).toMatchObject([
      { keyword: 'required', params: { missingProperty: 'cvc' } },
    ])
    const Contact = T.Union([T.String({ format: 'email' }), T.String({ format: 'uuid' })])
    expect([...V.issues(Contact, 'x')]).toMatchObject([{ keyword: 'anyOf' }])
  })

  test('of an intersection are not repeated', () => {
    expect([...V.issues(T.Intersect([T.Object({ a: T.Null() }), T.Object({ b: T.Null() })]), 1)]).toHaveLength(1)
  })

  test('use errorMessage, in the language asked for', () => {
    const Name = T.String({ minLength: 2, errorMessage: { en: 'Too short', uk: 'Закоротко' } })
    const messages = (schema, value, locale) =>
      Array.from(V.issues(schema, value, { locale }), (issue) => issue.message)
    expect(messages(Name, 'x', 'uk-UA')).toEqual(['Закоротко'])
    expect(messages(V.Nullable(Name), 1)).toEqual(['Too short'])
    expect(messages(T.Object({ name: Name }), {}, 'fr')).toEqual(['Too short'])
  })

  test('in two languages at once do not affect each other', () => {
    const [french, german] = ['fr', 'de'].map((locale) => V.issues(T.Array(T.String()), [1, 2], { locale }))
    expect([french, german, french, german].map((found) => found.next().value.message)).toEqual([
      'doit être de type string',
      'muss sein: string',
      'doit être de type string',
      'muss sein: string',
    ])
  })
})

describe('parse', () => {
  test('lists what a decoder throws beside the other issues', () => {
    const error = failure(() =>
      V.parse(T.Object({ a: T.String(), rows: T.Array(Even) }), { a: 1, rows: [1, 2, 'x', 5] }),
    )
    expect(error).toBeInstanceOf(V.ValidationError)
    expect(error.message).toBe('/a: must be string (+3)')
    expect(error.issues.map(({ instancePath, keyword, message }) => `${instancePath} ${keyword}: ${message}`)).toEqual([
      '/a type: must be string',
      '/rows/2 type: must be integer',
      '/rows/0 codec: must be even',
      '/rows/3 codec: must be even',
    ])
  })

  test('refuses extra keys of a closed object, and keeps those that are admitted', () => {
    expect(() => V.parse(T.Object({}, { additionalProperties: false }), { x: 1 })).toThrow(
      'additional properties ("x")',
    )
    expect(V.parse(T.Object({}, { additionalProperties: true }), { x: 1 })).toEqual({ x: 1 })
    expect(V.parse({ type: 'object' }, { x: 1 })).toEqual({ x: 1 })
  })

  test('refuses a value that is valid only by its undeclared keys', () => {
    const Rows = T.Array(T.Object({ id: T.Integer() }), { uniqueItems: true })
    expect(() => V.parse(Rows, [{ id: 1, admin: true }, { id: 1 }])).toThrow('duplicate items')
    expect(() => V.parse(T.Object({ a: T.Optional(T.Null()) }, { minProperties: 1 }), { junk: 1 })).toThrow(
      'fewer than 1',
    )
  })

  test('gives a fresh copy of each default, at any depth', () => {
    const schema = T.Object({
      tags: T.Array(T.String(), { default: [] }),
      page: T.Object({ size: T.Integer({ default: 9 }) }, { default: {} }),
    })
    V.parse(schema, {}).tags.push('x')
    expect(V.parse(schema, {})).toEqual({ tags: [], page: { size: 9 } })
    expect(V.parse(T.Tuple([T.Null(), T.Integer({ default: 2 })]), [null])).toEqual([null, 2])
    expect(V.parse(T.Integer({ default: 3 }), undefined)).toBe(3)
  })

  test('finds the side of a union whose tag has a default or comes as text', () => {
    const schema = T.Union([
      T.Object({ v: T.Literal(1, { default: 1 }), a: T.Boolean() }),
      T.Object({ v: T.Literal(2), b: T.Boolean() }),
    ])
    expect(V.parse(schema, { a: true })).toEqual({ v: 1, a: true })
    expect(V.parse(schema, { v: '2', b: 'on' }, { convert: true })).toEqual({ v: 2, b: true })
  })

  test.each([
    ['{"a":tru}', 'position 5 (line 1, column 6)'],
    ['{\n  "a": 1,\n}', 'position 12 (line 3, column 1)'],
    ['[1, "secret', 'unexpected end at position 11'],
    ['', 'unexpected end at position 0'],
  ])('parseJson says where %j stops being JSON', (text, place) => {
    expect(failure(() => V.parseJson(T.Unknown(), text))).toMatchObject({
      name: 'ValidationError',
      message: expect.stringContaining(place),
    })
  })

  test('parseJson passes over a byte-order mark', () => {
    expect(V.parseJson(T.Array(Even), '\ufeff[4]')).toEqual([2])
  })
})

describe('encode', () => {
  test("reads a class's getters, and ignores its toJSON", () => {
    class User {
      secret = 's'
      get name() {
        return 'Ada'
      }
      toJSON() {
        return { ...this }
      }
    }
    expect(JSON.stringify(V.encode(T.Object({ name: T.String() }), new User()))).toBe('{"name":"Ada"}')
  })

  test('says where an encoder threw', () => {
    const Never = T.Transform(T.String())
      .Decode(String)
      .Encode(() => {
        throw new Error('no')
      })
    expect(() => V.encode(T.Object({ rows: T.Array(Never) }), { rows: ['x'] })).toThrow('/rows/0: no')
    expect(() => V.encode(T.Object({ a: Never }), {})).toThrow("must have required property 'a'")
  })
})

describe('create and repair', () => {
  test('create goes by defaults and constraints', () => {
    const schema = T.Object({
      n: T.Integer({ exclusiveMinimum: 10, multipleOf: 4 }),
      s: T.Optional(T.String({ default: 'd' })),
      unset: T.Optional(T.String()),
      mail: T.String({ format: 'email' }),
      code: T.String({ pattern: '^[A-Z]{3}-\\d+$' }),
    })
    expect(V.create(schema)).toEqual({ n: 12, s: 'd', mail: 'user@example.com', code: 'AAA-0' })
  })

  test('create says which default is needed', () => {
    expect(() => V.create(T.Object({ ok: T.Null(), a: T.String({ pattern: '^(?=.*x)(?=.*Q)' }) }))).toThrow(
      '#/properties/a needs a valid `default`',
    )
    expect(() => V.create(T.Recursive((This) => T.Object({ next: This })))).toThrow('needs a valid `default`')
  })

  test.each([
    [T.Number(), '123', 123],
    [T.Number(), 'junk', 0],
    [T.Integer({ maximum: 10 }), 99, 10],
    [T.Integer(), 2.6, 3],
    [T.String({ maxLength: 2 }), 1234, '12'],
    [T.Boolean(), 1, true],
    [V.Nullable(T.Number()), '5', 5],
    [T.Array(T.Integer(), { uniqueItems: true, maxItems: 2 }), ['1', 1, 2, 3], [1, 2]],
    [T.Object({ a: T.Number(), b: T.String({ default: 'd' }) }), { a: '1', extra: 1 }, { a: 1, b: 'd' }],
    [
      T.Union([T.Object({ k: T.Literal('a') }), T.Object({ k: T.Literal('b'), n: T.Number() })]),
      { k: 'b' },
      { k: 'b', n: 0 },
    ],
  ])('repair keeps what it can (%#)', (schema, value, repaired) => {
    expect(V.repair(schema, value)).toEqual(repaired)
  })
})
