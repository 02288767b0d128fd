import type { Issue, LocalizedText } from '@methodbox/errors'
import { isObject } from '../fields.js'
import { kindOf } from '../tree/kinds.js'
import type { Node } from '../tree/node.js'
import type { Tree } from '../tree/tree.js'
import { choiceIssues, unionIssues } from './choice-issues.js'
import { arrayIssues, objectIssues, unevaluatedIssues } from './container-issues.js'
import { listed } from './listed.js'
import { type Findings, issueAt, type Misfit, NOTHING, type Search } from './misfit.js'
import { Place } from './place.js'

/** The issues of a value, found lazily: Ajv says which parts fail, and only those are looked into. */
export function findIssues(tree: Tree, node: Node, value: unknown): Iterable<Issue> {
  return tree.check(node)(value) ? [] : listed(node, () => faultsOf(tree, node, value))
}

/** The issues of a whole value that is known not to fit. */
export function faultsOf(tree: Tree, node: Node, value: unknown): Findings {
  return explain({ tree, faults: 0 }, node, value, new Place())
}

/** The issues of a part, if it has any. */
export function lookInto(at: Misfit, node: Node, value: unknown, place: Place, text?: LocalizedText): Findings {
  return at.tree.check(node)(value) ? NOTHING : explain(at.search, node, value, place, text)
}

/** The issues of a value that is known not to fit. */
export function explain(search: Search, node: Node, value: unknown, place: Place, text?: LocalizedText): Findings {
  if (place.isShared && node.isTarget && !place.isFirst(node)) {
    search.faults++
    return NOTHING
  }
  if (node.isStandIn) place.pass(node)
  const at: Misfit = { search, tree: search.tree, node, value, place, text: text ?? node.errorMessage }
  const outright = outrightIssue(at)
  if (outright) return [outright]
  // Most nodes say only one thing. That must then be what fails, and it need not be checked again.
  const { all, choices } = node
  if (node.constraints.length > 0 || node.not || node.unevaluated || node.unevaluatedItems) return everyIssue(at)
  if (node.contains || node.patterns.length > 0) return everyIssue(at)
  if (all.length + choices.length === 0) return containerIssues(at)
  if (all.length + choices.length > 1 || node.describesContents) return everyIssue(at)
  if (all[0]) return explain(search, all[0], value, place, at.text)
  return choices[0]?.keyword === 'anyOf' ? unionIssues(at, choices[0]) : everyIssue(at)
}

const DECISIVE = new Set(['type', 'const', 'enum'])

/** The fault that makes all others beside the point, such as the wrong type. */
function outrightIssue(at: Misfit): Issue | Findings | undefined {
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

function containerIssues(at: Misfit): Findings {
  const { value } = at
  return isObject(value) ? objectIssues(at, value) : Array.isArray(value) ? arrayIssues(at, value) : []
}

function* everyIssue(at: Misfit): Findings {
  const { search, tree, node, value } = at
  const { faults } = search
  const ways = node.all.length + node.choices.length + node.patterns.length + (node.describesContents ? 1 : 0)
  if (ways > 1) at.place.isShared = true
  yield keywordIssues(at)
  if (search.faults > faults) return
  // A refinement may assume the rest of its schema, so it is asked last.
  const refinement = node.constraints.find((each) => each.keyword === 'refine' && !tree.check(each)(value))
  if (refinement) yield issueAt(at, 'refine', {}, at.text ?? refinement.explain?.(value).text)
  else if (node.unevaluatedItems && Array.isArray(value))
    yield issueAt(at, 'unevaluatedItems', { limit: tree.shape([node]).prefixLength })
  else if (node.unevaluated && isObject(value)) yield unevaluatedIssues(at, node.unevaluated, value, [])
}

function* keywordIssues(at: Misfit): Findings {
  const { tree, node, value, place, text } = at
  for (const constraint of node.constraints) {
    if (constraint.keyword === 'refine' || tree.check(constraint)(value)) continue
    yield issueAt(at, constraint.keyword, constraint.explain?.(value).params ?? constraint.params)
  }
  yield containerIssues(at)
  for (const member of node.all) yield lookInto(at, member, value, place, text)
  for (const choice of node.choices) yield choiceIssues(at, choice)
  if (node.not && tree.check(node.not)(value)) yield issueAt(at, 'not', {})
}
