import { guarded } from './deep/depth.js'
import { type Fields, getField, isObject, setField } from './fields.js'
import { unlessBarred } from './generation.js'
import { findIssues } from './issues/find-issues.js'
import { encodeOf, type OnInvalid, type ParseOptions, parseOf, stepOf } from './operations.js'
import { precompile } from './precompile.js'
import { filledDefault, isMistaken } from './reshape/defaults.js'
import { CLEAN, CONVERT_FORM, DEFAULTS, ENCODE, ENCODE_SCALARS, PARSE } from './reshape/mode.js'
import { settle } from './reshape/pick-branch.js'
import { reshape } from './reshape/reshaper.js'
import { stringifier } from './reshape/stringify.js'
import type { Schema } from './static.js'
import { type Kind, kindOf, someAlongside } from './tree/kinds.js'
import type { Node, Reshape } from './tree/node.js'
import type { CompileOptions } from './tree/options.js'
import { hasKeyword, Question } from './tree/reach.js'
import type { Shape } from './tree/shape.js'
import { shapeOf, type Tree, treeOf } from './tree/tree.js'
import { ValidationError } from './validation-error.js'

/** Looks into a schema, for code that builds on it as `@methodbox/core` does. */
export function inspect(schema: Schema, options?: CompileOptions): Inspection {
  return new Inspection(treeOf(schema, options))
}

const JS_TYPES = new Question((node) => node.jsType)
const MISTAKEN_DEFAULTS = new Question((node) => node.makeDefault && isMistaken(shapeOf([node]), node))
const SLIPS = new Question((node) => node.slip)

const MODES_OF = { input: [DEFAULTS, CONVERT_FORM, PARSE], output: [ENCODE, ENCODE_SCALARS], clean: [CLEAN] }

/** Code that writes JSON repays its time and its memory only for a schema that is used often. */
const FEW_VALUES = 16

/** Answers about one schema. */
export class Inspection {
  /** All of the declared keys; false where they depend on the value. */
  private knownKeys: ReadonlySet<string> | false | undefined
  private parseStep: ReturnType<typeof parseOf> | undefined
  private encodeStep: Reshape | undefined
  private written = 0
  private formStep: Reshape | undefined
  private stringify: ReturnType<typeof stringifier> | undefined

  /** @internal */
  constructor(private readonly tree: Tree) {}

  /** False only where no value of this kind fits. */
  admits(kind: Kind): boolean {
    return this.tree.shape().admits(kind)
  }

  /** Whether `undefined` is named as a value, by `Type.Void()` or `Type.Undefined()`. */
  get namesUndefined(): boolean {
    return this.tree.shape().namesUndefined
  }

  /** The top-level keys that are declared by name, in order. Those of a union's branches are not among them. */
  get keys(): string[] {
    return [...this.tree.shape().fields.keys()]
  }

  /** The JavaScript types in the schema, which JSON cannot carry. */
  get jsTypes(): { type: string; schemaPath: string }[] {
    return Array.from(JS_TYPES.find(this.tree.root), ({ jsType, path }) => ({ type: String(jsType), schemaPath: path }))
  }

  /** Where the schema looks as if it checked something and does not: a sentence for each, with the remedy. */
  get slips(): string[] {
    return Array.from(SLIPS.find(this.tree.root), ({ slip, path }) => `The schema at ${path} ${slip}`)
  }

  /** Whether a reference in it starts with `#`, and so would mean something else inside another schema. */
  get refersWithin(): boolean {
    return [...this.tree.root.places.values()].some(({ source }) => source.$ref?.startsWith('#'))
  }

  /** The schema as keywords: a plain object of schemas is spelled out as the object schema that it means. */
  get schema(): Schema {
    const { source, never } = this.tree.root
    return never && Object.keys(source).length === 0 ? false : source
  }

  /** Whether any part of the schema has this keyword. */
  mentions(keyword: string): boolean {
    return hasKeyword(this.tree.root, keyword)
  }

  /** Whether the keys that are declared depend on the value. */
  get isUnion(): boolean {
    return this.tree.shape().choices.length > 0
  }

  /** Whether the items of an array each have a schema of their own. */
  get isTuple(): boolean {
    return this.tree.shape().prefixLength > 0 || this.tree.shape().keyword('maxItems') === 0
  }

  /** The first `default` that does not fit the schema that it stands in, unless that is usual in JSON Schema. */
  invalidDefault(): { schemaPath: string; error: ValidationError } | undefined {
    const [node] = unlessBarred(() => [...MISTAKEN_DEFAULTS.find(this.tree.root)]) ?? []
    if (!node) return undefined
    const value = filledDefault(this.tree.shape([node]), node)
    return { schemaPath: node.path, error: new ValidationError(findIssues(this.tree, node, value)) }
  }

  /** Whether `parse` fills in a value for the whole, where there is none. */
  get hasDefault(): boolean {
    return this.tree.shape().makeDefault !== undefined
  }

  /** Whether `check` itself refuses every top-level key that is not declared. */
  get isClosed(): boolean {
    const { root } = this.tree
    return root.additional?.never === true && root.all.length === 0 && root.choices.length === 0
  }

  /** The value's top-level keys that the schema does not declare, or undefined if there are none. */
  undeclaredKeys(value: Fields): string[] | undefined {
    this.knownKeys ??= fixedKeys(this.tree.shape())
    const { knownKeys } = this
    let undeclared: string[] | undefined
    if (knownKeys) {
      for (const key in value) {
        if (knownKeys.has(key) || value[key] === undefined) continue
        undeclared ??= []
        undeclared.push(key)
      }
      return undeclared
    }
    const whole = this.tree.shape()
    const shapes = whole.choices.length > 0 ? settle(whole, reshape(whole, DEFAULTS, value)) : [whole]
    // With no branch to go by, any key might be one of the branch that was meant.
    if (shapes.some((shape) => shape.choices.length > 0)) return undefined
    undeclared = Object.keys(value).filter((key) => value[key] !== undefined && !shapes.some((shape) => shape.at(key)))
    return undeclared.length > 0 ? undeclared : undefined
  }

  /** `parse`, without the other functions that `compile` makes, which add up over a large model. */
  parse(value: unknown, options?: ParseOptions & OnInvalid): unknown {
    this.parseStep ??= parseOf(this.tree)
    return this.parseStep(value, options)
  }

  /** `encode`, likewise. */
  encode(value: unknown): unknown {
    this.encodeStep ??= encodeOf(this.tree)
    return this.encodeStep(value)
  }

  /** `convert`, for a query or a form: an empty value for an optional non-string is absent. */
  convertForm(value: unknown): unknown {
    this.formStep ??= stepOf(this.tree, CONVERT_FORM)
    return this.formStep(value)
  }

  /** A quicker `JSON.stringify`, for what `encode` has just returned and for nothing else. */
  stringifyEncoded(encoded: unknown): string | undefined {
    if (!this.stringify && ++this.written <= FEW_VALUES) return JSON.stringify(encoded)
    this.stringify ??= unlessBarred(() => stringifier(this.tree.shape())) ?? JSON.stringify
    return this.stringify(encoded)
  }

  /** Generates all the code for parsing `input`, for encoding `output`, or for `clean`. False if that is not allowed. */
  precompile(use: 'input' | 'output' | 'clean'): boolean {
    if (!precompile(this.tree, MODES_OF[use])) return false
    if (use === 'output') this.stringify ??= unlessBarred(() => stringifier(this.tree.shape()))
    return true
  }

  /** A copy that is fit for a log: without fields marked `writeOnly` or `format: 'password'`, or undeclared ones. */
  redact(value: unknown): unknown {
    return guarded((given) => redact([this.tree.shape()], given))(value)
  }
}

function fixedKeys(shape: Shape): Set<string> | false {
  return shape.choices.length === 0 && !shape.hasPatterns && !shape.otherKeys && new Set(shape.fields.keys())
}

// Text with a `contentSchema` may hold either of the others.
const isSecret = ({ source }: Node) =>
  source.writeOnly === true || source.format === 'password' || source.contentSchema !== undefined

/** A value may be invalid, so what any branch of a union would call a secret is one. */
function redact(shapes: Shape[], value: unknown): unknown {
  if (shapes.some((shape) => shape.nodes.some((node) => someAlongside(node, isSecret)))) return undefined
  // Of a value of the wrong kind there is no telling which parts are secret.
  const leaves = shapes.flatMap(leavesOf).filter((shape) => shape.admits(kindOf(value)))
  if (leaves.length === 0) return undefined
  if (typeof value !== 'object' || value === null) return value
  if (!isObject(value)) {
    return (value as unknown[]).map((item, index) => redact([...new Set(leaves.map((leaf) => leaf.item(index)))], item))
  }
  const copy = {}
  for (const key of leaves.flatMap((leaf) => leaf.keysOf(value))) {
    const field = Object.hasOwn(copy, key) ? undefined : getField(value, key)
    const kept = field === undefined ? field : redact([...new Set(leaves.flatMap((leaf) => leaf.at(key) ?? []))], field)
    if (kept !== undefined) setField(copy, key, kept)
  }
  return copy
}

function leavesOf(shape: Shape): Shape[] {
  const branches = shape.choices.flatMap((choice) => choice.branches)
  if (branches.length === 0) return [shape]
  return [...(shape.declaresKeys ? [shape] : []), ...branches.flatMap((branch) => leavesOf(shape.tree.shape([branch])))]
}
