import { type Fields, isObject } from '../fields.js'
import { pointerKeys, pointerTo } from '../pointer.js'
import type { Node } from '../tree/node.js'
import type { Shape } from '../tree/shape.js'
import { type Tree, treeOf } from '../tree/tree.js'
import { type Dialect, inDialect } from './dialect.js'

/** Whether a schema describes what is sent to `parse`, where a key with a default may be left out. */
export type Direction = 'input' | 'output'

/** One top-level key or tuple position of a schema. */
export interface Member {
  readonly name: string
  readonly required: boolean
  readonly schema: Fields
  readonly description: string | undefined
  /** Whether its value may be an object. */
  readonly isObject: boolean
}

const words = (text: string) => new Set(text.split(' '))
const DROPPED = words(
  '$id $schema $ref $anchor $dynamicRef $dynamicAnchor $recursiveRef $recursiveAnchor definitions $defs nullable errorMessage',
)
const ANNOTATIONS = words('title description default examples deprecated readOnly writeOnly')
const MAPS = words('properties patternProperties dependentSchemas dependencies')
const SCHEMAS = words(
  'allOf anyOf oneOf prefixItems items additionalItems unevaluatedItems contains additionalProperties unevaluatedProperties propertyNames not if then else',
)

/** Gathers JSON Schemas for one document, such as OpenAPI's: in one dialect, with named and recursive ones shared. */
export class SchemaBundle {
  /** The shared schemas by name, to be put where `prefix` points. */
  readonly definitions: Record<string, Fields> = Object.create(null)
  private readonly names = new Map<string, string>()

  constructor(
    private readonly dialect: Dialect,
    /** Such as `#/components/schemas/`. */
    private readonly prefix: string,
  ) {}

  /** The schema as the document should have it. It must be plain JSON that stands alone, as `toJsonSchema` gives. */
  add(schema: Fields, direction: Direction = 'output'): Fields {
    const tree = treeFor(schema)
    return this.write(tree, tree.root, direction)
  }

  /** The keys of an object or the positions of a tuple, as input. Those of a union's branches are merged. */
  members(schema: Fields): Member[] {
    const tree = treeFor(schema)
    const leaves = leavesOf(tree.shape()).map(membersOf)
    return [...new Set(leaves.flatMap((leaf) => [...leaf.keys()]))].map((name) => {
      const found = leaves.flatMap((leaf) => leaf.get(name) ?? [])
      const schemas = found.map(({ shape }) =>
        combined(
          'allOf',
          shape.nodes.map((node) => this.write(tree, node, 'input')),
        ),
      )
      return {
        name,
        required: leaves.every((leaf) => leaf.get(name)?.required && !leaf.get(name)?.shape.makeDefault),
        schema: combined('anyOf', schemas),
        description: found[0]?.shape.keyword('description') as string | undefined,
        isObject: found.some(({ shape }) => shape.admits('object') && !shape.admits('string')),
      }
    })
  }

  private write(tree: Tree, node: Node, direction: Direction): Fields {
    if (!node.isTarget && node.source.$id === undefined) return this.body(tree, node, direction)
    const reached = [...reachedFrom(node)]
    const isLooser = direction === 'input' && reached.some((each) => defaultedKeys(tree, each).length > 0)
    // Two schemas of one name are the same only if all that they refer to is.
    const key = JSON.stringify([
      isLooser,
      reached.filter((each) => each === node || each.isTarget).map((each) => each.source),
    ])
    let name = this.names.get(key)
    if (name === undefined) {
      const wanted = nameOf(node) + (isLooser ? 'Input' : '')
      name = wanted
      for (let count = 2; name in this.definitions; count++) name = `${wanted}${count}`
      this.names.set(key, name)
      this.definitions[name] = {}
      this.definitions[name] = this.body(tree, node, direction)
    }
    return { $ref: this.prefix + name }
  }

  private body(tree: Tree, node: Node, direction: Direction): Fields {
    const { source } = node
    const below = (value: unknown, path: string): unknown => {
      if (Array.isArray(value)) return value.map((item, index) => below(item, pointerTo(path, index)))
      const child = isObject(value) ? tree.written.get(path) : undefined
      return child ? this.write(tree, child, direction) : value
    }
    // With `nullable`, the keywords of a schema that has no type are on the first branch of a union.
    const own = source.nullable && !node.types ? (node.choices[0]?.branches[0] ?? node) : node
    const isBareReference = own.target && !own.types && own.constraints.length === 0 && [...own.children()].length === 1
    const schema: Fields = {}
    for (const [keyword, value] of Object.entries(source)) {
      if (DROPPED.has(keyword) || (isBareReference && !ANNOTATIONS.has(keyword))) continue
      const path = pointerTo(node.path, keyword)
      const inMap = ([key, each]: [string, unknown]) => [key, below(each, pointerTo(path, key))]
      if (MAPS.has(keyword)) schema[keyword] = Object.fromEntries(Object.entries(value as Fields).map(inMap))
      else schema[keyword] = SCHEMAS.has(keyword) ? below(value, path) : value
    }
    if (direction === 'input' && schema.required) {
      const defaulted = defaultedKeys(tree, own)
      schema.required = own.required.filter((key) => !defaulted.includes(key))
    }
    if (source.nullable && node.types) schema.type = node.types
    const written = inDialect(schema, this.dialect)
    const reference = own.target && this.write(tree, own.target, direction)
    // Draft 7 ignores whatever stands beside a `$ref`.
    const isBeside = reference && (this.dialect === '2020-12' || Object.keys(written).length === 0)
    const whole = !reference
      ? written
      : isBeside
        ? { ...reference, ...written }
        : { ...written, allOf: [reference, ...[written.allOf ?? []].flat()] }
    return own === node ? whole : { anyOf: [whole, { type: 'null' }] }
  }
}

/** Formats are only passed on here, so any will do. */
const ANY_FORMAT = new Proxy(
  {},
  { get: () => true, getOwnPropertyDescriptor: () => ({ value: true, configurable: true }) },
)

const treeFor = (schema: Fields) => treeOf(schema, { formats: ANY_FORMAT })

function combined(keyword: string, schemas: Fields[]): Fields {
  const distinct = [...new Map(schemas.map((schema) => [JSON.stringify(schema), schema])).values()]
  return distinct.length > 1 ? { [keyword]: distinct } : (distinct[0] ?? {})
}

function leavesOf(shape: Shape): Shape[] {
  const [choice] = shape.choices
  return choice && !choice.condition ? choice.branches.flatMap((branch) => leavesOf(shape.branch(branch))) : [shape]
}

function membersOf(shape: Shape): ReadonlyMap<string, { shape: Shape; required: boolean }> {
  if (shape.admits('object')) return shape.fields
  const least = Number(shape.keyword('minItems') ?? 0)
  return new Map(
    Array.from({ length: shape.prefixLength }, (_, index) => [
      `${index}`,
      { shape: shape.item(index), required: index < least },
    ]),
  )
}

function reachedFrom(node: Node): Set<Node> {
  const reached = new Set([node])
  for (const each of reached) for (const child of each.children()) reached.add(child)
  return reached
}

function defaultedKeys(tree: Tree, node: Node): string[] {
  return node.required.filter((key) => tree.shape(node.nodesAt(key)).makeDefault)
}

function nameOf({ source, path }: Node): string {
  const given = typeof source.$id === 'string' ? source.$id.split(/[/#]/).findLast(Boolean) : pointerKeys(path).at(-1)
  return given?.replace(/\.json$/, '').replace(/[^\w.-]+/g, '_') || 'Schema'
}
