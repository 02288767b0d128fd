import { pointerKeys } from '../pointer.js'
import type { Node } from '../tree/node.js'
import type { Tree } from '../tree/tree.js'
import { bodyOf, mapSubschemas } from './subschemas.js'

/** The name that a shared schema would like to have. */
export function nameOf(tree: Tree, { source, path }: Node): string {
  const { $id, title } = source
  const given =
    typeof $id === 'string'
      ? originalId(tree, $id).split(/[/#]/).findLast(Boolean)
      : (pointerKeys(path).at(-1) ?? (typeof title === 'string' ? title : undefined))
  return given?.replace(/\.json$/, '').replace(/[^\w.-]+/g, '_') || 'Schema'
}

/** `toJsonSchema` has called the second use of `Airport` `Airport_2`. */
function originalId(tree: Tree, id: string): string {
  const first = id.replace(/_\d+$/, '')
  return first === id || [...tree.written.values()].some(({ source }) => source.$id === first) ? first : id
}

/** Equal for two schemas that say the same, with all that they refer to, wherever each of them stands. */
export function fingerprint(tree: Tree, start: Node): string {
  const numbers = new Map([[start, 0]])
  const numberOf = (node: Node) => numbers.get(node) ?? numbers.set(node, numbers.size).size - 1
  const parts: unknown[] = [nameOf(tree, start)]
  // A Map's iteration takes in what is added on the way.
  for (const node of numbers.keys()) {
    const { target } = bodyOf(node)
    parts.push([mapSubschemas(tree, node, numberOf), target && numberOf(target), node.source.nullable, node.never])
  }
  return JSON.stringify(parts)
}
