import { equal } from '@methodbox/value'
import { valuesOf } from '../schema/bounds.js'
import type { Case } from '../schema/cases.js'
import { declaresKeys, isAnyKey, keyedParts, namedKeys, nodesAt, placeAt, unnamedKeys } from '../schema/members.js'
import type { Node, Place } from '../schema/schema-set.js'
import type { Comparison } from './comparison.js'
import { breaking, doubted, type Finding, isSafe, keyStep, note, under, unsure } from './finding.js'

export function compareObjects(comparison: Comparison, sent: Case, expected: Case): Finding[] {
  const keys = new Set([...namedKeys(sent), ...namedKeys(expected)])
  return [
    ...[...keys].flatMap((key) => under(keyStep(key), compareKey(comparison, sent, expected, key))),
    ...unnamedKeys(sent).flatMap(({ pattern, place }) =>
      under('[*]', compareUnnamed(comparison, sent, expected, pattern, place)),
    ),
  ]
}

const namesIn = (given: Case) => valuesOf<Node>(given, 'propertyNames')

function compareKey(comparison: Comparison, sent: Case, expected: Case, key: string): readonly Finding[] {
  const { set, isInput } = comparison
  const allows = (given: Case) => namesIn(given).length === 0 || set.accepts(namesIn(given), key)
  const [own, wanted] = [sent, expected].map((each) => {
    const place = placeAt(each, key)
    return place && set.cases(place).length > 0 && allows(each) !== false ? place : undefined
  })
  const isRequired = comparison.requires(expected, key)
  if (!own) {
    if (isInput) return isRequired ? [breaking('is new and required')] : wanted ? [note('is new and optional')] : []
    return wanted || isRequired ? [breaking('was removed')] : []
  }
  if (!wanted) {
    // Below the top level the call would still pass, but without what the caller had put there.
    if (isInput) return [breaking('was removed')]
    const isForbidden = nodesAt(keyedParts(expected), key).length > 0 || !allows(expected)
    return [isForbidden ? breaking('is new, and the old schema forbids other fields') : note('is new')]
  }
  const findings = [...comparison.fit(own, wanted)]
  if (isRequired && !comparison.requires(sent, key))
    findings.unshift(breaking(isInput ? 'is now required' : 'may now be absent'))
  if (
    allows(expected) === undefined &&
    !isSafe(comparison.fit([{ const: key }, ...namesIn(sent)], namesIn(expected)))
  ) {
    findings.push(unsure('a custom format decides whether this key is allowed'))
  }
  const [before, after] = [own, wanted].map((place) => set.annotation(place, 'default'))
  if (isInput && before !== undefined && !equal(before, after)) {
    findings.push(note(comparison.change('the default', JSON.stringify(before), JSON.stringify(after) ?? 'none')))
  }
  return findings
}

/** Compares the keys that match one of the sender's patterns, or with no pattern, those that match none of them. */
function compareUnnamed(
  comparison: Comparison,
  sent: Case,
  expected: Case,
  pattern: string | undefined,
  place: Place,
): Finding[] {
  const ownPatterns = keyedParts(sent).flatMap((part) => Object.keys(part.patternProperties ?? {}))
  const covers = (other: string) => other === pattern || isAnyKey(other)
  /** What all of these keys must fit, and what only some of them may have to. */
  const [certain, possible]: [Node[], Node[]] = [[], []]
  let isDeclared = !declaresKeys(expected)
  for (const { patternProperties = {}, additionalProperties } of keyedParts(expected)) {
    const patterns = Object.entries(patternProperties).filter(
      ([other]) => pattern !== undefined || !ownPatterns.includes(other),
    )
    for (const [other, node] of patterns) (covers(other) ? certain : possible).push(node)
    const isCovered = patterns.some(([other]) => covers(other))
    if (!isCovered && additionalProperties !== undefined)
      (patterns.length > 0 ? possible : certain).push(additionalProperties)
    isDeclared ||= isCovered || additionalProperties !== undefined
  }
  if (comparison.set.cases(place).length === 0) return []
  const refusal = comparison.isInput ? 'other keys are no longer accepted' : 'may now have other keys'
  if (certain.includes(false)) return [breaking(refusal)]
  if (possible.includes(false) || (comparison.isInput && !isDeclared && possible.length > 0))
    return [unsure('the pattern of its keys changed')]
  if (comparison.isInput && !isDeclared) return [breaking(refusal)]
  const keys = [
    { type: 'string', ...(pattern === undefined || isAnyKey(pattern) ? {} : { pattern }) },
    ...namesIn(sent),
  ]
  const ofKeys = comparison
    .fit(keys, namesIn(expected))
    .map((finding) => ({ ...finding, text: `the keys: ${finding.text}` }))
  return [
    ...ofKeys,
    ...comparison.fit(place, certain),
    ...possible.flatMap((node) => doubted(comparison.fit(place, [node]))),
  ]
}
