import type { Fields } from '../fields.js'
import type { Shape } from '../tree/shape.js'
import { portablePattern } from './portable-pattern.js'

/** The shapes that are left once every union has been decided. */
export function leavesOf(shape: Shape): Shape[] {
  const [choice] = shape.choices
  return choice ? choice.branches.flatMap((branch) => leavesOf(shape.branch(branch))) : [shape]
}

/** A schema for `propertyNames` that admits the declared keys only. Undefined where any key is declared. */
export function declaredKeys(shape: Shape): Fields | boolean | undefined {
  const leaves = leavesOf(shape).filter((leaf) => leaf.admits('object'))
  if (leaves.length === 0 || leaves.some((leaf) => leaf.otherKeys)) return undefined
  const names = new Set(leaves.flatMap((leaf) => [...leaf.fields.keys()]))
  const patterns = new Set(leaves.flatMap((leaf) => leaf.parts.flatMap((part) => part.patterns)))
  const sources = new Set([...patterns].map(({ regexp }) => portablePattern(regexp.source)))
  if (sources.has('(?:)')) return undefined
  const ways = [...(names.size > 0 ? [{ enum: [...names] }] : []), ...[...sources].map((pattern) => ({ pattern }))]
  return ways.length > 1 ? { anyOf: ways } : (ways[0] ?? false)
}

/** The schema, with its keys held to `names` as well. */
export function withKeys(schema: Fields, names: Fields | boolean | undefined): Fields {
  if (names === undefined) return schema
  const { propertyNames: own } = schema
  return { ...schema, propertyNames: own === undefined ? names : { allOf: [own, names] } }
}
