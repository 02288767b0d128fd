import type { Case } from '../schema/cases.js'
import { formOf } from '../schema/inspect-params.js'
import { listsAsRequired, namedKeys, placeAt } from '../schema/members.js'
import type { Part, Place, SchemaSet } from '../schema/schema-set.js'
import type { KnownMethod } from '../source/description.js'
import { compareSchemas } from './comparison.js'
import { breaking, type Finding, isSafe, keyStep, unsure } from './finding.js'

/** Whether all that old callers send, by name or by position, is still accepted and still means the same. */
export function compareParams(set: SchemaSet, before: KnownMethod, after: KnownMethod): Finding[] {
  const [old, current] = [set.add(before.params, 'input'), set.add(after.params, 'input')]
  const [oldForm, form] = [formOf(before), formOf(after)]
  if (oldForm === 'array' && form === 'object' && after.names) {
    const { names } = after
    const objects = set.cases(current).filter(({ kind, literal }) => kind === 'object' && !literal)
    const [only] = objects
    if (only && objects.length === 1 && isPlainObject(only))
      return [...compareSchemas(set, 'input', old, asTuple(set, only, names))]
  }
  const findings = [...compareSchemas(set, 'input', old, current)]
  if (oldForm === 'object' && form === 'object') return [...findings, ...comparePositions(before, after, findings)]
  if (!isSafe(findings)) return findings
  // The form decides what an array, or no params at all, is taken to mean.
  if (oldForm !== form)
    return [...findings, unsure('arguments by position, or none at all, are now read in another way')]
  const losesDefault =
    form === 'value' && set.annotation(old, 'default') !== undefined && set.annotation(current, 'default') === undefined
  return losesDefault ? [...findings, breaking('are now required')] : findings
}

function comparePositions({ names: old }: KnownMethod, { names }: KnownMethod, byName: Finding[]): Finding[] {
  if (!old || old.length === 0) return []
  if (!names) return [unsure('the new description does not give the order of arguments by position')]
  return old.flatMap((name, index) => {
    const path = keyStep(name)
    const moved = names.indexOf(name)
    if (moved === index) return []
    if (moved >= 0)
      return [breaking(`moved from position ${index + 1} to ${moved + 1}, for callers who go by position`, path)]
    return isSafe(byName.filter((finding) => finding.path === path))
      ? [breaking('can no longer be given by position', path)]
      : []
  })
}

const WHOLE_OBJECT_RULES = ['minProperties', 'maxProperties', 'dependencies', 'propertyNames']

const isPlainObject = ({ parts, excluded }: Case) =>
  excluded.length === 0 && parts.every((part) => WHOLE_OBJECT_RULES.every((keyword) => part[keyword] === undefined))

/** An object's arguments as they are given by position. */
function asTuple(set: SchemaSet, object: Case, names: readonly string[]): Place {
  const placeOf = (name: string) => placeAt(object, name) ?? [false]
  const required = namedKeys(object).filter(
    (name) => listsAsRequired(object, name) && set.annotation(placeOf(name), 'default') === undefined,
  )
  const tuple: Part = {
    type: 'array',
    items: names.map((name) => ({ allOf: [true, ...placeOf(name)] })),
    additionalItems: false,
    minItems: Math.max(0, ...required.map((name) => (names.includes(name) ? names.indexOf(name) : names.length) + 1)),
  }
  return [tuple]
}
