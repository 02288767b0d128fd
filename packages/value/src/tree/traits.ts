import { SchemaError } from '../schema-error.js'
import { isAmbiguous } from './candidates.js'
import type { Node } from './node.js'

/** What may lie at or below a node. An operation leaves alone the parts that hold nothing for it. */
export const Trait = {
  default: 1,
  codec: 2,
  integer: 4,
  recursion: 8,
  /** Declared keys, and so possibly undeclared ones. */
  keys: 16,
  /** See `isFragile`. */
  fragile: 32,
  /** A type that text may have to be turned into. */
  typed: 64,
} as const

const FRAGILE_KEYWORDS = new Set(['minProperties', 'uniqueItems', 'dependencies', 'const', 'enum', 'refine', 'kind'])

/** Whether a value that fits this node may stop fitting it once undeclared keys are left out. */
export function isFragile(node: Node): boolean {
  if (node.never || node.types?.every((type) => type !== 'object' && type !== 'array')) return false
  if (node.values?.every((value) => typeof value !== 'object')) return false
  return (
    Boolean(node.not ?? node.contains) ||
    node.constraints.some(({ keyword }) => FRAGILE_KEYWORDS.has(keyword)) ||
    node.choices.some((choice) => choice.keyword === 'if' || (choice.keyword === 'oneOf' && isAmbiguous(choice)))
  )
}

function ownTraits(node: Node): number {
  return (
    (node.makeDefault ? Trait.default : 0) |
    (node.codec ? Trait.codec : 0) |
    (node.types?.includes('integer') ? Trait.integer : 0) |
    (node.declaresKeys ? Trait.keys : 0) |
    (isFragile(node) ? Trait.fragile : 0) |
    (node.jsType || node.values || node.types?.some((type) => type !== 'string') ? Trait.typed : 0)
  )
}

/** Sets `traits` on every node. */
export function markTraits(root: Node, nodes: ReadonlySet<Node>): void {
  for (const node of nodes) if (node.isTarget) refuseEmptyLoop(node, node, new Set())
  const open = new Set<Node>()
  const done = new Set<Node>()
  const visit = (node: Node): number => {
    if (open.has(node)) return Trait.recursion
    if (done.has(node)) return node.traits
    open.add(node)
    node.traits = ownTraits(node)
    for (const child of node.children()) node.traits |= visit(child)
    open.delete(node)
    done.add(node)
    return node.traits
  }
  // A node inside a loop was finished before the node that the loop returns to, so it has more to learn.
  for (let changed = (visit(root) & Trait.recursion) !== 0; changed; ) {
    changed = false
    for (const node of done) {
      const before = node.traits
      for (const child of node.children()) node.traits |= child.traits
      changed ||= node.traits !== before
    }
  }
}

function refuseEmptyLoop(start: Node, node: Node, seen: Set<Node>): void {
  for (const next of node.alongside()) {
    if (next === start) throw new SchemaError(start.path, 'refers to itself with no object or array in between.')
    if (!seen.has(next)) refuseEmptyLoop(start, next, seen.add(next))
  }
}
