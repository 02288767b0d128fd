import type { Case } from './cases.js'
import type { Node, Part, Place } from './schema-set.js'

// What a case says of the keys of an object and the items of an array.

export const keyedParts = ({ parts, closers }: Case): Part[] => [...parts, ...closers]

/** The keys that are declared by name, in order. */
export function namedKeys({ parts }: Case): string[] {
  const described = parts.flatMap((part) => Object.keys(part.properties ?? {}))
  return [...new Set([...described, ...parts.flatMap((part) => part.required ?? [])])]
}

export const listsAsRequired = ({ parts }: Case, key: string): boolean =>
  parts.some((part) => part.required?.includes(key))

/** False where nothing is said of keys, as in `{ type: 'object' }`: then none is undeclared. */
export const declaresKeys = (given: Case): boolean =>
  keyedParts(given).some(
    (part) => (part.properties ?? part.patternProperties ?? part.additionalProperties) !== undefined,
  )

/** TypeBox writes `Record<string, T>` with a pattern that means any key. */
export const isAnyKey = (pattern: string): boolean => pattern === '^(.*)$' || pattern === '^.*$'

function matches(pattern: string, key: string): boolean {
  if (isAnyKey(pattern)) return true
  try {
    return new RegExp(pattern, 'u').test(key)
  } catch {
    return new RegExp(pattern).test(key)
  }
}

/** What the value of a key must fit, if it is there. */
export function nodesAt(parts: readonly Part[], key: string): Node[] {
  return parts.flatMap(({ properties = {}, patternProperties = {}, additionalProperties }) => {
    const named = Object.entries(properties).filter(([name]) => name === key)
    const matched = Object.entries(patternProperties).filter(([pattern]) => matches(pattern, key))
    const nodes = [...named, ...matched].map(([, node]) => node)
    return nodes.length === 0 && additionalProperties !== undefined ? [additionalProperties] : nodes
  })
}

/** The place of a key's value, or undefined if the key is undeclared or forbidden. */
export function placeAt(given: Case, key: string): Place | undefined {
  const nodes = nodesAt(keyedParts(given), key)
  if (nodes.includes(false)) return undefined
  return nodes.length > 0 || listsAsRequired(given, key) || !declaresKeys(given) ? nodes : undefined
}

/** The keys without a name of their own: those of each pattern, and with no pattern, all the rest. */
export function unnamedKeys(given: Case): { pattern?: string; place: Place }[] {
  const parts = keyedParts(given)
  const patterns = [...new Set(parts.flatMap((part) => Object.keys(part.patternProperties ?? {})))]
  const patterned = patterns.map((pattern) => ({
    pattern,
    place: parts
      .flatMap((part) => Object.entries(part.patternProperties ?? {}))
      .flatMap(([each, node]) => (each === pattern ? [node] : [])),
  }))
  const place = parts.flatMap<Node>((part) => part.additionalProperties ?? [])
  const hasRest = !patterns.some(isAnyKey) && (place.length > 0 || !declaresKeys(given))
  return [...patterned, ...(hasRest ? [{ place }] : [])].filter((keys) => !keys.place.includes(false))
}

/** How many items have a schema of their own. From this index on, `itemAt` is the same. */
export const prefixLength = ({ parts }: Case): number =>
  Math.max(0, ...parts.map(({ items }) => (Array.isArray(items) ? items.length : 0)))

export function itemAt({ parts }: Case, index: number): Place {
  return parts.flatMap<Node>(
    ({ items, additionalItems }) => (Array.isArray(items) ? (items[index] ?? additionalItems) : items) ?? [],
  )
}
