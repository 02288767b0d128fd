import { setField } from '@methodbox/value'
import { isRecord } from '../declare/check-options.js'
import { fieldOf, isCombination, layoutOf, needsNoWalk, targetOf } from './layout.js'
import type { Outline } from './standard.js'

/** What a walk does to a value on its way past. */
export interface Visitor {
  /** Sees each part first, with the outlines that may apply to it. */
  before?(value: unknown, outlines: readonly Outline[]): unknown
  /** Gives what takes the place of a part that is marked with a codec. */
  codec(value: unknown, name: string, path: readonly (string | number)[]): unknown
  /** Whether a value could be the part that is marked with this codec. */
  fitsCodec(value: unknown, name: string): boolean
  /** Whether an object loses the keys that its outline does not declare. */
  strips(outline: Outline): boolean
}

const kindOf = (value: unknown) => (value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value)

/**
 * Leads through a value by the outline of another library's schema. The library is the judge, so this refuses
 * nothing: where a value does not match, it is left as it is.
 */
export class Guide {
  constructor(
    private readonly root: Outline,
    private readonly visitor: Visitor,
  ) {}

  walk(given: unknown, outlines: readonly Outline[] = [this.root], path: (string | number)[] = []): unknown {
    if (given === undefined || (typeof given !== 'object' && needsNoWalk(outlines))) return given
    const first = outlines[0]
    if (!first) return given
    const isSimple = outlines.length === 1 && !isCombination(first)
    const { before } = this.visitor
    const value = before ? before(given, isSimple ? outlines : this.leaves(outlines, undefined)) : given
    const leaves = isSimple ? outlines : this.leaves(outlines, { value })
    const codec = leaves[0]?.codec
    if (codec) return this.visitor.codec(value, codec, path)
    if (Array.isArray(value)) {
      const { prefix, rest } = layoutOf(leaves)
      return value.map((item, index) => this.below(item, index, prefix[index] ?? rest, path))
    }
    return isRecord(value) ? this.walkFields(value, leaves, path) : value
  }

  private walkFields(value: Record<string, unknown>, leaves: readonly Outline[], path: (string | number)[]): unknown {
    const { isObject, fields, names, hasOnlyNames } = layoutOf(leaves)
    if (!isObject) return value
    const copy: Record<string, unknown> = {}
    for (const { key, outlines, isInherited, isPlain } of fields) {
      // A getter of the value's class counts, but not what every object inherits.
      if (isInherited && !Object.hasOwn(value, key)) continue
      const field = value[key]
      if (field === undefined && !(key in value)) continue
      setField(copy, key, isPlain && typeof field !== 'object' ? field : this.below(field, key, outlines, path))
    }
    if (hasOnlyNames && leaves.every(this.visitor.strips)) return copy
    for (const key of Object.keys(value)) {
      if (!names.has(key)) setField(copy, key, this.below(value[key], key, fieldOf(leaves, key), path))
    }
    return copy
  }

  private below(part: unknown, key: string | number, outlines: readonly Outline[], path: (string | number)[]): unknown {
    path.push(key)
    const walked = this.walk(part, outlines, path)
    path.pop()
    return walked
  }

  /** The outlines that hold at one place, with references followed. Given a value, only the sides that it may be on. */
  private leaves(outlines: readonly Outline[], given: { value: unknown } | undefined): Outline[] {
    const found = new Set<Outline>()
    const add = (outline: Outline | undefined): void => {
      if (!outline || found.has(outline)) return
      found.add(outline)
      const sides = outline.anyOf ?? outline.oneOf ?? []
      const taken = given ? sides.filter((side) => this.fits(given.value, side, 0)) : sides
      for (const inner of [targetOf(outline, this.root), ...(outline.allOf ?? []), ...taken]) add(inner)
    }
    outlines.forEach(add)
    return [...found].filter((outline) => outline.codec ?? outline.properties ?? !isCombination(outline))
  }

  /** By its kind, its constants and its keys, and the kinds and constants of its fields. */
  private fits(value: unknown, outline: Outline | undefined, level: number, hops = 0): boolean {
    if (!outline || hops > MOST_HOPS) return true
    const { codec, type, required = [], properties = {} } = outline
    if (codec) return this.visitor.fitsCodec(value, codec)
    const also = (inner: Outline | undefined) => this.fits(value, inner, level, hops + 1)
    if (!also(targetOf(outline, this.root)) || outline.allOf?.every(also) === false) return false
    if ((outline.anyOf ?? outline.oneOf)?.some(also) === false) return false
    const constants = 'const' in outline ? [outline.const] : outline.enum
    // An object may yet become something else, by its `toJSON`.
    if (level > 0 && typeof Object(value).toJSON === 'function') return true
    if (constants && typeof value !== 'object') return constants.includes(value)
    if (type && !`${type}`.replace('integer', 'number').includes(kindOf(value))) return false
    if (level > 0 || !isRecord(value)) return true
    const fitsField = ([key, field]: [string, Outline]) => value[key] === undefined || this.fits(value[key], field, 1)
    return required.every((key) => value[key] !== undefined) && Object.entries(properties).every(fitsField)
  }
}

/** A union that contains itself never reaches a part of the value. */
const MOST_HOPS = 16
