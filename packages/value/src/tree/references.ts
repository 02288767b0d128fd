import { pointerKeys } from '../pointer.js'
import type { Keywords } from './keywords.js'
import type { Node } from './node.js'

/** Where a node stands in its document, which decides what its references mean. */
export interface Place {
  readonly node: Node
  readonly parent: Place | undefined
  /** The URI that relative references start from. */
  readonly base: string
  /** Before 2019-09, the keywords beside a `$ref` do not count. */
  readonly isDraft7: boolean
}

export const ROOT_URI = 'schema://root/'

export function resolveUri(reference: string, base: string): string {
  if (reference.startsWith('#')) return withoutFragment(base) + reference
  return URL.canParse(reference, base) ? new URL(reference, base).href : reference
}

export const withoutFragment = (uri: string): string => uri.split('#', 1)[0] ?? ''

/** The names that schemas go by. One name may have several owners, as when a recursive type is used twice. */
export class Names {
  private readonly owners = new Map<string, Place[]>()

  add(name: string, place: Place): void {
    const key = name.replace(/#$/, '')
    this.owners.set(key, [...(this.owners.get(key) ?? []), place])
  }

  /** Files a schema under its `$id` and its anchors. */
  addAll(place: Place, { $id, $anchor, $dynamicAnchor, $recursiveAnchor }: Keywords): void {
    if ($id !== undefined) {
      this.add(resolveUri($id, place.parent?.base ?? ROOT_URI), place)
      // To TypeBox an id is a plain name, whatever it looks like and wherever it stands.
      this.add(`name ${$id}`, place)
    }
    for (const anchor of [$anchor, $dynamicAnchor]) if (anchor) this.add(resolveUri(`#${anchor}`, place.base), place)
    if ($dynamicAnchor) this.add(`dynamic #${$dynamicAnchor}`, place)
    if ($recursiveAnchor) this.add('dynamic #', place)
  }

  /** The schema that a reference names, and the keys that lead on from there. */
  find(reference: string, from: Place, isDynamic: boolean): { place: Place; keys: string[] } | undefined {
    const uri = resolveUri(reference, from.base)
    const outermost = isDynamic ? this.owners.get(`dynamic ${reference}`.replace(/#$/, ''))?.[0] : undefined
    const whole = outermost ?? this.nearest(uri.replace(/#$/, ''), from) ?? this.nearest(`name ${reference}`, from)
    if (whole) return { place: whole, keys: [] }
    const document = withoutFragment(uri)
    const pointer = uri.slice(document.length + 1)
    const place = pointer.startsWith('/') ? this.nearest(document, from) : undefined
    return place && { place, keys: pointerKeys(decodeFragment(pointer)) }
  }

  /** Of several owners, the one that shares the most surroundings with the reference. */
  private nearest(name: string, from: Place): Place | undefined {
    const owners = this.owners.get(name)
    if (!owners || owners.length === 1) return owners?.[0]
    for (let around: Place | undefined = from; around; around = around.parent) {
      const outer = around
      const owner = owners.find((place) => encloses(outer, place))
      if (owner) return owner
    }
    return owners[0]
  }
}

function encloses(outer: Place, inner: Place | undefined): boolean {
  return inner !== undefined && (inner === outer || encloses(outer, inner.parent))
}

function decodeFragment(fragment: string): string {
  try {
    return decodeURIComponent(fragment)
  } catch {
    return fragment
  }
}
