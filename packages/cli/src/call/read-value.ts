import type { Signature } from '../describe/signature.js'
import { parseJson } from '../read-json.js'
import { isAnything } from '../schema/cases.js'
import type { Place } from '../schema/schema-set.js'

/** One word as a value. Text that a schema describes stays text here, to be converted once all of it is known. */
export function readValue(signature: Signature, place: Place, text: string, label: string): unknown {
  if (isAnything(signature.set.cases(place))) return guess(text)
  const kind = /^\s*\[/.test(text) ? 'array' : /^\s*\{/.test(text) ? 'object' : undefined
  if (kind && signature.admits(place, kind)) {
    return signature.admits(place, 'string') ? guess(text) : parseJson(text, label)
  }
  const item = isOnlyList(signature, place, text) ? signature.below(place, '0') : undefined
  // The check ends `type T = T[]`, where no depth of wrapping would reach an item that takes text.
  return item && !isOnlyList(signature, item, text) ? [readValue(signature, item, text, label)] : text
}

function isOnlyList({ set }: Signature, place: Place, text: string): boolean {
  const cases = set.cases(place).filter(({ kind }) => kind !== 'null' || text === 'null')
  return cases.length > 0 && cases.every(({ kind }) => kind === 'array')
}

/** With no schema to go by, JSON is JSON, except a number that would not read the same again: `007`, `1.10`. */
function guess(text: string): unknown {
  try {
    const value: unknown = JSON.parse(text)
    const isScalar = typeof value !== 'string' && (typeof value !== 'object' || value === null)
    return isScalar && JSON.stringify(value) !== text ? text : value
  } catch {
    return text
  }
}
