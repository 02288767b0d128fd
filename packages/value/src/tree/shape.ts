import { NO_DEFAULT } from '../patch-schema.js'
import { admitsKind, asksNothing, type Kind, namesUndefined, someAlongside } from './kinds.js'
import { keysMentioned, whereItFits } from './mentions.js'
import type { Choice, Codec, Node } from './node.js'
import { isFragile, Trait } from './traits.js'
import type { Tree } from './tree.js'

/** A codec in its place. One that is `shared` has only a part of an intersection to answer for. */
export interface PlacedCodec extends Codec {
  readonly owner: Node
  readonly shared: boolean
}

export interface Field {
  readonly key: string
  readonly shape: Shape
  readonly required: boolean
}

/**
 * Everything that applies to one value, merged: references followed and intersections joined. An intersection
 * with a union in it becomes a union of intersections, one `branch` at a time. This is the one place that knows
 * which keys are declared.
 */
export class Shape {
  readonly parts: Node[]
  /** Innermost first, which is the order to decode in. */
  readonly codecs: PlacedCodec[] = []
  /** The unions that are still open. */
  readonly choices: Choice[]
  readonly traits: number
  readonly fragile: boolean
  /** Whether a reference leads here. Every loop in a schema has such a shape in it. */
  readonly isTarget: boolean
  private branches: Map<Node, Shape> | undefined
  private knownFields: Map<string, Field> | undefined
  private knownLeaves: readonly Shape[] | undefined
  private knownNames: readonly string[] | undefined

  constructor(
    readonly tree: Tree,
    readonly nodes: readonly Node[],
    private readonly outer?: Shape,
  ) {
    this.parts = [...(outer?.parts ?? [])]
    this.choices = outer?.choices.slice(1) ?? []
    const inherited = this.parts.length
    const shared = nodes.length > 1 || this.parts.some((part) => part.declaresKeys)
    for (const node of nodes) this.absorb(node, shared)
    // A list that has grown has room for many more, and a model has thousands of shapes.
    this.parts = this.parts.slice()
    this.traits = this.parts.reduce((traits, part) => traits | part.traits, 0)
    this.fragile = this.parts.slice(inherited).some(isFragile)
    this.isTarget = this.parts.slice(inherited).some((part) => part.isTarget)
  }

  private absorb(node: Node, shared: boolean): void {
    if (this.parts.includes(node)) return
    this.parts.push(node)
    this.choices.push(...node.choices)
    const crowded = node.all.length > 1 || node.declaresKeys
    for (const member of node.all) this.absorb(member, shared || crowded)
    // `{ at: IsoDate } & { at: IsoDate }` has one date in it, not a date in a date.
    if (node.codec && !this.hasCodec(node.codec)) this.codecs.push({ ...node.codec, owner: node, shared })
  }

  private hasCodec(codec: Codec): boolean {
    return this.codecs.some(({ decode }) => decode === codec.decode) || this.outer?.hasCodec(codec) === true
  }

  /** This shape, once its first open union has been decided. */
  branch(node: Node): Shape {
    let shape = this.branches?.get(node)
    if (!shape) {
      shape = new Shape(this.tree, [node], this)
      this.branches = (this.branches ?? new Map()).set(node, shape)
    }
    return shape
  }

  fits(value: unknown): boolean {
    for (const node of this.nodes) if (!this.tree.check(node)(value)) return false
    return this.outer?.fits(value) ?? true
  }

  admits(kind: Kind): boolean {
    return this.parts.every((part) => admitsKind(part, kind))
  }

  /** Whether a number must be whole. */
  get isInteger(): boolean {
    return this.parts.some(({ types }) => types?.includes('integer') && !types.includes('number'))
  }

  get jsType(): string | undefined {
    return this.parts.find((part) => part.jsType)?.jsType
  }

  get namesUndefined(): boolean {
    return this.nodes.some(namesUndefined)
  }

  get declaresKeys(): boolean {
    return this.parts.some((part) => part.declaresKeys) || this.isBesideDeclaredKeys
  }

  /** A branch that only requires keys is no way round the branches beside it, which say what else may be there. */
  private get isBesideDeclaredKeys(): boolean {
    const choice = this.outer?.choices[0]
    if (!choice) return false
    const isBeside =
      !choice.condition && choice.branches.some((node) => someAlongside(node, (each) => each.declaresKeys))
    return (
      (isBeside && this.nodes.some((node) => node.required.length > 0)) || this.outer?.isBesideDeclaredKeys === true
    )
  }

  /** Whether nothing at all is asked of the value. */
  get isFree(): boolean {
    return this.parts.every(asksNothing)
  }

  /** The shapes that may be left once every union has been decided. Of several unions, each is decided alone. */
  get leaves(): readonly Shape[] {
    const [choice, ...later] = this.choices
    if (this.knownLeaves) return this.knownLeaves
    const apart = later.flatMap(({ branches }) => branches.flatMap((branch) => this.tree.shape([branch]).leaves))
    const own = choice?.branches.flatMap(
      (node) => (later.length > 0 ? this.tree.shape([node]) : this.branch(node)).leaves,
    )
    this.knownLeaves = !own ? [this] : later.length > 0 ? [this, ...own, ...apart] : own
    return this.knownLeaves
  }

  /** The keys that it declares by name, or any of its branches does. */
  get namedKeys(): readonly string[] {
    this.knownNames ??= [...new Set(this.leaves.flatMap((leaf) => [...leaf.fields.keys()]))]
    return this.knownNames
  }

  /** The first value that a part gives to a keyword such as `minLength`. */
  keyword(name: string): unknown {
    return this.parts.find((part) => part.source[name] !== undefined)?.source[name]
  }

  /** What fills this place when it is absent. */
  get makeDefault(): (() => unknown) | undefined {
    const isUnfilled = (node: Node) => NO_DEFAULT in ((node.isStandIn && node.target) || node).source
    if (this.nodes.length > 0 && this.nodes.every(isUnfilled)) return undefined
    const own = this.parts.map((part) => part.makeDefault && this.tree.defaultOf(this, part)).find(Boolean)
    const branches = this.choices.flatMap((choice) => (choice.condition ? [] : choice.branches))
    return own ?? branches.map((branch) => this.tree.shape([branch]).makeDefault).find(Boolean)
  }

  /** The keys that are declared by name, in order. */
  get fields(): ReadonlyMap<string, Field> {
    if (this.knownFields) return this.knownFields
    const required = new Set(this.parts.flatMap((part) => part.required))
    this.knownFields = new Map()
    const named = this.parts.flatMap((part) => [...part.properties.keys()])
    for (const key of new Set([...named, ...required, ...this.mentionedKeys])) {
      const shape = this.declared(this.parts.flatMap((part) => part.nodesAt(key)))
      if (shape) this.knownFields.set(key, { key, shape, required: required.has(key) })
    }
    return this.knownFields
  }

  /** Keys that would otherwise be left out, though they bear on whether the value is valid. */
  private get mentionedKeys(): string[] {
    if (!this.declaresKeys || this.parts.some((part) => part.additional ?? part.unevaluated)) return []
    return this.parts.flatMap(keysMentioned)
  }

  /** The keys that are declared by name, and then the object's others. */
  keysOf(object: object): string[] {
    const { fields } = this
    return [...fields.keys(), ...Object.keys(object).filter((key) => !fields.has(key))]
  }

  get hasPatterns(): boolean {
    return this.parts.some((part) => part.patterns.length > 0)
  }

  /** The shape of any key's value, or undefined if the key is undeclared. */
  at(key: string): Shape | undefined {
    const field = this.fields.get(key)
    if (field) return field.shape
    const nodes = this.parts.flatMap((part) => part.nodesAt(key))
    return nodes.length > 0 ? this.declared(nodes) : this.otherKeys
  }

  /** The shape of keys that no name or pattern matches, or undefined if they are undeclared. */
  get otherKeys(): Shape | undefined {
    if (!this.declaresKeys) return this.tree.shape([])
    const additional = this.parts.flatMap((part) => part.additional ?? [])
    const nodes = additional.length > 0 ? additional : this.parts.flatMap((part) => part.unevaluated ?? [])
    return nodes.length > 0 ? this.declared(nodes) : undefined
  }

  private declared(nodes: Node[]): Shape | undefined {
    return nodes.some((node) => node.never) ? undefined : this.tree.shape(nodes)
  }

  /** How many items have a shape of their own. From this index on, `item` is the same. */
  get prefixLength(): number {
    return this.parts.reduce((most, part) => Math.max(most, part.prefix.length), 0)
  }

  item(index: number): Shape {
    const own = this.parts.flatMap((part) => part.prefix[index] ?? part.rest ?? [])
    const nodes = own.length > 0 ? own : this.parts.flatMap((part) => part.unevaluatedItems ?? [])
    if (!nodes.some((node) => node.traits & Trait.keys)) return this.tree.shape(nodes)
    return this.tree.shape([...nodes, ...this.parts.flatMap(({ contains }) => (contains ? whereItFits(contains) : []))])
  }
}
