import type { Node } from '../tree/node.js'
import type { Shape } from '../tree/shape.js'
import { Trait } from '../tree/traits.js'

/**
 * Whether filling a value's defaults cannot change the verdict on it, other than by supplying required keys, and
 * runs none of the user's code. Then they can be filled after the check, while the value is copied in any case.
 */
export function hasOnlyPlainDefaults(shape: Shape): boolean {
  if (!shape.parts.some(hasDefaultInside)) return true
  const describing = shape.parts.filter((part) => part.describesContents)
  if (describing.length > 1 || !shape.parts.every(looksOnlyAtParts)) return false
  const fields = [...shape.fields.values()].map((field) => field.shape)
  return (
    fields.every((field) => isPlainDefault(field) && hasOnlyPlainDefaults(field)) && hasOnlyPlainDefaults(shape.item(0))
  )
}

const hasDefaultInside = (node: Node) =>
  node.children().some((child) => child.traits & Trait.default && !node.all.includes(child))

/** Whether all that it asks of an object or an array is about its named keys, its items, or how many those are. */
function looksOnlyAtParts({ choices, prefix, patterns, additional, propertyNames, constraints }: Node): boolean {
  const hasOtherKeys = patterns.length > 0 || propertyNames || (additional && !additional.never)
  const countsItems = constraints.every(({ keyword }) => keyword === 'minItems' || keyword === 'maxItems')
  return choices.length + prefix.length === 0 && !hasOtherKeys && countsItems
}

/** Its own default, if it has one, is a constant that is complete as it is. */
function isPlainDefault({ parts }: Shape): boolean {
  const giving = parts.filter((part) => part.makeDefault)
  return (
    giving.length === 0 ||
    !(giving.some(({ source }) => typeof source.default === 'function') || parts.some(hasDefaultInside))
  )
}
