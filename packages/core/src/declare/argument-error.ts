import { CallError, createIssue, type Issue, localize } from '@methodbox/errors'
import { ValidationError } from '@methodbox/value'
import type { Context } from '../context.js'

const RANKED = ['invalid_arg_name', 'missing_arg', 'invalid_arg'] as const

function rankOf({ instancePath, keyword }: Issue, isPositional: boolean): number {
  if (instancePath !== '') return 2
  if (keyword === 'additionalProperties' || keyword === 'unevaluatedProperties' || keyword === 'additionalItems')
    return 0
  if (isPositional && keyword === 'maxItems') return 0
  return keyword === 'required' || (isPositional && keyword === 'minItems') ? 1 : 2
}

/**
 * The error for faults in params. Its code is that of the weightiest, which its message names. `names` are the
 * method's arguments, if they are the same for every call.
 */
export function argumentError(
  found: readonly Issue[],
  ctx: Context,
  names: readonly string[] | undefined,
  isPositional = false,
): CallError {
  const rank = (issue: Issue) => rankOf(issue, isPositional)
  // Issues are made in English.
  const locale = ctx.locale === 'en' ? undefined : ctx.locale
  const ranked = found.toSorted((a, b) => rank(a) - rank(b))
  const { issues, message } = new ValidationError(ranked, { locale, stack: false })
  const worst = ranked[0] ? rank(ranked[0]) : 2
  const sentences = worst === 2 || isPositional ? [] : sentencesFor(issues, worst === 0, names)
  const detail = (locale ? localize(sentences, locale) : sentences).map((sentence) => sentence.message)
  return new CallError(RANKED[worst] ?? 'invalid_arg', { detail: detail.join(' ') || message, issues, stack: false })
}

const MOST_UNKNOWN_LISTED = 5
const MOST_LISTED = 30

/** As issues, since those are what has a text in each language. */
function sentencesFor(issues: readonly Issue[], isUnknown: boolean, names: readonly string[] | undefined): Issue[] {
  const named = (pick: (params: Issue['params']) => unknown) =>
    issues.flatMap(({ instancePath, params }) => (instancePath === '' ? (pick(params) ?? []) : [])).map(String)
  const listing = (keyword: string, all: readonly string[], most: number) =>
    all.length === 0 ? [] : [paramsIssue(keyword, { names: all.length > most ? [...all.slice(0, most), '…'] : all })]
  if (!isUnknown) return listing('missingArgs', [...new Set(named((params) => params.missingProperty))], MOST_LISTED)
  const unknown = named((params) => params.additionalProperty ?? params.unevaluatedProperty)
  const quoted = [...new Set(unknown)].map((name) => JSON.stringify(name.slice(0, 100)))
  const known = names?.length === 0 ? [paramsIssue('noArgs', {})] : listing('knownArgs', names ?? [], MOST_LISTED)
  return [...listing('unknownArgs', quoted, MOST_UNKNOWN_LISTED), ...known]
}

/** An issue with the params as a whole. */
export function paramsIssue(keyword: string, params: Issue['params']): Issue {
  return createIssue({ keyword, instancePath: '', schemaPath: `#/${keyword}`, params })
}

/** More unknown names than an error can list are not worth the work. */
const MOST_NAMES = 20

export function unknownNameIssues(names: readonly string[]): Issue[] {
  return names
    .slice(0, MOST_NAMES)
    .map((additionalProperty) => paramsIssue('additionalProperties', { additionalProperty }))
}

/** Arguments by position, under their names. */
export function byName(values: readonly unknown[], names: readonly string[]): Record<string, unknown> {
  return Object.fromEntries(names.slice(0, values.length).map((name, index) => [name, values[index]]))
}

export const tooManyIssue = (names: readonly string[]): Issue => paramsIssue('additionalItems', { limit: names.length })
