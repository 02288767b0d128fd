import { CallError, createIssue, type Issue } from '@methodbox/errors'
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

/** The error for faults in params. Its code is that of the weightiest, which its message names. */
export function argumentError(found: readonly Issue[], ctx: Context, isPositional = false): CallError {
  const rank = (issue: Issue) => rankOf(issue, isPositional)
  const ranked = found.toSorted((a, b) => rank(a) - rank(b))
  const { issues, message } = new ValidationError(ranked, { locale: ctx.locale })
  return new CallError((ranked[0] && RANKED[rank(ranked[0])]) ?? 'invalid_arg', { detail: message, issues })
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
