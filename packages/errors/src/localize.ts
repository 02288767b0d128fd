import { type CallError, WORDING, type Wording, withDetail } from './call-error.js'
import { entryFor } from './catalogue.js'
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
  const picked = pickLocale(locale)
  // A real Error underneath, so that inspectors and loggers treat the copy as one.
  const copy = Object.setPrototypeOf(new Error(), Object.getPrototypeOf(error))
  Object.defineProperties(copy, { ...Object.getOwnPropertyDescriptors(error), ...hidden('stack', error.stack) })
  Object.defineProperties(copy, hidden('message', messageOf(error, picked)))
  if (error.issues && picked !== 'en') copy.issues = localize(error.issues, picked)
  return copy
}

const hidden = (key: string, value: unknown) => ({ [key]: { value, writable: true, configurable: true } })

function messageOf(error: CallError, locale: string): string {
  const wording: Wording | undefined = Reflect.get(error, WORDING) as Wording | undefined
  if (!wording) return error.message
  const own = wording.template && textFor(wording.template, locale)
  const template = own ?? codeText(error.code, locale) ?? entryFor(error.code).message
  return withDetail(fill(template, error.data), wording.detail)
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
