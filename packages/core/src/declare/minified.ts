import type { Declaration } from '../options.js'
import type { Scope } from './scope.js'

const PROBLEM =
  'a call has named none of its arguments, which a minifier seems to have renamed. To keep their names, pass ' +
  '`contracts` from `methodbox generate`, or declare `params`.'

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
  if (Array.isArray(params) || names.length === 0 || names.some((name) => name.length > 2)) return
  const given = Object.keys(params)
  if (given.length === 0 || given.some((name) => names.includes(name))) return
  // No space comes before the arrow or the brace that begins its body.
  if (/^[^{>]*(?:\S=>|\)\{)/.test(Function.prototype.toString.call(handler))) reporter.warn(method, PROBLEM)
}
