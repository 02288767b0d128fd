import { pickLocale } from '@methodbox/errors'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { RUNS, soup } from './text.fixture.js'

/** Tags as browsers and systems write them, and the locale that each means. */
const MEANS = {
  en: 'en',
  'en-GB': 'en',
  fr: 'fr',
  'fr-CA': 'fr',
  FR_fr: 'fr',
  'de-CH-1996': 'de',
  'pt-br': 'pt-BR',
  tlh: undefined,
  'x-private': undefined,
}

test('the known language of the greatest weight wins, and the first among equals', () => {
  const range = fc.record({
    tag: fc.constantFrom(...Object.keys(MEANS)),
    weight: fc.constantFrom(undefined, '0', '0.0', '0.001', '0.5', '0.50', '0.9', '1', '1.000'),
    spelling: fc.constantFrom(';q=', '; q=', ' ;\tQ='),
  })
  const property = fc.property(
    fc.array(range, { maxLength: 8 }),
    fc.constantFrom(',', ', ', ' ,,'),
    (ranges, comma) => {
      const header = ranges.map(({ tag, weight, spelling }) => (weight ? tag + spelling + weight : tag)).join(comma)
      const [best] = ranges
        .map(({ tag, weight = '1' }) => ({ locale: MEANS[tag], weight: Number(weight) }))
        .filter(({ locale, weight }) => locale && weight > 0)
        .sort((a, b) => b.weight - a.weight)
      expect(pickLocale(header)).toBe(best?.locale ?? 'en')
    },
  )
  fc.assert(property, RUNS)
})

test("whatever the header, the locale is one of ours and never the caller's text", () => {
  const header = soup('fr', 'de', '__proto__', 'constructor', 'default', '*', ...'-_,;. =\0\n', ';q=', '0', '9', 'NaN')
  fc.assert(
    fc.property(header, (text) => void expect(['en', 'fr', 'de']).toContain(pickLocale(text))),
    RUNS,
  )
})
