import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parseQuery } from './parse-query.js'

const RUNS = { seed: 4, numRuns: 2000 }
/** As JSON, where `__proto__` shows and so does the order of keys. */
const parsed = (query, charset = undefined) => JSON.stringify(parseQuery(query, 128, charset))

test.each([
  ['a&b=&&=c&d==', '{"a":"","b":"","":"c","d":"="}'],
  ['a=1&a[]=2&a=3', '{"a":["1","2","3"]}'],
  ['a[0][x]=1&a[1][x]=2&a[0][y]=3', '{"a":[{"x":"1","y":"3"},{"x":"2"}]}'],
  ['a[][x]=1&a[][x]=2', '{"a":[{"x":"1"},{"x":"2"}]}'],
  ['a[0]=x&a[2]=y', '{"a":{"0":"x","2":"y"}}'],
  ['a[999999999]=x', '{"a":{"999999999":"x"}}'],
  ['a[00]=x', '{"a":{"00":"x"}}'],
  ['0=x', '{"0":"x"}'],
  ['a.b=1&c[d=2&[e]=3&f[g]h=4', '{"a.b":"1","c[d":"2","[e]":"3","f[g]h":"4"}'],
  ['a=50%+off%2&b=%zz%41%', '{"a":"50% off%2","b":"%zzA%"}'],
  ['__proto__[x]=1&a[length]=9', '{"__proto__":{"x":"1"},"a":{"length":"9"}}'],
])('%s is %s', (query, json) => {
  expect(parsed(query)).toBe(json)
})

test.each(['a=1&a[x]=2', 'a[x]=2&a=1', 'a[]=1&a[0]=2', 'a[x]=1&a[]=2'])(
  '%s is refused, and nothing is dropped',
  (query) => {
    expect(() => parsed(query)).toThrow(/"a" is given both as a value and with keys/)
  },
)

test('in a legacy charset, the second byte of a character need not be escaped', () => {
  expect(parsed('a=%83A%95%5C', 'shift_jis')).toBe('{"a":"ア表"}')
})

test('a form of a megabyte is read, whatever it is made of', () => {
  expect(parseQuery('a=&'.repeat(350_000), 128).a).toHaveLength(350_000)
  expect(parseQuery(`a=${'%41b'.repeat(260_000)}`, 128).a).toHaveLength(520_000)
  expect(parseQuery(`a=%41${'b'.repeat(1_000_000)}`, 128).a).toHaveLength(1_000_001)
  expect(() => parseQuery(`a${'[]'.repeat(500_000)}=`, 128)).toThrow(/128 levels/)
})

test('without brackets, it agrees with URLSearchParams or refuses what that would have spoiled', () => {
  const piece = fc.constantFrom(
    'a',
    'b',
    '=',
    '&',
    '+',
    '%',
    '%2',
    '%26',
    '%3d',
    '%25',
    '%C3',
    '%A9',
    '%E2%82%AC',
    ';',
    '#',
    '4',
  )
  const property = fc.property(fc.array(piece, { maxLength: 12 }), (pieces) => {
    const query = pieces.join('')
    const oracle = new URLSearchParams(query)
    const entries = [...oracle.keys()].map((key) => [
      key,
      oracle.getAll(key).length > 1 ? oracle.getAll(key) : oracle.get(key),
    ])
    if ([...oracle].join().includes('\ufffd')) expect(() => parsed(query)).toThrow(/not valid UTF-8/)
    else expect(parsed(query)).toBe(JSON.stringify(Object.fromEntries(entries)))
  })
  fc.assert(property, RUNS)
})

test('any tree of texts comes back from its brackets, in whatever order they are sent', () => {
  const key = fc.oneof(fc.constantFrom('__proto__', 'constructor', 'length'), fc.stringMatching(/^[a-zé&=%+ ]{1,3}$/))
  const { record } = fc.letrec((tie) => ({
    value: fc.oneof({ maxDepth: 3 }, fc.string({ unit: 'binary' }), tie('record'), tie('list')),
    list: fc.array(tie('value'), { minLength: 1, maxLength: 3 }),
    record: fc.array(fc.tuple(key, tie('value')), { minLength: 1, maxLength: 3 }).map(Object.fromEntries),
  }))
  const pairs = (value, name) =>
    typeof value === 'string'
      ? [[name, value]]
      : Object.entries(value).flatMap(([key, part]) => pairs(part, name ? `${name}[${key}]` : key))
  const property = fc.property(record, (params) => {
    const sent = pairs(params, '')
    expect(parsed(String(new URLSearchParams(sent)))).toBe(JSON.stringify(params))
    const backwards = parseQuery(String(new URLSearchParams(sent.toReversed())), 128)
    expect(pairs(backwards, '').sort()).toEqual(sent.sort())
  })
  fc.assert(property, { ...RUNS, numRuns: 500 })
})
