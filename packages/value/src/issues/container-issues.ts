import type { Issue } from '@methodbox/errors'
import { type Fields, getField } from '../fields.js'
import { pointerTo } from '../pointer.js'
import { settle } from '../reshape/pick-branch.js'
import { namesUndefined } from '../tree/kinds.js'
import type { Node } from '../tree/node.js'
import { explain, findIssues } from './find-issues.js'
import { issueAt, type Misfit } from './misfit.js'

export function objectIssues(at: Misfit, value: Fields): Iterable<Issue> {
  const { node } = at
  const faults = {
    unknown: unknownKeys(node, value),
    missing: missingKeys(node, value),
    failing: failingKeys(at, value),
  }
  const { unknown, missing, failing } = faults
  if (unknown.length + missing.length + failing.length !== 1 || node.unevaluated || hasOtherKeyRules(node))
    return everyObjectIssue(at, value, faults)
  // A single fault is the usual case, and a generator for each level on the way to it costs more than finding it.
  if (failing[0] !== undefined) return propertyIssues(at, value, failing[0])
  return [unknown[0] !== undefined ? unknownIssue(at, unknown[0]) : missingIssue(at, missing[0] as string)]
}

type Faults = Record<'unknown' | 'missing' | 'failing', readonly string[]>

// Unknown keys, then missing ones, then faults within: when the list is cut short, the weightier ones are in it.
function* everyObjectIssue(at: Misfit, value: Fields, { unknown, missing, failing }: Faults): Generator<Issue> {
  const { node } = at
  for (const key of unknown) yield unknownIssue(at, key)
  if (node.unevaluated) yield* unevaluatedIssues(at, node.unevaluated, value)
  for (const key of missing) yield missingIssue(at, key)
  for (const key of failing) yield* propertyIssues(at, value, key)
  if (hasOtherKeyRules(node)) yield* otherKeyIssues(at, value)
}

const unknownIssue = (at: Misfit, key: string) => issueAt(at, 'additionalProperties', { additionalProperty: key })

const missingIssue = (at: Misfit, key: string) =>
  issueAt(at, 'required', { missingProperty: key }, at.node.properties.get(key)?.errorMessage ?? at.text)

const propertyIssues = (at: Misfit, value: Fields, key: string) =>
  explain(at, at.node.properties.get(key) as Node, value[key], pointerTo(at.path, key))

const hasOtherKeyRules = ({ patterns, propertyNames, additional }: Node) =>
  patterns.length > 0 || propertyNames || (additional && !additional.never)

function unknownKeys(node: Node, value: Fields): string[] {
  const keys: string[] = []
  if (!node.additional?.never) return keys
  for (const key in value) if (!node.properties.has(key) && node.nodesAt(key)[0] === node.additional) keys.push(key)
  return keys
}

function missingKeys({ required, properties }: Node, value: Fields): string[] {
  return required.filter((key) => {
    if (getField(value, key) !== undefined) return false
    const property = properties.get(key)
    return !(property && namesUndefined(property) && key in value)
  })
}

function failingKeys({ tree, node }: Misfit, value: Fields): string[] {
  const keys: string[] = []
  node.properties.forEach((property, key) => {
    const field = getField(value, key)
    if (field !== undefined && !tree.check(property)(field)) keys.push(key)
  })
  return keys
}

function* otherKeyIssues(at: Misfit, value: Fields): Generator<Issue> {
  const { tree, node, path } = at
  for (const key in value) {
    if (node.propertyNames && !tree.check(node.propertyNames)(key)) {
      yield issueAt(at, 'propertyNames', { propertyName: key })
    }
    for (const other of node.nodesAt(key)) {
      if (other === node.properties.get(key) || (other === node.additional && other.never)) continue
      if (!tree.check(other)(value[key])) yield* explain(at, other, value[key], pointerTo(path, key))
    }
  }
}

function* unevaluatedIssues(at: Misfit, unevaluated: Node, value: Fields): Generator<Issue> {
  const { parts } = settle(at.tree.shape([at.node]), value)
  for (const key of Object.keys(value)) {
    if (parts.some((part) => part.nodesAt(key).length > 0)) continue
    if (unevaluated.never) yield issueAt(at, 'unevaluatedProperties', { unevaluatedProperty: key })
    else yield* findIssues(at, unevaluated, value[key], pointerTo(at.path, key))
  }
}

export function* arrayIssues(at: Misfit, items: unknown[]): Generator<Issue> {
  const { tree, node, path } = at
  const { prefix, rest, contains } = node
  for (const [index, item] of prefix.slice(0, items.length).entries()) {
    yield* findIssues(at, item, items[index], pointerTo(path, index))
  }
  if (rest?.never && prefix.length > 0) {
    const isSaid = node.source.maxItems === prefix.length
    if (items.length > prefix.length && !isSaid) yield issueAt(at, 'additionalItems', { limit: prefix.length })
  } else if (rest) {
    const fits = tree.check(rest)
    for (let index = prefix.length; index < items.length; index++) {
      if (!fits(items[index])) yield* explain(at, rest, items[index], pointerTo(path, index))
    }
  }
  if (!contains) return
  const { minContains = 1, maxContains } = node.source as { minContains?: number; maxContains?: number }
  const count = items.filter((item) => tree.check(contains)(item)).length
  if (count < minContains || count > (maxContains ?? count)) yield issueAt(at, 'contains', { minContains, maxContains })
}
