import type { Outline } from './standard.js'

// What a walk needs to know of outlines, worked out once and not for each value.

interface Field {
  readonly key: string
  readonly outlines: readonly Outline[]
  /** Whether every object seems to have this key. */
  readonly isInherited: boolean
  /** Whether a scalar here stays as it is. */
  readonly isPlain: boolean
}

/** The parts of an object or an array, by the outlines that hold for it. */
export interface Layout {
  readonly isObject: boolean
  readonly fields: readonly Field[]
  readonly names: ReadonlySet<string>
  /** Whether each outline names keys, and none has patterns for them. */
  readonly hasOnlyNames: boolean
  readonly prefix: readonly (readonly Outline[])[]
  readonly rest: readonly Outline[]
}

export const isCombination = (outline: Outline) =>
  Boolean(outline.$ref ?? outline.anyOf ?? outline.oneOf ?? outline.allOf)

/** Whether these outlines leave a scalar as it is. */
export const needsNoWalk = (outlines: readonly Outline[]): boolean =>
  outlines.length < 2 && outlines.every((outline) => !outline.codec && !isCombination(outline))

const asOutline = (schema: Outline | boolean | undefined): Outline[] => (typeof schema === 'object' ? [schema] : [])

function remembered<Known>(known: WeakMap<Outline, Known>, outline: Outline, find: () => Known): Known {
  if (!known.has(outline)) known.set(outline, find())
  return known.get(outline) as Known
}

const layouts = new WeakMap<Outline, Layout>()

/** That of a lone outline is kept. */
export function layoutOf(leaves: readonly Outline[]): Layout {
  const lone = leaves.length === 1 ? leaves[0] : undefined
  return lone ? (layouts.get(lone) ?? remembered(layouts, lone, () => laidOut(leaves))) : laidOut(leaves)
}

function laidOut(leaves: readonly Outline[]): Layout {
  const names = new Set(leaves.flatMap(({ properties = {} }) => Object.keys(properties)))
  const fields = Array.from(names, (key) => {
    const outlines = fieldOf(leaves, key)
    return { key, outlines, isInherited: key in Object.prototype, isPlain: needsNoWalk(outlines) }
  })
  const itemAt = (index: number) => leaves.flatMap((leaf) => asOutline(leaf.prefixItems?.[index] ?? leaf.items))
  const length = Math.max(0, ...leaves.map(({ prefixItems = [] }) => prefixItems.length))
  return {
    isObject: leaves.some(({ type }) => type === 'object'),
    fields,
    names,
    hasOnlyNames: leaves.every((leaf) => leaf.properties && !leaf.patternProperties),
    prefix: Array.from({ length }, (_, index) => itemAt(index)),
    rest: itemAt(length),
  }
}

const patterns = new WeakMap<Outline, { regexp: RegExp; field: Outline }[]>()

/** The outlines that apply to the value of a key. */
export function fieldOf(leaves: readonly Outline[], key: string): Outline[] {
  return leaves.flatMap((leaf) => {
    const { properties = {}, patternProperties = {}, additionalProperties } = leaf
    if (Object.hasOwn(properties, key)) return asOutline(properties[key])
    const compiled = () =>
      Object.entries(patternProperties).map(([pattern, field]) => ({ regexp: new RegExp(pattern), field }))
    const matching = remembered(patterns, leaf, compiled).filter(({ regexp }) => regexp.test(key))
    return matching.length > 0 ? matching.map(({ field }) => field) : asOutline(additionalProperties)
  })
}

const targets = new WeakMap<Outline, Outline | undefined>()

/** What an outline refers to, within the root that it is a part of. */
export function targetOf(outline: Outline, root: Outline): Outline | undefined {
  const { $ref } = outline
  if ($ref === undefined) return undefined
  const step = (outer: unknown, key: string) => Object(outer)[key.replaceAll('~1', '/').replaceAll('~0', '~')]
  return remembered(targets, outline, () => $ref.split('/').slice(1).reduce<Outline | undefined>(step, root))
}
