import { equal } from '@methodbox/value'
import type { Node, Part, SchemaSet } from '../schema/schema-set.js'

const words = (text: string) => text.split(' ')

const MAPS = words('properties patternProperties dependencies')
const SCHEMAS = words(
  'allOf anyOf oneOf not if then else items additionalItems unevaluatedItems contains additionalProperties unevaluatedProperties propertyNames',
)
const SETS = words('type required enum')
const VALUES = words(
  'const default format pattern multipleOf uniqueItems minimum maximum exclusiveMinimum exclusiveMaximum minLength maxLength minItems maxItems minProperties maxProperties minContains maxContains formatMinimum formatMaximum formatExclusiveMinimum formatExclusiveMaximum contentEncoding contentMediaType',
)

const asSet = (value: unknown) =>
  value === undefined
    ? undefined
    : [value]
        .flat()
        .map((each) => JSON.stringify(each))
        .sort()

/** Whether two schemas say the same, whatever their names and descriptions. */
export function isSameSchema(set: SchemaSet, first: Node, second: Node): boolean {
  // A pair that is met again is either still open or has passed, since one that fails ends the search.
  const met = new Set<string>()

  function same(given: unknown, other: unknown): boolean {
    if (Array.isArray(given) && Array.isArray(other)) {
      return given.length === other.length && given.every((item, index) => same(item, other[index]))
    }
    if (!isPart(given) || !isPart(other)) return given === other
    const [a, b] = [set.resolve(given), set.resolve(other)]
    if (a === b || !isPart(a) || !isPart(b)) return a === b
    const pair = `${set.keyOf([a])} ${set.keyOf([b])}`
    if (met.has(pair)) return true
    met.add(pair)
    return (
      VALUES.every((keyword) => equal(a[keyword], b[keyword])) &&
      SETS.every((keyword) => equal(asSet(a[keyword]), asSet(b[keyword]))) &&
      SCHEMAS.every((keyword) => same(a[keyword], b[keyword])) &&
      MAPS.every((keyword) => same(sortedEntries(a[keyword]), sortedEntries(b[keyword])))
    )
  }
  return same(first, second)
}

const isPart = (value: unknown): value is Part => typeof value === 'object' && value !== null && !Array.isArray(value)

const sortedEntries = (map: unknown) => (isPart(map) ? Object.entries(map).sort(([a], [b]) => (a < b ? -1 : 1)) : map)

/** Every default below these schemas, with the keys that lead to it. */
export function defaultsBelow(set: SchemaSet, parts: readonly Part[]): string[] {
  const found = new Set<string>()
  const paths = new Map<Node, string>(parts.map((part) => [part, '']))
  for (const [node, path] of paths) {
    if (!isPart(node)) continue
    if (path && node.default !== undefined) found.add(JSON.stringify([path, node.default]))
    const named = MAPS.flatMap((keyword) => Object.entries(node[keyword] ?? {}))
    const unnamed = SCHEMAS.flatMap((keyword) => [node[keyword]].flat().map((child) => ['', child] as const))
    for (const [key, child] of [...named, ...unnamed]) {
      if (isPart(child) && !paths.has(set.resolve(child))) paths.set(set.resolve(child), key ? `${path}/${key}` : path)
    }
  }
  return [...found].sort()
}
