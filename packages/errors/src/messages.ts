import ajvLocales from 'ajv-i18n'
import { chinese } from './locales/chinese.js'
import { english } from './locales/english.js'
import { french } from './locales/french.js'
import { german } from './locales/german.js'
import { japanese } from './locales/japanese.js'
import { korean } from './locales/korean.js'
import { spanish } from './locales/spanish.js'
import type { Messages, Params } from './locales/table.js'
import { declaredLocales, declareLocale, fallbacks, fill, normalizeTag } from './text.js'

type AjvLocale = (issues: { keyword: string; params: Params; message?: string }[]) => void

const tables = new Map<string, Messages>(
  Object.entries({ en: english, fr: french, de: german, es: spanish, ko: korean, ja: japanese, zh: chinese }),
)

// ajv-i18n's declarations describe an ES default export, but it is a CommonJS object of functions.
const fromAjv = new Map(
  Object.entries(ajvLocales as unknown as Record<string, AjvLocale>).map(([tag, translate]) => [
    normalizeTag(tag),
    { tag, translate },
  ]),
)

/** Keywords that read the same as another, and so have a text wherever that one has. */
const SAID_AS = new Map(
  Object.entries({
    minimumTimestamp: 'minimum',
    maximumTimestamp: 'maximum',
    exclusiveMinimumTimestamp: 'minimum',
    exclusiveMaximumTimestamp: 'maximum',
    multipleOfTimestamp: 'multipleOf',
    formatMinimum: 'minimum',
    formatMaximum: 'maximum',
    formatExclusiveMinimum: 'minimum',
    formatExclusiveMaximum: 'maximum',
    additionalItems: 'maxItems',
    unevaluatedItems: 'maxItems',
    unevaluatedProperties: 'additionalProperties',
    kind: 'type',
  }),
)

/** Adds a language, or replaces some texts of one. What it leaves out falls back to English. */
export function addLocale(tag: string, messages: Messages): void {
  if (!/^[a-z]{2,8}(?:[-_][a-z\d]{1,8})*$/i.test(tag)) {
    throw new TypeError(`"${tag}" is not a language tag. Use one such as "tr" or "pt-PT".`)
  }
  declareLocale(tag)
  tables.set(normalizeTag(tag), { ...tables.get(normalizeTag(tag)), ...messages })
}

/** The proper spelling of a lower-case tag, if there are texts for it. */
export function knownLocale(tag: string): string | undefined {
  return fromAjv.get(tag)?.tag ?? declaredLocales.get(tag)
}

/** The text for a keyword or a code. There is none for an unknown one, nor for a code in stock English. */
export function stockText(key: string, params: Params, locale: string): string | undefined {
  const plainKey = SAID_AS.get(key) ?? key
  if (locale !== 'en') {
    for (const tag of fallbacks(locale)) {
      const text = fromTable(tag, key, params) ?? fromTable(tag, plainKey, params) ?? fromAjvI18n(tag, plainKey, params)
      if (text !== undefined) return text
    }
  }
  return fromTable('en', key, params) ?? fromTable('en', plainKey, params)
}

/** The text for an error code. An application's `required` or `format` is not the keyword of that name. */
export function codeText(code: string, locale: string): string | undefined {
  return Object.hasOwn(english, code) || SAID_AS.has(code) ? undefined : stockText(code, {}, locale)
}

function fromTable(tag: string, key: string, params: Params): string | undefined {
  const table = tables.get(tag)
  const text = table && Object.hasOwn(table, key) ? table[key] : undefined
  try {
    return typeof text === 'string' ? fill(text, params) : text?.(params)
  } catch (error) {
    // Errors are worded where nothing more may go wrong, and another language will do.
    console.error(`Methodbox: the text for "${key}" in "${tag}" failed:`, error)
    return undefined
  }
}

function fromAjvI18n(tag: string, keyword: string, params: Params): string | undefined {
  // It has a catch-all sentence for keywords that it does not know, which says less than English would.
  if (!Object.hasOwn(english, keyword) || Object.hasOwn(french, keyword)) return undefined
  const issue: Parameters<AjvLocale>[0][number] = { keyword, params }
  fromAjv.get(tag)?.translate([issue])
  return issue.message
}
