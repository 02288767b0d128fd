import type { Node, Part, Place, SchemaSet } from './schema-set.js'

const KINDS = ['string', 'number', 'boolean', 'array', 'object', 'null'] as const

export type Kind = (typeof KINDS)[number]

/** An intersection with no union left in it. */
interface Term {
  /** Only their own keywords count here: what they combine or refer to is listed too. */
  readonly parts: readonly Part[]
  /** What the value must not fit: from `not`, `else`, and the other branches of a `oneOf`. */
  readonly excluded: readonly Node[]
  /** Each `unevaluatedProperties`, restated as `additionalProperties` beside the keys that its own branch knows. */
  readonly closers: readonly Part[]
}

/** One alternative of a place: a single value, or values of a single kind. */
export interface Case extends Term {
  readonly kind: Kind
  readonly literal?: { readonly value: unknown }
}

/** A schema that would take too long to work through. */
export class TooIntricate extends Error {}

/** Each union in an intersection multiplies the terms. */
const MOST_TERMS = 10_000

const EMPTY: Term = { parts: [], excluded: [], closers: [] }

const ALL_VALUES: Partial<Record<Kind, unknown[]>> = { boolean: [true, false], null: [null] }

const kindOf = (value: unknown) => (value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value) as Kind

export function casesOf(set: SchemaSet, place: Place): Case[] {
  const seen = new Set<string>()
  return product(place.map((node) => termsOf(set, node))).flatMap((term) => {
    const listing = term.parts.find((part) => part.const !== undefined || part.enum)
    const listed = listing && (listing.const === undefined ? listing.enum : [listing.const])
    return KINDS.filter((kind) => term.parts.every((part) => admits(part, kind))).flatMap((kind): Case[] => {
      const values = listed?.filter((value) => kindOf(value) === kind) ?? ALL_VALUES[kind]
      if (!values) return [{ ...term, kind }]
      const isPlain = term.parts.length <= 1 && term.excluded.length === 0 && !listed
      return values
        .filter((value) => isPlain || set.accepts(place, value) !== false)
        .filter((value) => !seen.has(JSON.stringify(value)) && seen.add(JSON.stringify(value)))
        .map((value) => ({ ...term, kind, literal: { value } }))
    })
  })
}

/** Whether the cases say nothing at all of a value's type. */
export function isAnything(cases: readonly Case[]): boolean {
  const saysType = (part: Part) => part.type !== undefined || part.const !== undefined || part.enum !== undefined
  return cases.some(({ parts }) => !parts.some(saysType))
}

function admits({ type }: Part, kind: Kind): boolean {
  return type === undefined || [type].flat().some((name) => (name === 'integer' ? 'number' : name) === kind)
}

function termsOf(set: SchemaSet, given: Node): Term[] {
  const node = set.resolve(given)
  if (typeof node === 'boolean') return node ? [EMPTY] : []
  // This is how TypeBox writes `Never`.
  if (node.not === true || (typeof node.not === 'object' && Object.keys(node.not).length === 0)) return []
  const of = (inner: Node) => termsOf(set, inner)
  const without = (excluded: Node[], inner: Node) => product([[{ ...EMPTY, excluded }], of(inner)])
  const either = (condition: Node, then: Node = true, otherwise: Node = true) => [
    ...product([of(condition), of(then)]),
    ...without([condition], otherwise),
  ]
  const { allOf = [], anyOf, oneOf, dependencies = {} } = node
  const factors = [[{ ...EMPTY, parts: [node], excluded: node.not === undefined ? [] : [node.not] }], ...allOf.map(of)]
  if (anyOf) factors.push(anyOf.flatMap(of))
  if (oneOf) factors.push(oneOf.flatMap((branch, index) => without(oneOf.toSpliced(index, 1), branch)))
  if (node.if !== undefined) factors.push(either(node.if, node.then, node.else))
  for (const [key, needed] of Object.entries(dependencies)) {
    if (!Array.isArray(needed)) factors.push(either({ type: 'object', required: [key] }, needed))
  }
  const terms = product(factors)
  return node.unevaluatedProperties === undefined ? terms : terms.map((term) => closed(term, node))
}

function product(factors: Term[][]): Term[] {
  let terms = [EMPTY]
  for (const factor of factors) {
    if (terms.length * factor.length > MOST_TERMS) throw new TooIntricate()
    terms = terms.flatMap((a) =>
      factor.map((b) => ({
        parts: [...a.parts, ...b.parts],
        excluded: [...a.excluded, ...b.excluded],
        closers: [...a.closers, ...b.closers],
      })),
    )
  }
  return terms
}

function closed(term: Term, { unevaluatedProperties }: Part): Term {
  if (term.closers.length > 0 || term.parts.some((part) => part.additionalProperties !== undefined)) return term
  const known = (keyword: 'properties' | 'patternProperties') =>
    Object.fromEntries(term.parts.flatMap((part) => Object.keys(part[keyword] ?? {}).map((key) => [key, true])))
  const closer = {
    properties: known('properties'),
    patternProperties: known('patternProperties'),
    additionalProperties: unevaluatedProperties,
  }
  return { ...term, closers: [closer] }
}
