import type { Fields } from '../fields.js'
import type { Place } from './node.js'

// Which subschemas are worth reading once for all the places that have the very same object.

/** In objects and lists, with all that is below. Less than this is read again more cheaply than it is looked up. */
const WORTH_SHARING = 40

/** Too much to write out at each use. */
const HUGE = 800

/** Reading goes on from a list and not from the stack below this depth, which only objects in a loop reach. */
const DEEPEST = 24

const MANY_DEFINITIONS = 16

/** So many that they are not worth reading once more just to see whether they come again. */
const VERY_MANY_DEFINITIONS = 200

const firstParents = new WeakMap<Fields, Fields>()
const repeated = new WeakSet<Fields>()

/** Counts the objects in a schema, each at every use, up to `HUGE`. It goes only into those that `counts` admits. */
function scale(counts: (part: object) => boolean): (source: Fields) => number {
  const weights = new WeakMap<Fields, number>()
  return (source) => {
    const known = weights.get(source)
    if (known !== undefined) return known
    const parts: object[] = [source]
    for (let index = 0; index < parts.length && parts.length < HUGE; index++) {
      for (const part of Object.values(parts[index] as object)) {
        if (typeof part === 'object' && part && counts(part)) parts.push(part)
      }
    }
    weights.set(source, parts.length)
    return parts.length
  }
}

const weightOf = scale(() => true)

/** A part with an `$id` is written elsewhere. */
const writtenWeightOf = scale((part) => typeof Object(part).$id !== 'string')

const hasParts = ({ properties, items, anyOf, oneOf, allOf, patternProperties, additionalProperties }: Fields) =>
  Boolean(properties ?? items ?? anyOf ?? oneOf ?? allOf ?? patternProperties ?? additionalProperties)

/** Notes that the subschema stands here, and says whether it is large and has stood somewhere else. */
export function isRepeated(source: Fields, parent: Place, path: string): boolean {
  if (!hasParts(source)) return false
  if (repeated.has(source)) return true
  const first = firstParents.get(source)
  if (!first) firstParents.set(source, parent.source)
  const isAgain = first !== undefined && (first !== parent.source || hasSibling(source, parent, path))
  if (!(isAgain || parent.depth >= DEEPEST) || weightOf(source) < WORTH_SHARING) return false
  repeated.add(source)
  return true
}

/** As in `{ from: Place, to: Place }`. */
function hasSibling(source: Fields, { node }: Place, path: string): boolean {
  if (weightOf(source) < WORTH_SHARING) return false
  for (const place of node.places.values()) if (place.source === source && place.node.path !== path) return true
  return false
}

export const isHugeAndRepeated = (source: Fields): boolean => repeated.has(source) && writtenWeightOf(source) >= HUGE

/** The sets of definitions that have been met, by one of their members. */
const definitionSets = new WeakMap<object, Fields>()

/** For many definitions that have been met before, as each import from a TypeBox module has: the object that had them. */
export function repeatedDefinitions(definitions: Fields): Fields | undefined {
  const names = Object.keys(definitions)
  const member = definitions[names[0] ?? '']
  if (typeof member !== 'object' || !member) return undefined
  const known = definitionSets.get(member)
  if (known && names.length < MANY_DEFINITIONS && weightOf(known) < HUGE / 4) return undefined
  if (known === definitions) return known
  const isSame = known && Object.keys(known).length === names.length && names.every((n) => known[n] === definitions[n])
  if (!isSame) definitionSets.set(member, definitions)
  return isSame ? known : names.length >= VERY_MANY_DEFINITIONS ? definitions : undefined
}
