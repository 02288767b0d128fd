import type { Case } from './cases.js'
import { itemAt, prefixLength } from './members.js'

/** One end of a range. With no bound, its limit is infinite. */
export interface Bound {
  readonly limit: number
  readonly isExclusive: boolean
}

export interface Range {
  readonly low: Bound
  readonly high: Bound
}

/** What each kind's keywords for its least and greatest size end in. */
export const SIZE_OF: Partial<Record<Case['kind'], string>> = { string: 'Length', array: 'Items', object: 'Properties' }

/** Every value that a case's parts give to a keyword. */
export const valuesOf = <Value>({ parts }: Case, keyword: string): Value[] =>
  parts.map((part) => part[keyword]).filter((value) => value !== undefined) as Value[]

export function isInteger(given: Case): boolean {
  const types = valuesOf<string | string[]>(given, 'type').map((type) => [type].flat())
  return (
    types.some((names) => !names.includes('number')) || valuesOf<number>(given, 'multipleOf').some(Number.isInteger)
  )
}

/** The range of a number, or of the size of a string, an array or an object. */
export function rangeOf(given: Case): Range {
  if (given.kind === 'number') {
    return {
      low: numberBound(given, 'minimum', 'exclusiveMinimum', 1),
      high: numberBound(given, 'maximum', 'exclusiveMaximum', -1),
    }
  }
  const size = SIZE_OF[given.kind]
  const indexes = given.kind === 'array' ? [...Array(prefixLength(given) + 1).keys()] : []
  const forbidden = indexes.filter((index) => itemAt(given, index).includes(false))
  return {
    low: { limit: Math.max(0, ...valuesOf<number>(given, `min${size}`)), isExclusive: false },
    high: { limit: Math.min(...forbidden, ...valuesOf<number>(given, `max${size}`)), isExclusive: false },
  }
}

/** `sign` turns an upper bound into a lower one and back. */
function numberBound(given: Case, inclusive: string, exclusive: string, sign: number): Bound {
  const tightest = (keyword: string) => Math.max(...valuesOf<number>(given, keyword).map((limit) => limit * sign))
  const limit = Math.max(tightest(inclusive), tightest(exclusive))
  const isExclusive = Number.isFinite(limit) && tightest(exclusive) === limit
  const whole = isExclusive ? Math.floor(limit) + 1 : Math.ceil(limit)
  const isRounded = isInteger(given) && Number.isSafeInteger(whole)
  return isRounded ? { limit: whole * sign + 0, isExclusive: false } : { limit: limit * sign + 0, isExclusive }
}

/** Whether a bound lets in nothing that the other keeps out. `sign` is 1 for lower bounds and -1 for upper ones. */
export function isWithin(inner: Bound, outer: Bound, sign: number): boolean {
  return inner.limit === outer.limit ? inner.isExclusive || !outer.isExclusive : inner.limit * sign > outer.limit * sign
}

export function isBelow({ high }: Range, { low }: Range): boolean {
  return high.limit === low.limit ? high.isExclusive || low.isExclusive : high.limit < low.limit
}
