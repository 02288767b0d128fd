import type { Declaration } from '../options.js'
import type { Scope } from './scope.js'

const PROBLEM =
  'a call was refused for the names of its arguments, which a bundler or a minifier seems to have changed. To keep ' +
  'them, pass `contracts` from `methodbox generate`, or declare `params`.'

/** No space comes before the arrow or the brace that begins the body. */
const COMPACT = /^[^{>]*(?:\S=>|\)\{)/

/**
 * For a call that is being refused, of a function whose names were read from its source. Only then is there cause to
 * warn, since `(a,b)=>a+b` may well be what its author wrote.
 */
export function warnIfMinified(
  handler: Declaration['handler'],
  names: readonly string[],
  params: object,
  { reporter, method }: Scope,
): void {
  const given = Array.isArray(params) ? [] : Object.keys(params)
  const strangers = given.filter((name) => !names.includes(name))
  if (strangers.length === 0 || names.length === 0) return
  // Even without minifying, a bundler makes `value2` or `value$1` of a name that some module has at its top level.
  const isNumbered = names.some((name) => !given.includes(name) && strangers.includes(name.replace(/\$?\d+$/, '')))
  const areShort = strangers.length === given.length && names.every((name) => name.length <= 2)
  if (isNumbered || (areShort && COMPACT.test(Function.prototype.toString.call(handler))))
    reporter.warn(method, PROBLEM)
}
