import { type CallError, WORDING, type Wording, withDetail } from './call-error.js'
import { entryFor } from './catalogue.js'
import { copyOf } from './copy-error.js'
import type { Issue, LocalizedText } from './issue.js'
import { codeText, stockText } from './messages.js'
import { pickLocale } from './pick-locale.js'
import { fill, textFor } from './text.js'

/** An issue remembers the schema's own `errorMessage`, out of sight of JSON, so that it can be localized again. */
const OWN_TEXT = Symbol.for('methodbox.errorMessage')

const MOST_VALUES_LISTED = 20

/** Makes an issue with an English message: `ownText` if there is one, else the stock text for its keyword. */
export function createIssue(fault: Omit<Issue, 'message'>, ownText?: LocalizedText): Issue {
  return worded(fault, ownText, 'en', 'is not valid')
}

/** Copies of the issues with their messages in a locale, given as a tag or as an `Accept-Language` header. */
export function localize(issues: Iterable<Issue>, locale: string | undefined): Issue[] {
  const picked = pickLocale(locale)
  return Array.from(issues, (issue) => worded(issue, Reflect.get(issue, OWN_TEXT), picked, issue.message))
}

/** A copy of the error with its message and issues in a locale. A message that was given outright stays. */
export function localizeError<E extends CallError>(error: E, locale: string | undefined): E {
  const sent = asSent(error, locale)
  return sent === error ? copyOf(error, error.message) : sent
}

/**
 * An error as a caller is told it: in their locale, and with `data` in wire form, which is then all that its message
 * shows. It is the same object if nothing differs, since one error may be thrown to many callers and is never changed.
 */
export function asSent<E extends CallError>(error: E, locale: string | undefined, wire?: { data: unknown }): E {
  const picked = pickLocale(locale)
  const message = messageOf(error, (wire ?? error).data, picked)
  const issues = error.issues && picked !== 'en' && { issues: localize(error.issues, picked) }
  return message === error.message && !wire && !issues ? error : Object.assign(copyOf(error, message), wire, issues)
}

function messageOf(error: CallError, data: unknown, locale: string): string {
  const wording: Wording | undefined = Reflect.get(error, WORDING) as Wording | undefined
  if (!wording) return error.message
  const own = wording.template && textFor(wording.template, locale)
  const template = own ?? codeText(error.code, locale) ?? entryFor(error.code).message
  return withDetail(fill(template, data), wording.detail)
}

function worded(fault: Omit<Issue, 'message'>, ownText: LocalizedText | undefined, locale: string, fallback: string) {
  const { keyword, instancePath, schemaPath, params } = fault
  const own = ownText && textFor(ownText, locale)
  const stock = own ? undefined : stockText(keyword, params, locale)
  const message = own ? fill(own, params) : stock === undefined ? fallback : stock + allowedValues(fault)
  const issue: Issue = { keyword, instancePath, schemaPath, params, message }
  return ownText ? Object.defineProperty(issue, OWN_TEXT, { value: ownText }) : issue
}

/** No stock text says which values would do, and that is what the caller needs. */
function allowedValues({ keyword, params }: Omit<Issue, 'message'>): string {
  const values = keyword === 'const' ? [params.allowedValue] : keyword === 'enum' ? params.allowedValues : undefined
  if (!Array.isArray(values)) return ''
  const shown = values
    .slice(0, MOST_VALUES_LISTED)
    .map((value) => (typeof value === 'string' ? JSON.stringify(value) : fill('{value}', { value })))
  return `: ${shown.join(', ')}${values.length > MOST_VALUES_LISTED ? ', …' : ''}`
}
