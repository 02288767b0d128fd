import { nameOf } from '../export/component-names.js'
import { bodyOf, writtenAt } from '../export/subschemas.js'
import type { Fields } from '../fields.js'
import { unlessBarred } from '../generation.js'
import { pointerKeys } from '../pointer.js'
import type { Node } from '../tree/node.js'
import { Question } from '../tree/reach.js'
import type { Shape } from '../tree/shape.js'

// What each node adds to a view. Many only lead to others, or give them a name.

/** The keywords that say something of a value, though nothing here checks them. */
export const UNCHECKED = ['format', 'contentEncoding', 'contentMediaType', 'x-pattern']

function checksItself(node: Node): boolean {
  const { never, types, jsType, constraints, not, unevaluatedItems, choices } = node
  const isConditional = choices.some((choice) => choice.condition)
  return Boolean(
    never ||
      types ||
      jsType ||
      not ||
      unevaluatedItems ||
      isConditional ||
      constraints.length > 0 ||
      node.describesContents,
  )
}

/** The keywords that count at this node. Beside a draft 7 `$ref` none do, and with `nullable` they are a branch's. */
export function keywordsOf(node: Node): Fields {
  if (bodyOf(node) !== node || (node.target && !checksItself(node))) return {}
  return node.places.get(node.path)?.source ?? node.source
}

export function hasSubstance(node: Node): boolean {
  return checksItself(node) || UNCHECKED.some((keyword) => keywordsOf(node)[keyword] !== undefined)
}

/** The node that a mere reference or wrapper stands for. One with a default is more than that. */
export function resolved(node: Node): Node {
  const [only] = node.all
  const isWrapper = only && node.all.length === 1 && node.choices.length === 0 && !node.makeDefault
  return isWrapper && !hasSubstance(node) ? resolved(only) : node
}

export function ownName(node: Node): string | undefined {
  if (writtenAt(node) !== node) return undefined
  const { $id, title, properties, enum: values, anyOf } = node.source
  const isDefinition = /^(?:\$defs|definitions)$/.test(pointerKeys(node.path).at(-2) ?? '') || /.#$/.test(node.path)
  const isWritten = node.places.get(node.path)?.node === node
  const isTitled = typeof title === 'string' && (properties ?? values ?? anyOf) !== undefined
  return isWritten && (typeof $id === 'string' || isDefinition || isTitled) ? nameOf(node) : undefined
}

/** The name of a node, or of the one that it stands for, with or without null. */
export function nameAt(node: Node): string | undefined {
  const inner = [...node.alongside()].filter((each) => each.types?.join() !== 'null')
  return ownName(node) ?? (inner[0] && inner.length === 1 && !hasSubstance(node) ? nameAt(inner[0]) : undefined)
}

/** Those of the parts that are this node, or that it leads to for the same value. */
export function partsWithin(node: Node, parts: readonly Node[]): Node[] {
  const within = new Set([node])
  for (const each of within) for (const next of each.alongside()) if (parts.includes(next)) within.add(next)
  return [...within]
}

/** A pattern with flags is only noted in plain JSON. */
const isForeign = (node: Node) => node.unknownFormat !== undefined || keywordsOf(node)['x-pattern'] !== undefined

const FOREIGN = new Question(isForeign)

const isForeignHere = (node: Node): boolean => isForeign(node) || [...node.alongside()].some(isForeignHere)

/** Whether the value fits the shape, unless a rule that cannot be run here has a say. */
export function verdictOn(shape: Shape, value: unknown): boolean | undefined {
  const isInDoubt = (node: Node) =>
    typeof value === 'object' && value !== null
      ? FOREIGN.holdsBelow(node)
      : typeof value !== 'boolean' && value !== null && isForeignHere(node)
  const fits = unlessBarred(() => shape.fits(value))
  if (fits === undefined || !shape.parts.some(isInDoubt)) return fits
  // Such a rule passes everything here, so only under a negation can it be the cause of a refusal.
  return fits || shape.parts.some((part) => NEGATES.holdsBelow(part)) ? undefined : false
}

const NEGATES = new Question(
  ({ not, choices, contains }) => not ?? contains ?? choices.some(({ keyword }) => keyword !== 'anyOf'),
)
