import { equal, type SchemaView } from '@methodbox/value'
import { ANYTHING, allOf, type Case, casesOf, isBelow, itemAt, NOTHING, viewsOf } from './cases.js'
import type { Sides } from './sides.js'

/** What tells the branches of a union apart lies near the top. */
const DEPTH = 3

/** True only where nothing that is sent can fit the other case. `undeclared` is what the sender's other keys may hold. */
export function areDisjoint(sides: Sides, sent: Case, other: Case, undeclared = NOTHING, depth = DEPTH): boolean {
  if (sent.kind !== other.kind) return true
  if (sent.literal && other.literal) return !equal(sent.literal.value, other.literal.value)
  if (sent.literal) return other.branch.accepts(sent.literal.value) === false
  if (other.literal) return sent.branch.accepts(other.literal.value) === false
  const [own, others] = [sides.boundsOf(sent), sides.boundsOf(other)]
  if (isBelow(own, others) || isBelow(others, own)) return true
  if (depth === 0) return false
  const apart = (a: SchemaView, b: SchemaView) =>
    casesOf(a).every((one) => casesOf(b).every((another) => areDisjoint(sides, one, another, undeclared, depth - 1)))
  if (sent.kind === 'array') {
    const length = Math.min(
      Math.max(own.low.limit, others.low.limit),
      Math.max(sent.branch.prefix.length, other.branch.prefix.length, 1),
    )
    return [...Array(length).keys()].some((index) => apart(itemAt(sent, index), itemAt(other, index)))
  }
  const keys = [...neededKeys(sides, sent), ...neededKeys(sides, other)]
  return keys.some((key) => apart(sent.branch.at(key) ?? undeclared, other.branch.at(key) ?? ANYTHING))
}

const neededKeys = (sides: Sides, given: Case) =>
  given.branch.fields.filter(({ name, required }) => required && sides.requires(given, name)).map(({ name }) => name)

/** True only where nothing that is sent can fit the schema. */
export function rulesOut(sides: Sides, sent: Case, excluded: SchemaView): boolean {
  return casesOf(excluded).every((other) => areDisjoint(sides, sent, other))
}

/** True only where no value fits a case, as when an intersection of unions pairs two different tags. */
export function isVacant(sides: Sides, sent: Case, depth = DEPTH): boolean {
  if (sent.literal) return false
  const bounds = sides.boundsOf(sent)
  if (isBelow(bounds, bounds)) return true
  if (depth === 0) return false
  const isEmpty = (place: SchemaView) => casesOf(place).every((each) => isVacant(sides, each, depth - 1))
  if (sent.kind === 'array') {
    const length = Math.min(bounds.low.limit, sent.branch.prefix.length + 1)
    return [...Array(length).keys()].some((index) => isEmpty(itemAt(sent, index)))
  }
  return neededKeys(sides, sent).some(
    (key) => isEmpty(sent.branch.at(key) ?? NOTHING) || allowsKey(sent, key) === false,
  )
}

/** By its `propertyNames`. Undefined if that cannot be told. */
export function allowsKey(given: Case, key: string): boolean | undefined {
  const names = viewsOf(given, 'propertyNames')
  return names.length === 0 || allOf(names).accepts(key)
}

const tagsOf = ({ branch }: Case) =>
  branch.fields.flatMap(({ name, required, view }) => {
    const [only, ...others] = required ? casesOf(view) : []
    return only?.literal && others.length === 0 ? [[name, only.literal.value]] : []
  })

/** The one case with the same tags, if there is one. It is the other version, even if no value fits both. */
export function twinOf(sent: Case, others: readonly Case[]): Case[] {
  const tags = tagsOf(sent)
  const twins = tags.length > 0 ? others.filter((other) => equal(tagsOf(other), tags)) : []
  return twins.length === 1 ? twins : []
}
