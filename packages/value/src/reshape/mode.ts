import type { Node } from '../tree/node.js'
import { Trait } from '../tree/traits.js'

/** What one generated function does to a value. */
export interface Mode {
  /** The traits that it has work for. Parts without any of them are passed through, except in encoding. */
  readonly traits: number
  /** Fills defaults. */
  readonly fills?: true
  /** Fills the defaults of an object's keys as it builds the object anew. See `hasOnlyPlainDefaults`. */
  readonly fillsLate?: true
  /** Converts text. In a `form`, an empty value may also stand for an absent one. */
  readonly converts?: 'text' | 'form'
  /** Builds each object anew from its declared keys. Other modes copy an object only when they change it. */
  readonly strips?: true
  /** Keeps undeclared keys where a valid value would be invalid without them. */
  readonly spares?: true
  /** Refuses what would be lost in silence: an integer that a JSON parser has rounded, or all of an object. */
  readonly exact?: true
  readonly codec?: 'decode' | 'encode'
  /** Takes the `toJSON` of an object where a scalar is due. Without this, such an object is left for the check to find. */
  readonly scalars?: true
}

/** Reshapes a value as one branch of a union. */
export type AsBranch = (branch: Node, value: unknown) => unknown

const converting = Trait.typed | Trait.codec

export const DEFAULTS: Mode = { traits: Trait.default, fills: true }
export const CONVERT: Mode = { traits: converting, converts: 'text' }
export const CONVERT_FORM: Mode = { traits: converting, converts: 'form' }
export const STRIP: Mode = { traits: Trait.keys, strips: true }
export const CLEAN: Mode = { ...STRIP, spares: true }
export const DECODE: Mode = { traits: Trait.codec, codec: 'decode' }
export const PARSE: Mode = {
  traits: Trait.keys | Trait.codec | Trait.integer,
  strips: true,
  exact: true,
  codec: 'decode',
}
export const PARSE_UNFILLED: Mode = { ...PARSE, fillsLate: true }
export const ENCODE: Mode = { traits: Trait.keys | Trait.codec, strips: true, codec: 'encode' }
export const ENCODE_SCALARS: Mode = { ...ENCODE, scalars: true }
