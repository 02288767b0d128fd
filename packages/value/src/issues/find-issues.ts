import type { Issue, LocalizedText } from '@methodbox/errors'
import { isObject } from '../fields.js'
import { kindOf } from '../tree/kinds.js'
import type { Node } from '../tree/node.js'
import { Trait } from '../tree/traits.js'
import { choiceIssues, unionIssues } from './choice-issues.js'
import { arrayIssues, objectIssues } from './container-issues.js'
import { issueAt, type Misfit, type Search } from './misfit.js'

/** The issues of a value, found lazily: Ajv says which parts fail, and only those are looked into. */
export function findIssues(
  search: Search,
  node: Node,
  value: unknown,
  path = '',
  text?: LocalizedText,
): Iterable<Issue> {
  return search.tree.check(node)(value) ? [] : explain(search, node, value, path, text)
}

/** The issues of a value that is known not to fit. */
export function explain(
  { tree, visited }: Search,
  node: Node,
  value: unknown,
  path: string,
  text?: LocalizedText,
): Iterable<Issue> {
  if (visited && node.isTarget && visited.size === visited.add(`${node.id} ${path}`).size) return []
  const at: Misfit = { tree, visited, node, value, path, text: text ?? node.errorMessage }
  const outright = outrightIssue(at)
  if (outright) return [outright]
  // Most nodes say only one thing. That must then be what fails, and it need not be checked again.
  const { all, choices } = node
  if (node.constraints.length > 0 || node.not || node.unevaluated || node.unevaluatedItems) return everyIssue(at)
  if (node.contains || node.patterns.length > 0) return everyIssue(at)
  if (all.length + choices.length === 0) return containerIssues(at)
  if (all.length + choices.length > 1 || node.describesContents) return everyIssue(at)
  if (all[0]) return explain(at, all[0], value, path, at.text)
  return choices[0]?.keyword === 'anyOf' ? unionIssues(at, choices[0]) : everyIssue(at)
}

const DECISIVE = new Set(['type', 'const', 'enum'])

/** The fault that makes all others beside the point, such as the wrong type. */
function outrightIssue(at: Misfit): Issue | undefined {
  const { tree, node, value } = at
  if (node.never) return issueAt(at, 'false schema', {})
  const decisive = node.constraints.find((each) => DECISIVE.has(each.keyword) && !tree.check(each)(value))
  if (decisive) return issueAt(at, decisive.keyword, decisive.params)
  const kind = kindOf(value)
  const isOf = (type: string) =>
    type === 'integer' ? Number.isInteger(value) : type === 'number' ? Number.isFinite(value) : type === kind
  if (!node.types || node.types.some(isOf)) return undefined
  return issueAt(at, 'type', { type: node.types.length === 1 ? node.types[0] : node.types })
}

function containerIssues(at: Misfit): Iterable<Issue> {
  const { value } = at
  return isObject(value) ? objectIssues(at, value) : Array.isArray(value) ? arrayIssues(at, value) : []
}

function* everyIssue(at: Misfit): Generator<Issue> {
  const { tree, node, value } = at
  // The members of an intersection often have the same complaint.
  const said = node.all.length + node.choices.length > 1 ? new Set<string>() : undefined
  if (node.traits & Trait.recursion) at.visited ??= new Set()
  let found = false
  for (const issue of keywordIssues(at)) {
    const key = said && `${issue.instancePath} ${issue.keyword} ${issue.message} ${issue.params.additionalProperty}`
    if (key && said.has(key)) continue
    if (key) said.add(key)
    found = true
    yield issue
  }
  if (found) return
  // A refinement may assume the rest of its schema, so it is asked last.
  const refinement = node.constraints.find((each) => each.keyword === 'refine' && !tree.check(each)(value))
  if (refinement) yield issueAt(at, 'refine', {}, at.text ?? refinement.explain?.(value).text)
  // What has been evaluated is known only to Ajv.
  else if (node.unevaluatedItems && Array.isArray(value))
    yield issueAt(at, 'unevaluatedItems', { limit: tree.shape([node]).prefixLength })
  else if (node.unevaluated) yield issueAt(at, 'unevaluatedProperties', {})
}

function* keywordIssues(at: Misfit): Generator<Issue> {
  const { tree, node, value, path, text } = at
  for (const constraint of node.constraints) {
    if (constraint.keyword === 'refine' || tree.check(constraint)(value)) continue
    yield issueAt(at, constraint.keyword, constraint.explain?.(value).params ?? constraint.params)
  }
  yield* containerIssues(at)
  for (const member of node.all) yield* findIssues(at, member, value, path, text)
  for (const choice of node.choices) yield* choiceIssues(at, choice)
  if (node.not && tree.check(node.not)(value)) yield issueAt(at, 'not', {})
}
