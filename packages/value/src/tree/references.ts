import { pointerKeys } from '../pointer.js'
import type { Place } from './node.js'

/** The schema that a reference names, and the keys that lead on from there. */
export interface Found {
  readonly place: Place
  readonly keys: readonly string[]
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
    if (!this.owners.get(key)?.push(place)) this.owners.set(key, [place])
  }

  /** Files a schema under its id and its anchors. */
  addAll(place: Place, id: string | undefined, outerBase: string): void {
    const { $anchor, $dynamicAnchor, id: oldId } = place.source
    if (id !== undefined) {
      this.add(resolveUri(id, outerBase), place)
      // To TypeBox an id is a plain name, whatever it looks like and wherever it stands.
      this.add(`name ${id}`, place)
    } else if (typeof oldId === 'string') this.add(`old ${resolveUri(oldId, outerBase)}`, place)
    for (const anchor of [$anchor, $dynamicAnchor]) if (anchor) this.add(resolveUri(`#${anchor}`, place.base), place)
  }

  find(reference: string, from: Place): Found | undefined {
    if (this.owners.size === 0) return undefined
    const uri = resolveUri(reference, from.base)
    const whole = this.nearest(uri.replace(/#$/, ''), from) ?? this.nearest(`name ${reference}`, from)
    return whole ? { place: whole, keys: [] } : this.findByPointer(uri, from)
  }

  /** By draft 4's `id`, in a schema that does not say that it is of draft 4. There it may be a mere note. */
  findByOldId(reference: string, from: Place): Found | undefined {
    const uri = `old ${resolveUri(reference, from.base)}`
    const whole = this.nearest(uri.replace(/#$/, ''), from)
    return whole ? { place: whole, keys: [] } : this.findByPointer(uri, from)
  }

  private findByPointer(uri: string, from: Place): Found | undefined {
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

export function encloses(outer: Place, inner: Place | undefined): boolean {
  return inner !== undefined && (inner === outer || encloses(outer, inner.parent))
}

function decodeFragment(fragment: string): string {
  try {
    return decodeURIComponent(fragment)
  } catch {
    return fragment
  }
}
