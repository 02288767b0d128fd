import { equal } from '@methodbox/value'
import { isBelow, rangeOf, valuesOf } from '../schema/bounds.js'
import type { Case } from '../schema/cases.js'
import { itemAt, namedKeys, nodesAt, placeAt, prefixLength } from '../schema/members.js'
import type { Node, Place } from '../schema/schema-set.js'
import type { Comparison } from './comparison.js'

/** What tells the branches of a union apart lies near the top. */
const DEPTH = 3

/** True only where nothing that is sent can fit the other case. */
export function areDisjoint(comparison: Comparison, sent: Case, other: Case, depth = DEPTH): boolean {
  const { set } = comparison
  if (sent.kind !== other.kind) return true
  if (sent.literal && other.literal) return !equal(sent.literal.value, other.literal.value)
  if (sent.literal) return set.accepts(other.parts, sent.literal.value) === false
  if (other.literal) return set.accepts(sent.parts, other.literal.value) === false
  const [own, others] = [rangeOf(sent), rangeOf(other)]
  if (isBelow(own, others) || isBelow(others, own)) return true
  if (depth === 0) return false
  const apart = (a: Place, b: Place) =>
    set.cases(a).every((one) => set.cases(b).every((another) => areDisjoint(comparison, one, another, depth - 1)))
  if (sent.kind === 'array') {
    const length = Math.min(
      Math.max(own.low.limit, others.low.limit),
      Math.max(prefixLength(sent), prefixLength(other), 1),
    )
    return [...Array(length).keys()].some((index) => apart(itemAt(sent, index), itemAt(other, index)))
  }
  if (sent.kind !== 'object') return false
  return [...namedKeys(sent), ...namedKeys(other)]
    .filter((key) => comparison.requires(sent, key) || comparison.requires(other, key))
    .some((key) => apart(placeAt(sent, key) ?? [false], nodesAt(other.parts, key)))
}

/** True only where nothing that is sent can fit the schema. */
export function rulesOut(comparison: Comparison, sent: Case, node: Node): boolean {
  return comparison.set.cases([node]).every((other) => areDisjoint(comparison, sent, other))
}

/** True only where no value fits a case, as when an intersection of unions pairs two different tags. */
export function isVacant(comparison: Comparison, sent: Case, depth = DEPTH): boolean {
  if (sent.literal) return false
  const { set } = comparison
  const range = rangeOf(sent)
  if (isBelow(range, range)) return true
  if (depth === 0) return false
  const isEmpty = (place: Place) => set.cases(place).every((each) => isVacant(comparison, each, depth - 1))
  if (sent.kind === 'array') {
    const length = Math.min(range.low.limit, prefixLength(sent) + 1)
    return [...Array(length).keys()].some((index) => isEmpty(itemAt(sent, index)))
  }
  const names = valuesOf<Node>(sent, 'propertyNames')
  const isImpossible = (key: string) =>
    isEmpty(placeAt(sent, key) ?? [false]) || (names.length > 0 && set.accepts(names, key) === false)
  return sent.kind === 'object' && namedKeys(sent).some((key) => comparison.requires(sent, key) && isImpossible(key))
}
