import { type Bound, type Branch, equal, type Rule, type SchemaView } from '@methodbox/value'
import { type Case, isWithin, itemAt, valuesOf, viewsOf } from './cases.js'
import { compareObjects } from './compare-objects.js'
import { compareNumbers, compareStrings } from './compare-scalars.js'
import { rulesOut } from './disjoint.js'
import { breaking, type Finding, under, unsure } from './finding.js'
import type { Fitter } from './sides.js'

/** Rules that are known to hold only where the sender has the very same. */
const OPAQUE = /^(?:format.+|content.+|contains|unevaluatedItems|dependencies)$/

/** What each kind's keywords for its least and greatest size end in. */
const SIZES: Partial<Record<Case['kind'], string>> = { string: 'Length', array: 'Items', object: 'Properties' }

const BY_KIND = { string: compareStrings, number: compareNumbers, array: compareArrays, object: compareObjects }

/** Compares two cases of one kind, neither of them a single value. */
export function compareCases(fitter: Fitter, sent: Case, expected: Case): Finding[] {
  return [
    ...compareBounds(fitter, sent, fitter.boundsOf(expected)),
    ...BY_KIND[sent.kind as keyof typeof BY_KIND](fitter, sent, expected),
    ...compareOpaque(fitter, sent, expected),
    ...compareFilled(fitter, sent, expected),
  ]
}

export function compareBounds(fitter: Fitter, sent: Case, allowed: Branch['bounds']): Finding[] {
  const own = fitter.boundsOf(sent)
  const { kind, branch } = sent
  const size = SIZES[kind]
  const least = () => branch.fields.filter(({ name }) => fitter.requires(sent, name)).length
  const most = () => (branch.others ? Number.POSITIVE_INFINITY : branch.fields.length)
  const text = ({ limit, isExclusive }: Bound) =>
    Number.isFinite(limit) ? `${limit}${isExclusive ? ' (exclusive)' : ''}` : 'none'
  const changed = (what: string, end: 'low' | 'high') => [
    breaking(fitter.change(what, text(own[end]), text(allowed[end]))),
  ]
  const fitsLow = isWithin(own.low, allowed.low, 1) || (kind === 'object' && least() >= allowed.low.limit)
  const fitsHigh = isWithin(own.high, allowed.high, -1) || (kind === 'object' && most() <= allowed.high.limit)
  return [
    ...(fitsLow ? [] : changed(size ? `min${size}` : 'minimum', 'low')),
    ...(fitsHigh ? [] : changed(size ? `max${size}` : 'maximum', 'high')),
  ]
}

function compareArrays(fitter: Fitter, sent: Case, expected: Case): Finding[] {
  const longest = sent.branch.bounds.high.limit
  const prefix = Math.max(sent.branch.prefix.length, expected.branch.prefix.length)
  // Items past the receiver's greatest length have been reported as that.
  const length = Math.min(prefix + 1, longest, expected.branch.bounds.high.limit)
  const findings = [...Array(length).keys()].flatMap((index) =>
    under(index < prefix ? `[${index}]` : '[]', fitter.fit(itemAt(sent, index), itemAt(expected, index))),
  )
  const losesUniqueness = isUnique(expected) && !isUnique(sent) && longest > 1
  return losesUniqueness ? [...findings, breaking(fitter.change('uniqueItems', 'off', 'on'))] : findings
}

const isUnique = (given: Case) => valuesOf(given, 'uniqueItems').length > 0

function* compareOpaque(fitter: Fitter, sent: Case, expected: Case): Generator<Finding> {
  const hasSame = ({ keyword, value, view }: Rule) =>
    sent.branch.rules.some(
      (own) => own.keyword === keyword && equal(own.value, value) && (!view || own.view?.isSameAs(view)),
    )
  for (const rule of expected.branch.rules) {
    const isOtherFormat = rule.keyword.startsWith('format') && sent.branch.format !== expected.branch.format
    if (OPAQUE.test(rule.keyword) && (isOtherFormat || !hasSame(rule))) yield unsure(`its "${rule.keyword}" changed`)
  }
  const keepsOut = (view: SchemaView) => hasSame({ keyword: 'not', view }) || rulesOut(fitter, sent, view)
  if (!viewsOf(expected, 'not').every(keepsOut)) yield unsure('changed under a "not", "oneOf" or "if"')
}

/** The server checks params after it has filled in defaults, so a rule on the whole value sees those too. */
function compareFilled({ isInput }: Fitter, sent: Case, expected: Case): Finding[] {
  const { rules, bounds } = expected.branch
  const countsKeys = expected.kind === 'object' && (bounds.low.limit > 0 || Number.isFinite(bounds.high.limit))
  const hasRule = countsKeys || rules.some(({ keyword }) => /^(?:not|dependencies|uniqueItems|contains)$/.test(keyword))
  if (!isInput || !hasRule || equal(defaultsBelow(sent.branch), defaultsBelow(expected.branch))) return []
  return [unsure('its defaults changed, and they count towards a rule on the whole value')]
}

const knownDefaults = new WeakMap<Branch, string[]>()

/** Every default below a branch, with the keys that first lead to it. */
function defaultsBelow(top: Branch): string[] {
  if (knownDefaults.has(top)) return knownDefaults.get(top) as string[]
  const found = new Set<string>()
  const paths = new Map([[top, '']])
  for (const [{ fields, prefix, items, others }, path] of paths) {
    const unnamed = [...prefix, items, others].flatMap((view) => (view ? { name: '', view } : []))
    for (const { name, view } of [...fields, ...unnamed]) {
      if (view.default !== undefined) found.add(JSON.stringify([path, name, view.default]))
      for (const branch of view.branches) if (!paths.has(branch)) paths.set(branch, `${path}/${name}`)
    }
  }
  knownDefaults.set(top, [...found].sort())
  return [...found].sort()
}
