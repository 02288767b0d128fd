import { getField, isObject } from '../fields.js'
import { isJsonScalar } from './constraints.js'
import { admitsKind, KINDS, type Kind, kindOf } from './kinds.js'
import type { Choice, Node } from './node.js'

/** A required key whose literal value tells the object branches of a union apart. */
export interface Tag {
  readonly key: string
  readonly branches: ReadonlyMap<unknown, readonly Node[]>
}

/** Which branches of a union are worth trying for which values. */
export interface Dispatch {
  readonly byKind: Readonly<Record<Kind, readonly Node[]>>
  readonly tag: Tag | undefined
}

const dispatches = new WeakMap<Choice, Dispatch>()

export function dispatchOf(choice: Choice): Dispatch {
  let dispatch = dispatches.get(choice)
  if (!dispatch) {
    const entries = KINDS.map((kind) => [kind, choice.branches.filter((branch) => admitsKind(branch, kind))])
    const byKind: Dispatch['byKind'] = Object.fromEntries(entries)
    dispatch = { byKind, tag: findTag(byKind.object) }
    dispatches.set(choice, dispatch)
  }
  return dispatch
}

const NONE: readonly Node[] = []

/** The branches that the value might fit. It fits none of the others. */
export function candidates({ byKind, tag }: Dispatch, value: unknown): readonly Node[] {
  if (tag && isObject(value)) return tag.branches.get(getField(value, tag.key)) ?? NONE
  return byKind[kindOf(value)]
}

/** The groups of branches that one object or array may have to be tried against. */
export function rivals(choice: Choice): (readonly Node[])[] {
  const { byKind, tag } = dispatchOf(choice)
  return [byKind.array, ...(tag ? tag.branches.values() : [byKind.object])].filter((group) => group.length > 1)
}

export const isAmbiguous = (choice: Choice): boolean => rivals(choice).length > 0

function findTag(objects: readonly Node[]): Tag | undefined {
  const [first] = objects
  if (!first || objects.length < 2) return undefined
  let best: Tag | undefined
  let bestCrowd = objects.length
  for (const key of new Set(keysOf(first))) {
    const branches = groupByLiteral(objects, key)
    if (!branches) continue
    const crowd = [...branches.values()].reduce((most, group) => Math.max(most, group.length), 0)
    if (crowd < bestCrowd) [best, bestCrowd] = [{ key, branches }, crowd]
  }
  return best
}

function groupByLiteral(objects: readonly Node[], key: string): Map<unknown, Node[]> | undefined {
  const groups = new Map<unknown, Node[]>()
  for (const branch of objects) {
    const literals = gather(branch, (node) => literalsAt(node, key), 'object')
    const isRequired = gather(branch, (node) => (node.required.includes(key) ? [] : undefined), 'object')
    if (!literals?.every(isJsonScalar) || !isRequired) return undefined
    for (const literal of new Set(literals)) groups.set(literal, [...(groups.get(literal) ?? []), branch])
  }
  return groups
}

function keysOf(node: Node): string[] {
  return [...node.properties.keys(), ...[...node.alongside()].flatMap(keysOf)]
}

function literalsAt(node: Node, key: string): readonly unknown[] | undefined {
  const property = node.properties.get(key)
  return property && literalsOf(property)
}

/** A list that holds every value that fits the node, if there is one. */
export function literalsOf(node: Node): readonly unknown[] | undefined {
  return gather(
    node,
    ({ values, types }) => values ?? (types?.length === 1 && types[0] === 'null' ? [null] : undefined),
  )
}

/** What is known of a node if it is known of the node itself, of one member, or of every branch of a union. */
function gather(
  node: Node,
  own: (node: Node) => readonly unknown[] | undefined,
  kind?: Kind,
): readonly unknown[] | undefined {
  let found = own(node)
  for (const member of node.all) found ??= gather(member, own, kind)
  for (const { branches } of found ? [] : node.choices) {
    const lists = branches.map((branch) => (kind && !admitsKind(branch, kind) ? [] : gather(branch, own, kind)))
    if (lists.every(Boolean)) return lists.flat()
  }
  return found
}
