import { equal, type SchemaView } from '@methodbox/value'
import { ANYTHING, allOf, type Case, isEmpty, namedKeys, valuesOf, viewOf, viewsOf } from './cases.js'
import { allowsKey } from './disjoint.js'
import { breaking, doubted, type Finding, isSafe, keyStep, note, under, unsure } from './finding.js'
import type { Fitter } from './sides.js'

export function compareObjects(fitter: Fitter, sent: Case, expected: Case): Finding[] {
  const keys = new Set([...namedKeys(sent), ...namedKeys(expected)])
  return [
    ...[...keys].flatMap((key) => under(keyStep(key), compareKey(fitter, sent, expected, key))),
    ...unnamedKeys(sent).flatMap((keys) => under('[*]', compareUnnamed(fitter, sent, expected, keys))),
  ]
}

const namesIn = (given: Case) => viewsOf(given, 'propertyNames')

function compareKey(fitter: Fitter, sent: Case, expected: Case, key: string): readonly Finding[] {
  const { isInput } = fitter
  const places = [sent.branch.at(key), expected.branch.at(key)]
  const isRequired = fitter.requires(expected, key)
  const isUnchanged =
    places[0] && places[1] && places[0].isSameAs(places[1]) && namesIn(sent).length + namesIn(expected).length === 0
  if (isUnchanged && (!isRequired || fitter.requires(sent, key))) return []
  const [own, wanted] = [sent, expected].map((each, index) => {
    const place = places[index]
    return place && !isEmpty(place) && allowsKey(each, key) !== false ? place : undefined
  })
  if (!own) {
    if (isInput) return isRequired ? [breaking('is new and required')] : wanted ? [note('is new and optional')] : []
    return wanted || isRequired ? [breaking('was removed')] : []
  }
  if (!wanted) {
    // Below the top level the call would still pass, but without what the caller had put there.
    if (isInput) return [breaking('was removed')]
    const isForbidden = expected.branch.at(key) !== undefined || !allowsKey(expected, key)
    return [isForbidden ? breaking('is new, and the old schema forbids other fields') : note('is new')]
  }
  const findings = fitter.fit(own, wanted)
  if (isRequired && !fitter.requires(sent, key))
    findings.unshift(breaking(isInput ? 'is now required' : 'may now be absent'))
  if (
    allowsKey(expected, key) === undefined &&
    !isSafe(fitter.fit(allOf([viewOf({ const: key }), ...namesIn(sent)]), allOf(namesIn(expected))))
  ) {
    findings.push(unsure('a custom format decides whether this key is allowed'))
  }
  const [before, after] = isInput ? [own.default, wanted.default] : []
  if (before !== undefined && !equal(before, after)) {
    findings.push(note(fitter.change('the default', JSON.stringify(before), JSON.stringify(after) ?? 'none')))
  }
  return findings
}

/** The keys that match a pattern, or with no pattern, those that match none. */
interface Unnamed {
  readonly pattern?: string
  readonly place: SchemaView
}

const patternsIn = (given: Case) => valuesOf<string>(given, 'patternProperties')

/** Whether it says nothing of keys, as `{ type: 'object' }` does. */
const isOpen = (given: Case) =>
  given.branch.others !== undefined && !given.branch.rules.some(({ keyword }) => keyword.endsWith('Properties'))

function unnamedKeys(given: Case): Unnamed[] {
  const [patterns, places] = [patternsIn(given), viewsOf(given, 'patternProperties')]
  const patterned = [...new Set(patterns)].map((pattern) => ({
    pattern,
    place: allOf(places.filter((_, index) => patterns[index] === pattern)),
  }))
  const others = viewsOf(given, 'additionalProperties')
  const rest = others.length > 0 || isOpen(given) ? [{ place: allOf(others) }] : []
  return [...patterned, ...rest].filter(({ place }) => !isEmpty(place))
}

function compareUnnamed(fitter: Fitter, sent: Case, expected: Case, { pattern, place }: Unnamed): Finding[] {
  const mayMatch = (other: string) => pattern !== undefined || !patternsIn(sent).includes(other)
  /** What all of these keys must fit, and what only some of them may have to. */
  const [certain, possible]: [SchemaView[], SchemaView[]] = [[], []]
  let isDeclared = isOpen(expected)
  for (const { keyword, value, view = ANYTHING } of expected.branch.rules) {
    if (keyword === 'patternProperties' && mayMatch(value as string))
      (value === pattern ? certain : possible).push(view)
    // Its value lists the patterns whose keys it leaves alone.
    const spared = keyword === 'additionalProperties' ? (value as string[]).filter(mayMatch) : undefined
    if (spared && !spared.some((other) => other === pattern)) (spared.length > 0 ? possible : certain).push(view)
    isDeclared ||= spared !== undefined || (keyword === 'patternProperties' && value === pattern)
  }
  const refusal = fitter.isInput ? 'other keys are no longer accepted' : 'may now have other keys'
  if (certain.some(isEmpty)) return [breaking(refusal)]
  if (possible.some(isEmpty) || (fitter.isInput && !isDeclared && possible.length > 0))
    return [unsure('the pattern of its keys changed')]
  if (fitter.isInput && !isDeclared) return [breaking(refusal)]
  const keys = allOf([viewOf({ type: 'string', pattern }), ...namesIn(sent)])
  const ofKeys = fitter
    .fit(keys, allOf(namesIn(expected)))
    .map((finding) => ({ ...finding, text: `the keys: ${finding.text}` }))
  return [
    ...ofKeys,
    ...fitter.fit(place, allOf(certain)),
    ...possible.flatMap((each) => doubted(fitter.fit(place, each))),
  ]
}
