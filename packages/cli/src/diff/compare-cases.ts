import { equal } from '@methodbox/value'
import { type Bound, isWithin, rangeOf, SIZE_OF, valuesOf } from '../schema/bounds.js'
import type { Case } from '../schema/cases.js'
import { itemAt, namedKeys, prefixLength, unnamedKeys } from '../schema/members.js'
import type { Part } from '../schema/schema-set.js'
import { compareObjects } from './compare-objects.js'
import { compareNumbers, compareStrings } from './compare-scalars.js'
import type { Comparison } from './comparison.js'
import { rulesOut } from './disjoint.js'
import { breaking, type Finding, under, unsure } from './finding.js'
import { defaultsBelow, isSameSchema } from './same-schema.js'

/** Keywords that are known to hold only where the sender has the very same. Those of one group go together. */
const OPAQUE: Partial<Record<Case['kind'], string[][]>> = {
  string: ['formatMinimum', 'formatMaximum', 'formatExclusiveMinimum', 'formatExclusiveMaximum']
    .map((keyword) => [keyword, 'format'])
    .concat([['contentEncoding'], ['contentMediaType']]),
  array: [
    ['contains', 'minContains', 'maxContains'],
    ['unevaluatedItems', 'items', 'additionalItems', 'contains', 'allOf', 'anyOf', 'oneOf', 'if', 'then', 'else'],
  ],
  object: [['dependencies']],
}

const BY_KIND = { string: compareStrings, number: compareNumbers, array: compareArrays, object: compareObjects }

/** Compares two cases of one kind, neither of them a single value. */
export function compareCases(comparison: Comparison, sent: Case, expected: Case): Finding[] {
  return [
    ...compareRanges(comparison, sent, expected),
    ...BY_KIND[sent.kind as keyof typeof BY_KIND](comparison, sent, expected),
    ...compareOpaque(comparison, sent, expected),
    ...compareFilled(comparison, sent, expected),
  ]
}

function compareRanges(comparison: Comparison, sent: Case, expected: Case): Finding[] {
  const [own, allowed] = [rangeOf(sent), rangeOf(expected)]
  const size = SIZE_OF[sent.kind]
  const keys = sent.kind === 'object' ? namedKeys(sent) : []
  const least = keys.filter((key) => comparison.requires(sent, key)).length
  const most = sent.kind === 'object' && unnamedKeys(sent).length === 0 ? keys.length : Number.POSITIVE_INFINITY
  const text = ({ limit, isExclusive }: Bound) =>
    Number.isFinite(limit) ? `${limit}${isExclusive ? ' (exclusive)' : ''}` : 'none'
  const changed = (what: string, end: 'low' | 'high') => [
    breaking(comparison.change(what, text(own[end]), text(allowed[end]))),
  ]
  const fitsLow = isWithin(own.low, allowed.low, 1) || (sent.kind === 'object' && least >= allowed.low.limit)
  const fitsHigh = isWithin(own.high, allowed.high, -1) || most <= allowed.high.limit
  return [
    ...(fitsLow ? [] : changed(size ? `min${size}` : 'minimum', 'low')),
    ...(fitsHigh ? [] : changed(size ? `max${size}` : 'maximum', 'high')),
  ]
}

function compareArrays(comparison: Comparison, sent: Case, expected: Case): Finding[] {
  const longest = rangeOf(sent).high.limit
  const prefix = Math.max(prefixLength(sent), prefixLength(expected))
  // Items past the receiver's greatest length have been reported as that.
  const length = Math.min(prefix + 1, longest, rangeOf(expected).high.limit)
  const findings = [...Array(length).keys()].flatMap((index) =>
    under(index < prefix ? `[${index}]` : '[]', comparison.fit(itemAt(sent, index), itemAt(expected, index))),
  )
  const losesUniqueness = isUnique(expected) && !isUnique(sent) && longest > 1
  return losesUniqueness ? [...findings, breaking(comparison.change('uniqueItems', 'off', 'on'))] : findings
}

const isUnique = (given: Case) => valuesOf(given, 'uniqueItems').includes(true)

function* compareOpaque(comparison: Comparison, sent: Case, expected: Case): Generator<Finding> {
  const { set } = comparison
  for (const group of OPAQUE[sent.kind] ?? []) {
    const [keyword = ''] = group
    const rules = ({ parts }: Case): Part[] =>
      parts
        .filter((part) => part[keyword] !== undefined)
        .map((part) => Object.fromEntries(group.map((each) => [each, part[each]])))
    const holds = rules(expected).every((rule) => rules(sent).some((own) => isSameSchema(set, own, rule)))
    if (!holds) yield unsure(`its "${keyword}" changed`)
  }
  const keepsOut = expected.excluded.every(
    (node) => rulesOut(comparison, sent, node) || sent.excluded.some((own) => isSameSchema(set, own, node)),
  )
  if (!keepsOut) yield unsure('changed under a "not", "oneOf" or "if"')
}

/** The server checks params after it has filled in defaults, so a rule on the whole value sees those too. */
function compareFilled({ set, isInput }: Comparison, sent: Case, expected: Case): Finding[] {
  const keywords = ['minProperties', 'maxProperties', 'dependencies', 'uniqueItems', 'contains']
  const hasRule = expected.excluded.length > 0 || keywords.some((keyword) => valuesOf(expected, keyword).length > 0)
  if (!isInput || !hasRule || equal(defaultsBelow(set, sent.parts), defaultsBelow(set, expected.parts))) return []
  return [unsure('its defaults changed, and they count towards a rule on the whole value')]
}
