import type { Fields } from '../fields.js'
import { unlessBarred } from '../generation.js'
import { DEFAULTS } from '../reshape/mode.js'
import { reshape } from '../reshape/reshaper.js'
import type { Node } from '../tree/node.js'
import type { Shape } from '../tree/shape.js'
import { shapeOf } from '../tree/tree.js'

// What a schema asks of input, which is less than it says: `parse` fills in defaults before it checks.

interface Slot {
  readonly shape: Shape
  /** Whether the caller has to give it. */
  readonly required: boolean
}

/** The keys of an object, or the positions of a tuple. */
export function membersOf(shape: Shape): ReadonlyMap<string, Slot> {
  if (shape.admits('object')) {
    const fields = [...shape.fields.values()]
    return new Map(fields.map(({ key, shape, required }) => [key, { shape, required: required && !shape.makeDefault }]))
  }
  const least = leastItems(shape, Number(shape.keyword('minItems') ?? 0))
  const positions = Array.from({ length: shape.prefixLength }, (_, index) => index)
  return new Map(positions.map((index) => [`${index}`, { shape: shape.item(index), required: index < least }]))
}

/** Defaults fill only the end of a tuple. */
function leastItems(shape: Shape, stated: number): number {
  let least = stated
  while (least > 0 && least <= shape.prefixLength && shape.item(least - 1).makeDefault) least--
  return least
}

/** The keywords that defaults make looser for input; undefined if there are none. */
export function leniencyOf(node: Node, beside: readonly Node[] = []): Fields | undefined {
  const shape = shapeOf([node, ...beside])
  const required = node.required.filter((key) => !shape.at(key)?.makeDefault)
  if (required.length < node.required.length) return { required }
  const stated = Number(node.source.minItems ?? 0)
  const minItems = leastItems(shape, stated)
  return minItems < stated ? { minItems } : undefined
}

/** Whether params may be left out altogether, which counts as an empty object or list. */
export function admitsNothing(shape: Shape): boolean {
  // Most params have a key that must be given, and then no code has to be generated to find out.
  if (
    shape.admits('object') &&
    [...membersOf(shape).values()].some(({ required }) => required) &&
    shape.choices.length === 0
  )
    return false
  const empty = shape.admits('object') ? {} : shape.admits('array') ? [] : undefined
  if (!empty) return shape.makeDefault !== undefined
  return (
    unlessBarred(() => shape.fits(reshape(shape, DEFAULTS, empty))) ??
    shape.leaves.some((leaf) => ![...membersOf(leaf).values()].some(({ required }) => required))
  )
}

export function isNested(shape: Shape): boolean {
  const hasParts = (each: Shape) => !each.admits('string') && (each.admits('object') || each.admits('array'))
  if (!hasParts(shape)) return false
  const [choice] = shape.choices
  if (choice) return choice.branches.some((branch) => isNested(shape.branch(branch)))
  const items = Array.from({ length: shape.prefixLength + 1 }, (_, index) => shape.item(index))
  return shape.admits('object') || items.some(hasParts)
}
