import type { Fields } from '../fields.js'
import { portablePattern } from './portable-pattern.js'

export type Dialect = 'draft-07' | '2020-12'

/** Respells the keywords that differ between drafts. */
export function inDialect(given: Fields, dialect: Dialect): Fields {
  const { prefixItems, items, additionalItems, dependencies, dependentRequired, dependentSchemas, ...schema } = given
  const prefix = prefixItems ?? (Array.isArray(items) ? items : undefined)
  const rest = Array.isArray(items) ? additionalItems : items
  const needs = Object.entries({ ...Object(dependencies), ...Object(dependentRequired), ...Object(dependentSchemas) })
  const set = (keyword: string, value: unknown) => value === undefined || Object.assign(schema, { [keyword]: value })
  const setMap = (keyword: string, entries: typeof needs) =>
    entries.length > 0 && set(keyword, Object.fromEntries(entries))
  const hasPrefix = Array.isArray(prefix) && prefix.length > 0
  if (hasPrefix) set(dialect === '2020-12' ? 'prefixItems' : 'items', prefix)
  set(hasPrefix && dialect === 'draft-07' ? 'additionalItems' : 'items', rest)
  if (dialect === 'draft-07') setMap('dependencies', needs)
  else {
    setMap(
      'dependentRequired',
      needs.filter(([, need]) => Array.isArray(need)),
    )
    setMap(
      'dependentSchemas',
      needs.filter(([, need]) => !Array.isArray(need)),
    )
  }
  for (const [exclusive, inclusive] of [
    ['exclusiveMinimum', 'minimum'] as const,
    ['exclusiveMaximum', 'maximum'] as const,
  ]) {
    if (typeof schema[exclusive] !== 'boolean') continue
    if (schema[exclusive] && inclusive in schema) {
      schema[exclusive] = schema[inclusive]
      delete schema[inclusive]
    } else delete schema[exclusive]
  }
  // Code generators know a record by `additionalProperties`.
  const [only, ...others] = Object.entries(Object(schema.patternProperties))
  if (only && others.length === 0 && !schema.properties && /^\^(?:\(\.\*\)|\.\*)\$$/.test(only[0])) {
    schema.additionalProperties = only[1]
    delete schema.patternProperties
  }
  if (typeof schema.pattern === 'string') schema.pattern = portablePattern(schema.pattern)
  const byPattern = Object.entries(Object(schema.patternProperties))
  setMap(
    'patternProperties',
    byPattern.map(([pattern, value]) => [portablePattern(pattern), value]),
  )
  if (Array.isArray(schema.required) && schema.required.length === 0) delete schema.required
  return schema
}
