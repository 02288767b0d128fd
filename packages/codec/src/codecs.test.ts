import { create, decode, encode, parse, Type, ValidationError } from '@methodbox/value'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { readDay } from './calendar.js'
import * as C from './index.js'

const ISO = '2030-01-31T09:00:00.000Z'
const DATE = new Date(ISO)

test.each([
  ['IsoDate', C.IsoDate, ISO, DATE],
  ['DateOnly', C.DateOnly, '0044-03-15', new Date('0044-03-15T00:00:00Z')],
  ['UnixTime', C.UnixTime, 1896080400, DATE],
  ['EpochMillis', C.EpochMillis, 1896080400000, DATE],
  ['FlexibleDate', C.FlexibleDate, ISO, DATE],
  ['BigIntString', C.BigIntString, '-9007199254740993', -9007199254740993n],
  ['Base64Bytes', C.Base64Bytes, '+/8=', Uint8Array.of(251, 255)],
  ['UrlString', C.UrlString, 'https://example.com/a?b=1|2', new URL('https://example.com/a?b=1|2')],
  ['JsonString', C.JsonString(Type.Object({ at: C.IsoDate })), `{"at":"${ISO}"}`, { at: DATE }],
  ['MapOf', C.MapOf(C.BigIntString, C.IsoDate), [['1', ISO]], new Map([[1n, DATE]])],
  ['SetOf', C.SetOf(C.BigIntString), ['1', '2'], new Set([1n, 2n])],
])('%s goes both ways, and encodes nothing but its own type', (_, schema, wire, decoded) => {
  expect(decode(schema, wire)).toEqual(decoded)
  expect(encode(schema, decoded)).toEqual(wire)
  expect(() => encode(schema, wire)).toThrow(ValidationError)
})

test.each([
  [C.IsoDate, '2030-01-31 10:30:00+01:30', DATE],
  [C.IsoDate, '2030-01-31t04:00:00.000999-0500', DATE],
  [C.IsoDate, '2030-01-31T11:00:00+02', DATE],
  [C.IsoDate, '2028-02-29T00:00:00.5z', new Date('2028-02-29T00:00:00.500Z')],
  [C.FlexibleDate, DATE.getTime(), DATE],
  [C.Base64Bytes, '-_8', Uint8Array.of(251, 255)],
])('other spellings are read too (%#)', (schema, wire, decoded) => {
  expect(decode(schema, wire)).toEqual(decoded)
})

test.each([
  [C.DateOnly, '2100-02-29'],
  [C.UnixTime, 9e12],
  [C.BigIntString, '0x10'],
  [C.BigIntString, ''],
  [C.BigIntString, '9'.repeat(5000)],
  [C.Base64Bytes, 'A'],
  [C.UrlString, '/relative'],
  [C.UrlString, 'https://bad host'],
  [C.JsonString(Type.Integer()), '{secret'],
  [C.JsonString(Type.Integer()), '"secret"'],
  [
    C.MapOf(Type.String(), Type.Null()),
    [
      ['secret', null],
      ['secret', null],
    ],
  ],
  [C.SetOf(Type.String()), ['secret', 'secret']],
])('bad input is one issue at its path, without the value (%#)', (schema, wire) => {
  expect(() => parse(Type.Object({ v: schema }), { v: wire })).toThrow(
    expect.objectContaining({
      issues: [expect.objectContaining({ instancePath: '/v', message: expect.not.stringMatching(/secret|bad host/) })],
    }),
  )
})

test('IsoDate reads every instant and offset as the engine does', () => {
  const dates = fc.date({
    min: new Date('0000-01-01T00:00:00Z'),
    max: new Date('9999-12-31T00:00:00Z'),
    noInvalidDate: true,
  })
  const agrees = fc.property(dates, fc.constantFrom('Z', '+05:45', '-11:00'), (date, zone) => {
    const text = date.toISOString().replace('Z', zone)
    return decode(C.IsoDate, text).getTime() === Date.parse(text) && encode(C.IsoDate, date) === date.toISOString()
  })
  fc.assert(agrees, { seed: 1, numRuns: 2000 })
})

test('Base64Bytes carries a large Buffer', () => {
  const bytes = Buffer.alloc(300_000, 'abc\xff', 'latin1')
  expect(encode(C.Base64Bytes, bytes)).toBe(bytes.toString('base64'))
})

test('JsonString leaves undeclared keys out of its text', () => {
  expect(encode(C.JsonString(Type.Object({ id: Type.Integer() })), { id: 1, secret: 's' })).toBe('{"id":1}')
})

test('one-way codecs refuse the other way', () => {
  const [Trimmed, Shouted] = [
    C.DecodeOnly(Type.String(), (text) => text.trim()),
    C.EncodeOnly(Type.String(), (n) => `${n}!`),
  ]
  expect([decode(Trimmed, ' a '), encode(Shouted, 1)]).toEqual(['a', '1!'])
  expect(() => encode(Trimmed, 'a')).toThrow('DecodeOnly')
  expect(() => decode(Shouted, '1!')).toThrow('EncodeOnly')
})

test('what create makes for a codec can be decoded', () => {
  const schema = Type.Tuple([
    C.IsoDate,
    C.DateOnly,
    C.UnixTime,
    C.BigIntString,
    C.Base64Bytes,
    C.UrlString,
    C.JsonString(Type.Object({ n: Type.Integer() })),
  ])
  expect(decode(schema, create(schema))).toHaveLength(7)
})

test('a date is written exactly as toISOString writes it', () => {
  const date = fc.date({
    min: new Date('0000-01-01T00:00:00Z'),
    max: new Date('9999-12-31T23:59:59.999Z'),
    noInvalidDate: true,
  })
  fc.assert(
    fc.property(date, (each) => encode(C.IsoDate, each) === each.toISOString()),
    { seed: 1, numRuns: 2000 },
  )
  for (const year of [-1, 10_000]) expect(() => encode(C.IsoDate, new Date(Date.UTC(year, 5)))).toThrow('date-time')
  const seconds = Object.assign(new Date(0), { toISOString: () => '1970-01-01T00:00:00Z' })
  expect(encode(C.IsoDate, seconds)).toBe('1970-01-01T00:00:00Z')
})

test('a day is read as the calendar has it, or refused', () => {
  const pair = (number) => `${number}`.padStart(2, '0')
  const days = [0, 1, 4, 99, 100, 400, 1900, 1969, 1970, 2000, 2023, 2024, 9999].flatMap((year) =>
    Array.from({ length: 14 }, (_, month) =>
      [0, 1, 28, 29, 30, 31, 32].map((day) => `${`${year}`.padStart(4, '0')}-${pair(month)}-${pair(day)}`),
    ).flat(),
  )
  for (const day of days) {
    const date = new Date(day)
    if (date.toJSON()?.startsWith(day)) expect(readDay(day)).toBe(date.getTime())
    else expect(() => readDay(day)).toThrow('must be a day that exists')
  }
})
