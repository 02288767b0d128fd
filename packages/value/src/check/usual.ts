import { namesUndefined } from '../tree/kinds.js'
import type { Node } from '../tree/node.js'
import { Trait } from '../tree/traits.js'
import { namesInheritedKey } from './ajv-schema.js'

/** A quick check has each part written out at each use. Past this many, Ajv's calls between shared parts do better. */
const MOST_PARTS = 200

/** Whether a schema is small, and has only the keywords that a quick check knows. */
export function isUsual(root: Node): boolean {
  const parts = [root]
  let size = 1
  for (const node of parts) {
    const children = node.children()
    size += children.length + node.required.filter((key) => !node.properties.has(key)).length
    if (size > MOST_PARTS || isLeftToAjv(node)) return false
    parts.push(...children)
  }
  return true
}

function isLeftToAjv(node: Node): boolean {
  return (
    Boolean(node.traits & Trait.recursion || node.not || node.contains || node.unevaluated || node.unevaluatedItems) ||
    node.choices.some(({ keyword }) => keyword !== 'anyOf') ||
    node.constraints.some(({ keyword }) => keyword === 'dependencies') ||
    namesInheritedKey(node) ||
    [...node.properties.values()].some(namesUndefined)
  )
}
