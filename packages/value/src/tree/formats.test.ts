import { fullFormats } from 'ajv-formats/dist/formats.js'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { check } from '../index.js'
import { isDateTime } from './formats.js'

// Quick paths in front of stock rules must never change a verdict.

test('date-time agrees with ajv-formats', () => {
  const pair = (max) => fc.nat(max).map((n) => String(n).padStart(2, '0'))
  const zone = fc.oneof(
    fc.constantFrom('Z', 'z', '', 'Z\n'),
    fc.tuple(pair(25), pair(61)).map((parts) => `+${parts.join(':')}`),
  )
  const day = fc.constantFrom('00', '01', '19', '28', '29', '30', '31', '32')
  const agrees = fc.property(
    pair(9),
    pair(13),
    day,
    pair(25),
    pair(61),
    pair(61),
    zone,
    (year, month, date, hour, minute, second, offset) => {
      const text = `21${year}-${month}-${date}T${hour}:${minute}:${second}${offset}`
      return isDateTime(text) === fullFormats['date-time'].validate(text)
    },
  )
  fc.assert(agrees, { seed: 1, numRuns: 5000 })
})

test('lengths are counted in characters', () => {
  for (const limit of [0, 1, 2, 3]) {
    const [least, most] = [{ minLength: limit }, { maxLength: limit }]
    for (const text of ['', 'a', '😀', 'a😀', '😀😀', 'ab😀', '😀😀😀', '\ud83d', '\ude00\ud83d', 'abcd']) {
      const count = [...text].length
      expect([check(least, text), check(most, text)]).toEqual([count >= limit, count <= limit])
    }
  }
})
