import { knownLocale } from './messages.js'
import { declaredLocales, fallbacks } from './text.js'

const MOST_RANGES = 32

/** Browsers send the same few headers. These hold while no locale is added. */
const picks = new Map<string, string>()
let pickedAmong = 0
const MOST_PICKS = 256
const LONGEST_KEPT = 200

/** The best locale for an `Accept-Language` header, or for a single tag such as `fr_CA`. English if none fits. */
export function pickLocale(acceptLanguage: string | undefined): string {
  if (!acceptLanguage) return 'en'
  if (picks.size >= MOST_PICKS || pickedAmong !== declaredLocales.size) picks.clear()
  pickedAmong = declaredLocales.size
  const locale = picks.get(acceptLanguage) ?? bestLocale(acceptLanguage)
  if (acceptLanguage.length <= LONGEST_KEPT) picks.set(acceptLanguage, locale)
  return locale
}

function bestLocale(acceptLanguage: string): string {
  let best = 'en'
  let bestWeight = 0
  for (const range of acceptLanguage.split(',', MOST_RANGES)) {
    const [tag = '', parameter = ''] = range.split(';', 2)
    const stated = /^q\s*=\s*([\d.]+)$/i.exec(parameter.trim())
    const weight = stated ? Math.min(Number(stated[1]), 1) : 1
    const locale = weight > bestWeight ? nearestLocale(tag) : undefined
    if (locale) {
      best = locale
      bestWeight = weight
    }
  }
  return best
}

function nearestLocale(tag: string): string | undefined {
  if (tag.trim() === '*') return 'en'
  // A POSIX locale, as in LANG, has its encoding after a dot.
  for (const candidate of fallbacks(tag.split('.', 1)[0] ?? '')) {
    const locale = knownLocale(candidate)
    if (locale) return locale
  }
  return undefined
}
