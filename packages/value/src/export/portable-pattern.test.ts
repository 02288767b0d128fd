import { expect, test } from 'vitest'
import { portablePattern } from './portable-pattern.js'

const TEXTS = ['a', 'a-b', 'a.b', 'a@b', 'a b', '-', '_', ',', '{a}', 'aa', ']', '5', '\\', '']

test.each(['^[\\w-\\.]+$', '^[.-\\d]$', '^a\\@b$', '^a\\-b$', '^[\\_\\-\\ ]$', '^{a}$|^a{2}$', '^]$', '^[\\\\\\,]$'])(
  '%s matches the same texts under the u flag',
  (pattern) => {
    const matches = (regexp) => TEXTS.filter((text) => regexp.test(text))
    expect(() => new RegExp(pattern, 'u')).toThrow()
    expect(matches(new RegExp(pattern))).not.toEqual([])
    expect(matches(new RegExp(portablePattern(pattern), 'u'))).toEqual(matches(new RegExp(pattern)))
  },
)

test.each(['^\\p{L}+$', '^[a-z\\-]$', '\\q\\@'])('%s is left as it is', (pattern) => {
  expect(portablePattern(pattern)).toBe(pattern)
})
