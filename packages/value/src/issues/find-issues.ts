import { createIssue, type Issue, type LocalizedText } from '@methodbox/errors'
import { type Fields, getField, isObject } from '../fields.js'
import { pointerTo } from '../pointer.js'
import { settle } from '../reshape/pick-branch.js'
import { kindOf, namesUndefined } from '../tree/kinds.js'
import type { Node } from '../tree/node.js'
import type { Tree } from '../tree/tree.js'
import { choiceIssues } from './choice-issues.js'

/** A value that is known not to fit a node. */
export interface Misfit {
  readonly tree: Tree
  readonly node: Node
  readonly value: unknown
  readonly path: string
  /** The `errorMessage` for this place in the value. */
  readonly text: LocalizedText | undefined
}

export function issueAt(at: Misfit, keyword: string, params: Fields, text = at.text): Issue {
  return createIssue({ keyword, instancePath: at.path, schemaPath: `${at.node.path}/${keyword}`, params }, text)
}

/** The issues of a value, found lazily: Ajv says which parts fail, and only those are looked into. */
export function findIssues(tree: Tree, node: Node, value: unknown, path = '', text?: LocalizedText): Iterable<Issue> {
  return tree.check(node)(value) ? [] : explain({ tree, node, value, path, text: text ?? node.errorMessage })
}

function* explain(at: Misfit): Generator<Issue> {
  const { tree, node, value } = at
  const outright = outrightIssue(at)
  if (outright) return yield outright
  // The members of an intersection often have the same complaint.
  const said = node.all.length + node.choices.length > 1 ? new Set<string>() : undefined
  let found = false
  for (const issue of partIssues(at)) {
    const key = said && `${issue.instancePath} ${issue.keyword} ${issue.message} ${issue.params.additionalProperty}`
    if (key && said.has(key)) continue
    if (key) said.add(key)
    found = true
    yield issue
  }
  if (found) return
  // A refinement may assume the rest of its schema, so it is asked last.
  for (const constraint of node.constraints) {
    if (constraint.keyword !== 'refine' || tree.check(constraint)(value)) continue
    return yield issueAt(at, 'refine', {}, at.text ?? constraint.explain?.(value).text)
  }
  yield issueAt(at, node.unevaluatedItems ? 'unevaluatedItems' : 'unevaluatedProperties', {
    limit: tree.shape([node]).prefixLength,
  })
}

/** The fault that makes all others beside the point, such as the wrong type. */
function outrightIssue(at: Misfit): Issue | undefined {
  const { tree, node, value } = at
  if (node.never) return issueAt(at, 'false schema', {})
  const decisive = node.constraints.find(
    (each) => ['type', 'const', 'enum'].includes(each.keyword) && !tree.check(each)(value),
  )
  if (decisive) return issueAt(at, decisive.keyword, decisive.params)
  const kind = kindOf(value)
  const isOf = (type: string) =>
    type === 'integer' ? Number.isInteger(value) : type === 'number' ? Number.isFinite(value) : type === kind
  if (!node.types || node.types.some(isOf)) return undefined
  return issueAt(at, 'type', { type: node.types.length === 1 ? node.types[0] : node.types })
}

function* partIssues(at: Misfit): Generator<Issue> {
  const { tree, node, value, path, text } = at
  for (const constraint of node.constraints) {
    if (constraint.keyword === 'refine' || tree.check(constraint)(value)) continue
    yield issueAt(at, constraint.keyword, constraint.explain?.(value).params ?? constraint.params)
  }
  if (isObject(value)) yield* objectIssues(at, value)
  else if (Array.isArray(value)) yield* arrayIssues(at, value)
  for (const member of node.all) yield* findIssues(tree, member, value, path, text)
  for (const choice of node.choices) yield* choiceIssues(at, choice)
  if (node.not && tree.check(node.not)(value)) yield issueAt(at, 'not', {})
}

// Unknown keys, then missing ones, then faults within: when the list is cut short, the weightier ones are in it.
function* objectIssues(at: Misfit, value: Fields): Generator<Issue> {
  const { tree, node, path } = at
  const hasOtherKeys = node.patterns.length > 0 || node.additional || node.unevaluated || node.propertyNames
  const keys = hasOtherKeys ? Object.keys(value) : []
  if (node.additional?.never) {
    for (const key of keys) {
      if (node.nodesAt(key)[0] === node.additional)
        yield issueAt(at, 'additionalProperties', { additionalProperty: key })
    }
  }
  if (node.unevaluated) yield* unevaluatedIssues(at, node.unevaluated, value)
  for (const key of node.required) {
    const property = node.properties.get(key)
    const isMissing = getField(value, key) === undefined && !(property && namesUndefined(property) && key in value)
    if (isMissing) yield issueAt(at, 'required', { missingProperty: key }, property?.errorMessage ?? at.text)
  }
  for (const [key, property] of node.properties) {
    const field = getField(value, key)
    if (field !== undefined && !tree.check(property)(field))
      yield* findIssues(tree, property, field, pointerTo(path, key))
  }
  for (const key of keys) {
    if (node.propertyNames && !tree.check(node.propertyNames)(key)) {
      yield issueAt(at, 'propertyNames', { propertyName: key })
    }
    for (const other of node.nodesAt(key)) {
      if (other === node.properties.get(key) || (other === node.additional && other.never)) continue
      if (!tree.check(other)(value[key])) yield* findIssues(tree, other, value[key], pointerTo(path, key))
    }
  }
}

function* unevaluatedIssues(at: Misfit, unevaluated: Node, value: Fields): Generator<Issue> {
  const { parts } = settle(at.tree.shape([at.node]), value)
  for (const key of Object.keys(value)) {
    if (parts.some((part) => part.nodesAt(key).length > 0)) continue
    if (unevaluated.never) yield issueAt(at, 'unevaluatedProperties', { unevaluatedProperty: key })
    else yield* findIssues(at.tree, unevaluated, value[key], pointerTo(at.path, key))
  }
}

function* arrayIssues(at: Misfit, items: unknown[]): Generator<Issue> {
  const { tree, node, path } = at
  const { prefix, rest, contains } = node
  for (const [index, item] of prefix.slice(0, items.length).entries()) {
    yield* findIssues(tree, item, items[index], pointerTo(path, index))
  }
  if (rest?.never && prefix.length > 0) {
    const isSaid = node.source.maxItems === prefix.length
    if (items.length > prefix.length && !isSaid) yield issueAt(at, 'additionalItems', { limit: prefix.length })
  } else if (rest) {
    const fits = tree.check(rest)
    for (let index = prefix.length; index < items.length; index++) {
      if (!fits(items[index])) yield* findIssues(tree, rest, items[index], pointerTo(path, index))
    }
  }
  if (!contains) return
  const { minContains = 1, maxContains } = node.source as { minContains?: number; maxContains?: number }
  const count = items.filter((item) => tree.check(contains)(item)).length
  if (count < minContains || count > (maxContains ?? count)) yield issueAt(at, 'contains', { minContains, maxContains })
}
