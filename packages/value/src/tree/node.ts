import type { LocalizedText } from '@methodbox/errors'
import type { Fields } from '../fields.js'
import type { Draft } from './draft.js'
import type { Keywords } from './keywords.js'

export type JsonType = 'null' | 'boolean' | 'integer' | 'number' | 'string' | 'array' | 'object'

export type Check = (value: unknown) => boolean

export type Reshape = (value: unknown) => unknown

/** A keyword that looks at the value as a whole: one of Ajv's, or a test of ours that Ajv calls. */
export interface Constraint {
  readonly keyword: string
  readonly params: Fields
  readonly rule: Fields | Check
  /** What is known only once a value has failed. */
  readonly explain?: (value: unknown) => { params?: Fields; text?: string }
  /** Set by the tree once it has been compiled. */
  check?: Check | undefined
}

export interface Codec {
  readonly decode: Reshape
  readonly encode: Reshape
}

/** `anyOf` or `oneOf`; or `if`, whose two branches are picked by `condition`. */
export interface Choice {
  readonly keyword: 'anyOf' | 'oneOf' | 'if'
  readonly branches: readonly Node[]
  readonly condition?: Node
}

export interface KeyPattern {
  readonly regexp: RegExp
  readonly node: Node
}

const NONE: readonly never[] = Object.freeze([])
const NO_PROPERTIES: ReadonlyMap<string, Node> = new Map()

const NO_PLACES: ReadonlyMap<string, Place> = new Map()

let lastId = 0

/** One subschema, in the same form whichever library or draft it was written in. */
export class Node {
  readonly id = ++lastId
  /** The `Trait`s of this node and of everything that it leads to. */
  traits = 0
  never = false
  types: readonly JsonType[] | undefined
  /** The name of a type that JSON does not have, such as `Date`. */
  jsType: string | undefined
  /** From `const` or `enum`. */
  values: readonly unknown[] | undefined
  constraints: readonly Constraint[] = NONE

  /** False where nothing is said of keys, as in `{ type: 'object' }`: then none is undeclared. */
  declaresKeys = false
  properties = NO_PROPERTIES
  required: readonly string[] = NONE
  patterns: readonly KeyPattern[] = NONE
  additional: Node | undefined
  unevaluated: Node | undefined
  propertyNames: Node | undefined

  prefix: readonly Node[] = NONE
  rest: Node | undefined
  unevaluatedItems: Node | undefined
  contains: Node | undefined
  /** How many items must fit `contains`, and how many may. */
  containsBounds: { minContains?: number; maxContains?: number } | undefined

  /** What the same value must also fit: the members of `allOf`, and the target of a reference. */
  all: readonly Node[] = NONE
  choices: readonly Choice[] = NONE
  not: Node | undefined
  target: Node | undefined
  isTarget = false
  /** Gives the target of a reference that has not been linked yet. */
  findTarget: (() => Node) | undefined
  /** Whether it only marks the place of a large subschema that is read once for many places: its target. */
  isStandIn = false
  /** Whether the very object that it was read from is found again inside it. */
  containsItself = false
  /** Whether it and all that it leads to have been linked, and have their traits. */
  isSettled = false
  /** A bit for each `Question` that has been put to it, and for each that holds here or below. */
  asked = 0
  affirmed = 0

  codec: Codec | undefined
  makeDefault: (() => unknown) | undefined
  errorMessage: LocalizedText | undefined
  /** Why it may not check what its author meant it to, and the remedy. */
  slip: string | undefined
  unknownFormat: string | undefined

  /** Set by the tree once it has been compiled. */
  check: Check | undefined

  constructor(
    readonly source: Fields,
    readonly path: string,
    /** Every subschema of the document that it is written in, by schema path. */
    readonly places = NO_PLACES,
  ) {}

  /** Whether it says anything of an object's keys or an array's items. */
  get describesContents(): boolean {
    const { declaresKeys, required, propertyNames, prefix, rest, contains } = this
    return declaresKeys || required.length + prefix.length > 0 || Boolean(propertyNames ?? rest ?? contains)
  }

  /** The nodes that apply to the same value. */
  *alongside(): Generator<Node> {
    yield* this.all
    for (const choice of this.choices) yield* choice.branches
    if (this.not) yield this.not
  }

  children(): Node[] {
    const nodes = this.all.length + this.choices.length > 0 || this.not ? [...this.alongside()] : []
    for (const node of this.properties.values()) nodes.push(node)
    for (const { node } of this.patterns) nodes.push(node)
    for (const node of this.prefix) nodes.push(node)
    const { additional, unevaluated, propertyNames, rest, unevaluatedItems, contains } = this
    for (const node of [additional, unevaluated, propertyNames, rest, unevaluatedItems, contains]) {
      if (node) nodes.push(node)
    }
    return nodes
  }

  /** The nodes that a key's value must fit. None means that this node does not mention the key. */
  nodesAt(key: string): Node[] {
    const named = this.properties.get(key)
    const nodes = named ? [named] : []
    for (const { regexp, node } of this.patterns) if (regexp.test(key)) nodes.push(node)
    return nodes.length === 0 && this.additional ? [this.additional] : nodes
  }
}

/** A node that the schema implies but does not spell out. */
export function impliedNode(path: string, fields: Partial<Node>): Node {
  return Object.assign(new Node({}, path), fields)
}

export function link(node: Node, target: Node): void {
  node.findTarget = undefined
  node.target = target
  node.all = [target, ...node.all]
  target.isTarget = true
}

/** Follows the node's reference, if it has one and that has not been done. */
export function linkTarget(node: Node): void {
  if (node.findTarget) link(node, node.findTarget())
}

/** Where a node stands in its document, which decides what its references mean. */
export interface Place {
  readonly node: Node
  readonly source: Keywords
  readonly parent: Place | undefined
  readonly depth: number
  /** The URI that relative references start from. */
  readonly base: string
  /** Undefined where none is declared, which counts as draft 7. */
  readonly draft: Draft | undefined
}
