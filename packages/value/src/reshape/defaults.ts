import { quickCheck } from '../check/quick-check.js'
import { guarded } from '../deep/depth.js'
import { unlessBarred } from '../generation.js'
import { kindOf } from '../tree/kinds.js'
import type { Node } from '../tree/node.js'
import type { Shape } from '../tree/shape.js'
import { isBuilt } from '../tree/shorthand.js'
import { Trait } from '../tree/traits.js'
import { DEFAULTS } from './mode.js'
import { reshape } from './reshaper.js'

// JSON Schema does not ask that a default fit, and real schemas have some that do not. Those are never filled in.

/** A part's default, with the defaults inside it filled in too. */
export function filledDefault(shape: Shape, { makeDefault }: Node): unknown {
  return guarded((value) => (typeof value === 'object' ? reshape(shape, DEFAULTS, value) : value))(makeDefault?.())
}

/** Spares a good default the loading of Ajv. */
function fits(shape: Shape, part: Node, value: unknown): boolean {
  return (shape === shape.tree.shape([part]) && quickCheck(part)?.(value)) || shape.fits(value)
}

/** What makes a part's default, unless that is known not to fit the shape. */
export function fittingDefault(shape: Shape, part: Node): (() => unknown) | undefined {
  const { makeDefault, source } = part
  if (typeof source.default === 'function') return makeDefault
  // A document may be written when no more code can be generated.
  if (unlessBarred(() => fits(shape, part, source.default)) ?? shape.admits(kindOf(source.default))) return makeDefault
  const hasMore = shape.parts.some((each) => each.children().some(({ traits }) => traits & Trait.default))
  if (!hasMore || typeof source.default !== 'object' || source.default === null) return undefined
  // The defaults inside may complete it. The code that fills them may be the very code that is being written now.
  let isComplete: boolean | undefined
  return () => {
    isComplete ??= shape.fits(filledDefault(shape, part))
    return isComplete ? makeDefault?.() : undefined
  }
}

/**
 * Whether a default does not fit, and is the program's own to mend. It is not where it is JSON Schema's usual
 * `default: null`, or in a schema that has come from elsewhere, as one with a `$schema` has.
 */
export function isMistaken(shape: Shape, node: Node): boolean {
  const { source, places, path } = node
  const isFound = (source.default === null || places.get(path)?.draft !== undefined) && !isBuilt(source)
  return !isFound && typeof source.default !== 'function' && !fits(shape, node, filledDefault(shape, node))
}
