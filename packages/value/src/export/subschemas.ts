import { type Fields, isObject } from '../fields.js'
import { pointerTo } from '../pointer.js'
import type { Node } from '../tree/node.js'
import type { Tree } from '../tree/tree.js'

const words = (text: string) => new Set(text.split(' '))
const DROPPED = words(
  '$id $schema $ref $anchor $dynamicRef $dynamicAnchor $recursiveRef $recursiveAnchor definitions $defs nullable errorMessage',
)
const ANNOTATIONS = words('title description default examples deprecated readOnly writeOnly')
const MAPS = words('properties patternProperties dependentSchemas dependencies')
const SCHEMAS = words(
  'allOf anyOf oneOf prefixItems items additionalItems unevaluatedItems contains additionalProperties unevaluatedProperties propertyNames not if then else',
)

/** The node that has a schema's keywords. With `nullable` and no type, that is the first branch of a union. */
export function bodyOf(node: Node): Node {
  return node.source.nullable && !node.types ? (node.choices[0]?.branches[0] ?? node) : node
}

/** A node's keywords without those that name or refer, and with each subschema replaced. */
export function mapSubschemas(tree: Tree, node: Node, replace: (child: Node, keyword: string) => unknown): Fields {
  const own = bodyOf(node)
  const isBareReference = own.target && !own.types && own.constraints.length === 0 && [...own.children()].length === 1
  const schema: Fields = {}
  for (const [keyword, value] of Object.entries(node.source)) {
    if (DROPPED.has(keyword) || (isBareReference && !ANNOTATIONS.has(keyword) && !keyword.startsWith('x-'))) continue
    const below = (given: unknown, path: string): unknown => {
      if (Array.isArray(given)) return given.map((item, index) => below(item, pointerTo(path, index)))
      const child = isObject(given) ? tree.written.get(path) : undefined
      return child ? replace(child, keyword) : given
    }
    const path = pointerTo(node.path, keyword)
    const inMap = ([key, each]: [string, unknown]) => [key, below(each, pointerTo(path, key))]
    if (MAPS.has(keyword)) schema[keyword] = Object.fromEntries(Object.entries(value as Fields).map(inMap))
    else schema[keyword] = SCHEMAS.has(keyword) ? below(value, path) : value
  }
  return schema
}
