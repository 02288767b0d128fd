import { SchemaError } from '../schema-error.js'
import type { Place } from './node.js'
import { link, linkTarget, type Node } from './node.js'

/** The outermost schema with each dynamic anchor, on one way from the root. `$recursiveAnchor` has the empty name. */
type Scope = ReadonlyMap<string, Node>

/**
 * Links each `$dynamicRef` and `$recursiveRef` to what it means on every way that leads to it. A node has one target,
 * so a schema in which that depends on the way is refused.
 */
export function linkDynamicReferences(root: Node): void {
  const anchors = new Map<unknown, Map<string, Scope>>()
  const initialTargets = new Map<Node, Node>()
  const scopes = new Map<string, Scope>()
  const seen = new Map<Scope, Set<Node>>()
  const ways: [Node, Scope][] = [[root, new Map()]]

  function entered(outer: Scope, place: Place): Scope {
    const { places } = place.node
    if (!anchors.has(places)) anchors.set(places, anchorsByBase(places.values()))
    const own = anchors.get(places)?.get(place.base)
    if (!own || [...own.keys()].every((name) => outer.has(name))) return outer
    const scope = new Map([...own, ...outer])
    const key = Array.from(scope, ([name, node]) => `${node.id} ${name}`)
      .sort()
      .join()
    return scopes.get(key) ?? (scopes.set(key, scope).get(key) as Scope)
  }

  for (const [node, outer] of ways) {
    const place = node.places.get(node.path)
    const scope = place ? entered(outer, place) : outer
    const visited = seen.get(scope) ?? new Set()
    if (visited.has(node)) continue
    seen.set(scope, visited.add(node))
    const reference = place?.source.$ref === undefined && (place?.source.$dynamicRef ?? place?.source.$recursiveRef)
    if (reference && node.findTarget) initialTargets.set(node, node.findTarget())
    const initial = initialTargets.get(node)
    if (reference && initial) {
      const name = reference.split('#')[1] ?? ''
      const target = (anchorsOf(initial.source).includes(name) && scope.get(name)) || initial
      if (node.findTarget) link(node, target)
      else if (node.target !== target) throw new SchemaError(node.path, dependsOnWay(reference, node.target, target))
    } else linkTarget(node)
    for (const child of node.children()) ways.push([child, scope])
  }
}

function anchorsOf({ $dynamicAnchor, $recursiveAnchor }: Place['source']): string[] {
  return [...($dynamicAnchor ? [$dynamicAnchor] : []), ...($recursiveAnchor ? [''] : [])]
}

function anchorsByBase(places: Iterable<Place>): Map<string, Scope> {
  const found = new Map<string, Map<string, Node>>()
  for (const { source, base, node, parent } of places) {
    for (const name of anchorsOf(source)) {
      if (name !== '' || base !== parent?.base) found.set(base, (found.get(base) ?? new Map()).set(name, node))
    }
  }
  return found
}

const dependsOnWay = (reference: string, one: Node | undefined, other: Node) =>
  `has the dynamic reference "${reference}", which means ${one?.path} on one way to it and ${other.path} on another. ` +
  'Only one meaning is supported: give each use a copy of this schema, with a plain $ref.'
