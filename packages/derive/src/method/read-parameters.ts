import { type Node, SyntaxKind } from 'typescript/ast'
import { commentOf } from '../comments/comment-of.js'
import { type Rules, rulesOf } from '../comments/rules.js'
import type { Remark } from '../note.js'
import { isJavaScript, type Place, partsOf, placeOf } from '../program/place.js'
import { branchesOf, mayBeAbsent } from '../shape/branches.js'
import { loosened } from '../shape/loosen.js'
import type { Reader } from '../shape/reader.js'
import { refused, ruled, type Shape } from '../shape/shape.js'
import type { FunctionComment } from './function-comment.js'
import { isContext, keysNeeded } from './is-context.js'
import type { Declared } from './list-parameters.js'

export interface Parameter {
  readonly name: string | undefined
  readonly takes: 'context' | 'params' | 'rest' | undefined
  /** For the context: the keys that something must have added to it. */
  readonly needs?: readonly string[]
  readonly isOptional: boolean
  readonly shape: Shape
  readonly place: Place | undefined
  /** The value of its default, if that is a literal. */
  readonly initial?: unknown
}

/** Reads a function's parameters. What is wrong with the list as a whole is added to `faults`. */
export function readParameters(
  declared: readonly Declared[],
  comment: FunctionComment,
  reader: Reader,
  faults: Remark[],
): Parameter[] {
  const contexts = declared.filter(({ type, isRest }) => !isRest && isContext(type, reader.checker))
  const isLone = declared.length - contexts.length === 1
  const unused = new Map(comment.params)
  const take = (name: string | undefined) => {
    const rules = unused.get(name ?? '') ?? []
    unused.delete(name ?? '')
    return rules
  }
  const tagged = [...comment.params.keys()].filter((name) => !name.includes('.'))

  const parameters = declared.map((parameter, index): Parameter => {
    const { type, nodes, isRest } = parameter
    const [node] = nodes
    const place = node && placeOf(node)
    const aliases = nodes.map((each) => partsOf(each).name?.text).filter(Boolean)
    if (contexts.includes(parameter)) {
      const needs = keysNeeded(type, reader.checker)
      return { name: parameter.name, takes: 'context', needs, isOptional: false, shape: { kind: 'unknown' }, place }
    }
    const isWhole = !parameter.name && isLone && partsOf(node).name?.kind === SyntaxKind.ObjectBindingPattern
    let shape = reader.read(type)
    const isInferred = node && nodes.every((each) => !partsOf(each).type)
    if (isInferred && (reader.compiled.isLoose || isJavaScript(node))) shape = loosened(shape)
    const keys = isWhole ? fieldNames(shape) : []
    const label = parameter.name ?? (isWhole ? tagged.find((name) => !keys.includes(name)) : tagged[index])
    for (const path of [...unused.keys()]) {
      const [head = '', ...below] = path.split('.')
      const steps = keys.includes(head) ? [head, ...below] : head === label || (isWhole && !label) ? below : []
      const ruledBelow = steps.length > 0 && withRulesAt(shape, steps, unused.get(path) ?? [])
      if (ruledBelow && unused.delete(path)) shape = ruledBelow
    }
    for (const element of isWhole ? elementsOf(node) : []) {
      const key = (partsOf(element).propertyName ?? partsOf(element).name)?.text ?? ''
      shape = withRulesAt(shape, [key], [rulesOf(commentOf(element), element)]) ?? shape
    }
    const own = nodes.map((each) => rulesOf(commentOf(each), each))
    shape = [...[...new Set([label, ...aliases])].flatMap(take), ...own].reduce(ruled, shape)
    const name = isWhole ? undefined : (parameter.name ?? aliases[0] ?? label)
    if (!isWhole && !name) {
      shape = refused(`parameter ${index + 1} is destructured, so callers have no name for it. Name it in a @param.`)
    }
    if (
      isWhole &&
      branchesOf(shape, 'in').some(({ leaf }) => /^(?:string|number|array|codec|literal)$/.test(leaf.kind))
    ) {
      shape = refused(
        'a lone destructured parameter stands for the params, so it must be a plain object. Give it a name.',
      )
    }
    const isOptional = !isRest && (parameter.isOptional || mayBeAbsent(shape, 'in'))
    const takes = isWhole ? 'params' : isRest ? 'rest' : undefined
    return { name, takes, isOptional, shape, place, initial: literalOf(partsOf(node).initializer) }
  })

  for (const [name, all] of unused) {
    const rules = all.find(
      ({ keywords, faults }) => faults.length > 0 || Object.keys(keywords).some((key) => key !== 'description'),
    )
    const message = `@param ${name} has rules, but names no argument. Mend the name.`
    if (rules && !rules.isForeign) faults.push({ message, place: rules.place })
  }
  return parameters
}

const elementsOf = (node: Node | undefined): readonly Node[] => Object(partsOf(node).name).elements ?? []

const fieldNames = (shape: Shape) =>
  branchesOf(shape, 'in').flatMap(({ leaf }) => (leaf.kind === 'object' ? leaf.fields.map(({ name }) => name) : []))

/** A copy of a shape with rules on the field at a path. Undefined if there is no such field. */
function withRulesAt(shape: Shape, [step, ...below]: readonly string[], rules: readonly Rules[]): Shape | undefined {
  if (step === undefined) return rules.reduce(ruled, shape)
  if (!fieldNames(shape).includes(step)) return undefined
  if (rules.every((each) => ruled(shape, each) === shape)) return shape
  let isFound = false
  const branches = branchesOf(shape, 'in').map(({ leaf, rules: outer, isOpen }): Shape => {
    const fields = (leaf.kind === 'object' ? leaf.fields : []).map((field) => {
      const inner = field.name === step ? withRulesAt(field.shape, below, rules) : undefined
      isFound ||= inner !== undefined
      return inner ? { ...field, shape: inner } : field
    })
    const copy = outer.reduce<Shape>(ruled, leaf.kind === 'object' ? { ...leaf, fields } : leaf)
    return isOpen ? { kind: 'open', shape: copy } : copy
  })
  return isFound ? { kind: 'union', branches } : undefined
}

function literalOf(node: Node | undefined): unknown {
  if (!node) return undefined
  if (node.kind === SyntaxKind.StringLiteral) return Object(node).text
  const text = node.getText()
  if (text === 'true' || text === 'false') return text === 'true'
  return /^-?\d[\d_.]*$/.test(text) ? Number(text.replaceAll('_', '')) : undefined
}
