import type { LocalizedText } from './issue.js'

/** Lower-case tag to tag, for each locale that the application has texts in. */
export const declaredLocales = new Map<string, string>()

export const normalizeTag = (tag: string): string => tag.trim().toLowerCase().replaceAll('_', '-')

/** Makes a locale one that a caller can be given. */
export function declareLocale(tag: string): void {
  declaredLocales.set(normalizeTag(tag), tag)
}

/** Tags that have no texts of their own, and the locale that their readers are best served by. */
const NEAREST = new Map(
  Object.entries({ pt: 'pt-br', no: 'nb', nn: 'nb', 'zh-hant': 'zh-tw', 'zh-hk': 'zh-tw', 'zh-mo': 'zh-tw' }),
)

/** A tag and those that may stand in for it, the closest first: `zh-hant-hk`, `zh-hant`, `zh-tw`, `zh`. */
export function fallbacks(tag: string): string[] {
  const parts = normalizeTag(tag).split('-', 4)
  const shorter = parts.map((_, dropped) => parts.slice(0, parts.length - dropped).join('-'))
  return shorter.flatMap((each) => [each, NEAREST.get(each) ?? []].flat())
}

/** The text for a locale, else for its language, else in English, else the first there is. */
export function textFor(text: LocalizedText, locale: string): string | undefined {
  if (typeof text === 'string') return text
  const entries = Object.entries(text)
  for (const wanted of [...fallbacks(locale), 'en']) {
    const found =
      entries.find(([tag]) => normalizeTag(tag) === wanted) ??
      entries.find(([tag]) => normalizeTag(tag).startsWith(`${wanted}-`))
    if (found) return found[1]
  }
  return entries[0]?.[1]
}

/** Replaces each `{name}` in a template with that field. Unknown names stay as they are. */
export function fill(template: string, fields: unknown): string {
  if (!template.includes('{')) return template
  const known: Record<string, unknown> = Object(fields)
  return template.replace(/\{(\w+)\}/g, (whole, name: string) =>
    Object.hasOwn(known, name) && known[name] !== undefined ? show(known[name]) : whole,
  )
}

function show(value: unknown): string {
  if (Array.isArray(value)) return value.map(show).join(', ')
  if (typeof value !== 'object' || value === null) return String(value)
  try {
    const json = JSON.stringify(value)
    return json.startsWith('"') ? JSON.parse(json) : json
  } catch {
    return '…'
  }
}
