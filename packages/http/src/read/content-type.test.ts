import { MIMEType } from 'node:util'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parseContentType } from './content-type.js'

const RUNS = { seed: 4, numRuns: 3000 }
const FORM = 'application/x-www-form-urlencoded'
const TYPES = ['application/json', 'Application/JSON', 'application/ld+json', 'application/jsonp', 'text/plain', FORM]
const formatOf = (essence) =>
  essence === FORM ? 'form' : /^application\/json$|\+json$/.test(essence) ? 'json' : 'other'

test('a well-formed type is read as MIMEType reads it', () => {
  const space = fc.constantFrom('', ' ', '\t ')
  const name = fc.constantFrom('charset', 'CharSet', 'version', 'xcharset')
  const value = fc.constantFrom(
    'utf-8',
    'Latin1',
    '"UTF-16"',
    '"a,b"',
    '"a;charset=gbk"',
    '"a\\";charset=gbk"',
    '"a\\",b"',
  )
  const parameter = fc.tuple(space, space, name, value).map(([a, b, name, value]) => `${a};${b}${name}=${value}`)
  const property = fc.property(fc.constantFrom(...TYPES), fc.array(parameter, { maxLength: 3 }), (type, parameters) => {
    const header = type + parameters.join('')
    const { essence, params } = new MIMEType(header)
    expect(parseContentType(header)).toEqual({
      format: formatOf(essence),
      charset: params.get('charset')?.toLowerCase(),
    })
  })
  fc.assert(property, RUNS)
})

test('nothing that fetch takes for text or a form passes for JSON', async () => {
  const piece = fc.constantFrom(
    ...TYPES,
    'multipart/form-data',
    ';',
    ',',
    ', text/plain',
    '"',
    '\\',
    ' ',
    '=',
    ';a=',
    ';a="',
    '+json',
  )
  const property = fc.asyncProperty(
    fc.constantFrom(...TYPES),
    fc.array(piece, { maxLength: 7 }),
    async (type, pieces) => {
      const header = type + pieces.join('')
      if (parseContentType(header).format !== 'json') return
      const blob = await new Response('', { headers: { 'content-type': header } }).blob()
      expect(blob.type).toMatch(/^[^;]*json(;|$)|^$/)
    },
  )
  await fc.assert(property, RUNS)
})

test.each([
  [undefined, 'none', undefined],
  [' ', 'none', undefined],
  ['application/json;', 'json', undefined],
  ['application/json; charset=', 'json', undefined],
  ["application/json; charset = 'utf-8'", 'json', 'utf-8'],
  ['json', 'other', undefined],
  [String.raw`application/json;a="\"\\",text/plain;b=""`, 'other', undefined],
])('%j is %s', (header, format, charset) => {
  expect(parseContentType(header)).toEqual({ format, charset })
})
