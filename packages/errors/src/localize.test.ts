import { expect, test } from 'vitest'
import { addLocale, CallError, createIssue, localize, localizeError, pickLocale } from './index.js'

const issue = (keyword, params, text) => createIssue({ keyword, instancePath: '', schemaPath: '#', params }, text)
const said = (given, locale) => localize([given], locale)[0].message

test.each([
  [undefined, 'en'],
  ['fr-CA', 'fr'],
  ['fr_FR', 'fr'],
  ['de_DE.UTF-8', 'de'],
  ['xx, de;q=0.5, ja;q=0.8', 'ja'],
  ['fr;q=0, de ; Q=0.1', 'de'],
  ['fr;q=0', 'en'],
  ['es, fr', 'es'],
  ['*, fr;q=0.5', 'en'],
  ['PT-br', 'pt-BR'],
  ['pt-PT', 'pt-BR'],
  ['zh-Hant-HK', 'zh-TW'],
  ['zh-CN', 'zh'],
  ['constructor, __proto__, ;;;,', 'en'],
])('Accept-Language %s gives %s', (header, locale) => {
  expect(pickLocale(header)).toBe(locale)
})

test("localize gives copies in ajv-i18n's languages, and can go back", () => {
  const original = issue('required', { missingProperty: 'name' })
  const [french] = localize([original], 'fr')
  expect(french).toEqual({ ...original, message: 'requiert la propriété name' })
  expect(original.message).toBe("must have required property 'name'")
  expect(said(french, 'en')).toBe(original.message)
})

test.each(['fr', 'de', 'es', 'ko', 'ja', 'zh'])('our own keywords have words in %s', (locale) => {
  for (const own of [
    issue('codec', { reason: 'why' }),
    issue('safeInteger', {}),
    issue('minByteLength', { limit: 2 }),
    issue('maxByteLength', { limit: 2 }),
    issue('minimumTimestamp', { comparison: '>=', limit: '2030' }),
    issue('kind', { type: 'Even' }),
    issue('unevaluatedProperties', {}),
  ]) {
    expect(said(own, locale)).not.toBe(own.message)
    expect(said(own, locale)).not.toMatch(/undefined|[{}]/)
  }
})

test('a language that lacks our keywords has them in English', () => {
  expect(said(issue('minByteLength', { limit: 2 }), 'it')).toBe('must NOT have fewer than 2 bytes')
})

test("a schema's own text is kept through localize, and out of JSON", () => {
  const own = issue('minLength', { limit: 2 }, { en: 'at least {limit}', de: 'mindestens {limit}' })
  expect([own.message, said(own, 'de-AT'), said(own, 'fr')]).toEqual(['at least 2', 'mindestens 2', 'at least 2'])
  expect(Object.keys(own)).toEqual(['keyword', 'instancePath', 'schemaPath', 'params', 'message'])
})

test('addLocale adds a language for keywords and codes, with English for the rest', () => {
  addLocale('tr', {
    required: '{missingProperty} gerekli',
    minimum: ({ limit }) => `en az ${limit}`,
    not_found: 'Yok.',
  })
  expect(said(issue('required', { missingProperty: 'ad' }), 'tr-TR')).toBe('ad gerekli')
  expect(said(issue('minimum', { limit: 1 }), 'tr')).toBe('en az 1')
  expect(said(issue('type', { type: 'string' }), 'tr')).toBe('must be string')
  expect(localizeError(new CallError('not_found'), 'tr').message).toBe('Yok.')
  expect(() => addLocale('not a tag', {})).toThrow('is not a language tag')
})

test('a text for a language serves its regions and the other way round, and takes no stock text away', () => {
  const stock = issue('required', { missingProperty: 'a' })
  const before = ['pt-PT', 'zh-HK'].map((locale) => said(stock, locale))
  for (const tag of ['pt', 'zh-HK']) addLocale(tag, {})
  expect(['pt-PT', 'zh-HK'].map((locale) => said(stock, locale))).toEqual(before)
  expect(said(issue('type', {}, { 'en-US': 'E', 'fr-FR': 'F' }), 'fr-CA')).toBe('F')
})

test("an application's code is not mistaken for the keyword of that name", () => {
  expect(localizeError(new CallError('required'), 'fr').message).toBe('required')
})
