import { isUtf8 } from 'node:buffer'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { decodeText } from './decode-text.js'

const RUNS = { seed: 4, numRuns: 1000 }
const bytesOf = (text) => Buffer.from(text, 'latin1')
const utf16 = (text) => Buffer.from(text, 'utf16le')
const utf32 = (text) => Buffer.from(Uint32Array.from(text, (character) => character.codePointAt(0)).buffer)

const WAYS = [(text) => Buffer.from(text), utf16, (text) => utf16(text).swap16(), utf32, (text) => utf32(text).swap32()]

test('any JSON in any Unicode encoding reads back, with a mark or without', () => {
  const property = fc.property(
    fc.string({ unit: 'binary' }),
    fc.constantFrom(...WAYS),
    fc.boolean(),
    (text, encode, isMarked) => {
      const json = JSON.stringify(text)
      expect(decodeText(encode(isMarked ? `\ufeff${json}` : json))).toBe(json)
    },
  )
  fc.assert(property, RUNS)
})

test('bytes are taken as UTF-8 exactly when they are', () => {
  const byte = fc.constantFrom(0x41, 0x80, 0x9f, 0xa0, 0xbd, 0xbf, 0xc0, 0xc3, 0xe0, 0xed, 0xef, 0xf0, 0xf4, 0xff)
  const property = fc.property(fc.array(byte, { maxLength: 4 }), (tail) => {
    const bytes = Buffer.from([0x5b, 0x22, ...tail])
    if (isUtf8(bytes)) expect(decodeText(bytes)).toBe(bytes.toString())
    else expect(() => decodeText(bytes)).toThrow(/not valid UTF-8\. Send UTF-8, or state the charset/)
  })
  fc.assert(property, RUNS)
})

test.each([
  ['windows-1252', '\x80\x85\x8a\x99\x9f\xff', '€…Š™Ÿÿ'],
  ['cp1252', '\xff\x80', 'ÿ€'],
  ['latin-1', '\xe9\x80', 'é€'],
  ['iso-8859-15', '\xa4', '€'],
  ['iso_8859-2', '\xb3', 'ł'],
  ['koi8-r', '\xc4\xc1', 'да'],
  ['cp932', '\x95\x5c', '表'],
  ['gbk', '\xd6\xd0', '中'],
  ['euc-kr', '\xc7\xd1', '한'],
  ['utf_8', '\xc3\xa9', 'é'],
  ['utf8', '\xef\xbf\xbd', '\ufffd'],
  ['us-ascii', 'a', 'a'],
])('%s is read', (charset, bytes, text) => {
  expect(decodeText(bytesOf(bytes), charset)).toBe(text)
})

test.each([
  ['us-ascii', '"\xe9"', 'US-ASCII'],
  ['gbk', '"\xd6', 'GBK'],
  ['windows-1253', '"\xd2"', 'WINDOWS-1253'],
  [undefined, '"\0a', 'UTF-16LE'],
  [undefined, '\0\0\0"\0\x11\0\0', 'UTF-32BE'],
  ['latin1', '\xef\xbb\xbf\xe9', 'UTF-8'],
])('with the charset %s, %j is a parse_error that names %s', (charset, bytes, name) => {
  const refusal = { code: 'parse_error', message: expect.stringContaining(`not valid ${name}`) }
  expect(() => decodeText(bytesOf(bytes), charset)).toThrow(expect.objectContaining(refusal))
})

test.each(['utf-7', 'ebcdic', 'iso-2022-kr', 'utf-32x'])('the charset %s is 415', (charset) => {
  expect(() => decodeText(bytesOf('{  }'), charset)).toThrow(expect.objectContaining({ status: 415 }))
})

test.each([
  ['shift_jis', '"\x95', '"\\"', '"\\"'],
  ['iso-2022-jp', '"\x1b$B0', '"ab"', '"ab"'],
  ['utf-16le', '"\0\x3d\xd8', '\xff\xfe1\0', '1'],
])('in %s, a text that breaks off leaves nothing behind for the next', (charset, broken, bytes, text) => {
  expect(() => decodeText(bytesOf(broken), charset)).toThrow(/not valid/)
  for (const _ of [1, 2]) expect(decodeText(bytesOf(bytes), charset)).toBe(text)
})
