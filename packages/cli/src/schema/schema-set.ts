import type { JsonSchema } from '@methodbox/core'
import { type Compiled, compile, SchemaBundle, SchemaError } from '@methodbox/value'
import { type Case, casesOf } from './cases.js'

/** A schema as a `SchemaSet` has written it: draft 7, with nothing beside a `$ref`. */
export type Node = boolean | Part

export interface Part extends JsonSchema {
  $ref?: string
  type?: string | string[]
  enum?: unknown[]
  allOf?: Node[]
  anyOf?: Node[]
  oneOf?: Node[]
  not?: Node
  if?: Node
  then?: Node
  else?: Node
  dependencies?: Record<string, Node | string[]>
  properties?: Record<string, Node>
  patternProperties?: Record<string, Node>
  additionalProperties?: Node
  unevaluatedProperties?: Node
  required?: string[]
  items?: Node | Node[]
  additionalItems?: Node
}

/** All the schemas that one value must fit. With none, it may be anything. */
export type Place = readonly Node[]

/** Schemas from any number of descriptions, in one dialect and with their references resolved. */
export class SchemaSet {
  private readonly bundle = new SchemaBundle('draft-07', '')
  private readonly ids = new Map<Node, number>()
  private readonly knownCases = new Map<string, readonly Case[]>()
  private readonly compiledPlaces = new Map<string, Compiled | undefined>()

  /** As `input`, a schema does not ask for what its defaults fill in. */
  add(schema: JsonSchema, direction: 'input' | 'output' = 'output'): Place {
    return [this.bundle.add(JSON.parse(JSON.stringify(schema), flaggedPatternAsFormat), direction)]
  }

  /** The node itself, or what it refers to. */
  resolve(node: Node): Node {
    const target = typeof node === 'object' && node.$ref !== undefined && this.bundle.definitions[node.$ref]
    return target ? this.resolve(target) : node
  }

  /** The same for places of the same nodes. */
  keyOf(place: Place): string {
    const ids = place.map((given) => {
      const node = this.resolve(given)
      if (!this.ids.has(node)) this.ids.set(node, this.ids.size)
      return this.ids.get(node)
    })
    return [...new Set(ids)].sort().join()
  }

  /** The alternatives that a place comes to, once its unions and intersections are multiplied out. */
  cases(place: Place): readonly Case[] {
    const key = this.keyOf(place)
    const cases = this.knownCases.get(key) ?? casesOf(this, place)
    this.knownCases.set(key, cases)
    return cases
  }

  /** Undefined if the place has a format that only its own model knows. */
  compiled(place: Place): Compiled | undefined {
    const key = this.keyOf(place)
    if (this.compiledPlaces.has(key)) return this.compiledPlaces.get(key)
    let compiled: Compiled | undefined
    try {
      compiled = compile({ allOf: [true, ...place] } as JsonSchema, { refs: this.bundle.definitions })
    } catch (error) {
      if (!(error instanceof SchemaError)) throw error
    }
    this.compiledPlaces.set(key, compiled)
    return compiled
  }

  /** Undefined if that cannot be told. */
  accepts(place: Place, value: unknown): boolean | undefined {
    return this.compiled(place)?.check(value)
  }

  /** The first value that a place gives to a keyword such as `default`, in a branch of a union if need be. */
  annotation(place: Place, keyword: string): unknown {
    for (const given of place) {
      const node = this.resolve(given)
      if (typeof node === 'boolean') continue
      if (node[keyword] !== undefined) return node[keyword]
      const inner = this.annotation([node.allOf ?? [], node.anyOf ?? [], node.oneOf ?? []].flat(), keyword)
      if (inner !== undefined) return inner
    }
    return undefined
  }
}

/** A pattern with flags is only noted in a description. Like a custom format, it is a rule that cannot be run here. */
function flaggedPatternAsFormat(_key: string, value: unknown): unknown {
  const { 'x-pattern': format, allOf = [], ...others } = Object(value)
  return typeof format === 'string' ? { ...others, allOf: [...allOf, { format }] } : value
}
