import { isInteger, rangeOf, valuesOf } from './bounds.js'
import { type Case, isAnything, TooIntricate } from './cases.js'
import { itemAt, listsAsRequired, namedKeys, placeAt, prefixLength, unnamedKeys } from './members.js'
import type { Place, SchemaSet } from './schema-set.js'

const MOST_ALTERNATIVES = 12

/** A place's type, much as TypeScript would write it. `depth` is how many levels of objects and arrays are spelled out. */
export function typeText(set: SchemaSet, place: Place, depth = 2): string {
  try {
    const cases = set.cases(place)
    return isAnything(cases) ? 'any' : casesText(set, cases, depth)
  } catch (error) {
    if (error instanceof TooIntricate) return '…'
    throw error
  }
}

export function casesText(set: SchemaSet, cases: readonly Case[], depth: number): string {
  const isBoolean = cases.filter(({ kind }) => kind === 'boolean').length === 2
  const texts = cases.map((each) => (isBoolean && each.kind === 'boolean' ? 'boolean' : caseText(set, each, depth)))
  const distinct = [...new Set(texts)]
  const rest = distinct.length > MOST_ALTERNATIVES ? [`… ${distinct.length - MOST_ALTERNATIVES} more`] : []
  return [...distinct.slice(0, MOST_ALTERNATIVES), ...rest].join(' | ') || 'never'
}

function caseText(set: SchemaSet, given: Case, depth: number): string {
  const inner = (place: Place) => typeText(set, place, depth - 1)
  if (given.literal) return JSON.stringify(given.literal.value)
  if (given.kind === 'number') return isInteger(given) ? 'integer' : 'number'
  if (given.kind === 'string') return valuesOf<string>(given, 'format')[0] ?? 'string'
  if (depth <= 0) return given.kind
  if (given.kind === 'object') {
    const named = namedKeys(given).map(
      (key) => `${key}${listsAsRequired(given, key) ? '' : '?'}: ${inner(placeAt(given, key) ?? [false])}`,
    )
    const fields = [...named, ...unnamedKeys(given).map(({ place }) => `[key]: ${inner(place)}`)]
    return fields.length > 0 ? `{ ${fields.join(', ')} }` : '{}'
  }
  const length = prefixLength(given)
  const prefix = Array.from({ length }, (_, index) => inner(itemAt(given, index)))
  if (rangeOf(given).high.limit <= length) return `[${prefix.join(', ')}]`
  const item = inner(itemAt(given, length))
  const rest = set.cases(itemAt(given, length)).length > 1 && item.includes(' | ') ? `(${item})[]` : `${item}[]`
  return length > 0 ? `[${prefix.join(', ')}, ...${rest}]` : rest
}
