import { remembered } from '../deep/memory.js'
import { type Fields, isObject } from '../fields.js'
import { dispatchOf } from '../tree/candidates.js'
import { oneOfValues } from '../tree/constraints.js'
import { KINDS, namesUndefined } from '../tree/kinds.js'
import type { Check, Choice, Constraint, Node } from '../tree/node.js'
import { ANY_KEY } from '../tree/pattern.js'
import { Question } from '../tree/reach.js'
import { isTangled } from '../tree/tangle.js'
import { Trait } from '../tree/traits.js'
import type { Case } from './keywords.js'
import { evaluatorsOf, unevaluatedRules } from './unevaluated.js'

export type AjvSchema = Fields | boolean

export const ruleSchema = ({ rule }: Constraint): Fields => (typeof rule === 'function' ? { passes: [rule] } : rule)

const TANGLED = new Question(isTangled)

const rememberedChecks = new WeakMap<Node, Check>()

/** Writes a node as the schema that Ajv compiles: one dialect, no `$id`, and a call for each reference. */
export class AjvSchemaWriter {
  private readonly remembers: boolean

  constructor(
    root: Node,
    private readonly ownProperties: boolean,
    private readonly checkFor: (node: Node) => Check,
  ) {
    this.remembers = recurses(root) && TANGLED.holdsBelow(root)
  }

  private readonly child = (node: Node): AjvSchema => {
    const isLeaf = node.children().length === 0
    const readsKeys = node.describesContents || node.constraints.some(({ keyword }) => keyword === 'dependencies')
    const isApart = (node.isTarget && !isLeaf) || (readsKeys && namesInheritedKey(node) !== this.ownProperties)
    return isApart ? { refers: [node] } : this.write(node)
  }

  /** The schema of a key's value or of an item. */
  private readonly part = (node: Node): AjvSchema => {
    if (!recurses(node)) return this.child(node)
    const check = this.partCheck(node)
    if (this.remembers) return { passes: [check] }
    return refers(node) ? { fits: this.child(node), recalled: [check] } : this.child(node)
  }

  private readonly partCheck = (node: Node): Check => {
    const { checkFor } = this
    const plain: Check = (value) => checkFor(node)(value)
    if (!recurses(node)) return plain
    if (!rememberedChecks.has(node)) rememberedChecks.set(node, remembered(plain))
    return rememberedChecks.get(node) as Check
  }

  write(node: Node): AjvSchema {
    if (node.never) return false
    const schema: Fields = node.types ? { type: node.types } : {}
    const allOf = [...node.all.map(this.child), ...node.choices.map((choice) => this.choice(choice))]
    const passes: Check[] = []
    for (const { rule } of node.constraints) {
      if (typeof rule === 'function') passes.push(rule)
      else if (Object.keys(rule).some((keyword) => keyword in schema)) allOf.push(rule)
      else Object.assign(schema, rule)
    }
    this.writeObject(node, schema, passes)
    this.writeArray(node, schema, allOf)
    this.writeUnevaluated(node, allOf)
    if (node.not) schema.not = this.child(node.not)
    passes.unshift(...unevaluatedRules(node, this.checkFor, this.partCheck))
    if (passes.length > 0) schema.passes = passes
    if (allOf.length === 0) return schema
    return allOf.length === 1 && Object.keys(schema).length === 0 ? (allOf[0] as AjvSchema) : { ...schema, allOf }
  }

  private writeObject(node: Node, schema: Fields, passes: Check[]): void {
    const required = node.required.filter((key) => {
      // To Ajv a key that holds undefined is missing, even where the type is Undefined.
      const property = node.properties.get(key)
      if (!property || !namesUndefined(property)) return true
      passes.push((value) => !isObject(value) || key in value)
      return false
    })
    if (required.length > 0) schema.required = required
    const properties: Fields = {}
    const patterns: Record<string, AjvSchema> = {}
    // Shallow properties first: most wrong branches of a union then fail before they recurse.
    const depthOf = ([, property]: [string, Node]) => Number(recurses(property))
    for (const [key, property] of [...node.properties].sort((a, b) => depthOf(a) - depthOf(b))) {
      // Ajv skips a property of this name.
      if (key === '__proto__') patterns['/^__proto__$/'] = this.part(property)
      else properties[key] = this.part(property)
    }
    if (node.properties.size > 0) schema.properties = properties
    if (node.additional) schema.additionalProperties = this.part(node.additional)
    for (const { regexp, node: matching } of node.patterns) {
      const same = patterns[String(regexp)] ?? true
      if (regexp === ANY_KEY && node.patterns.length === 1 && node.properties.size === 0) {
        schema.additionalProperties = this.part(matching)
      } else patterns[String(regexp)] = { allOf: [same, this.part(matching)] }
    }
    if (Object.keys(patterns).length > 0) schema.patternProperties = patterns
    if (node.propertyNames) schema.propertyNames = this.part(node.propertyNames)
  }

  /** For a plain intersection, `unevaluatedProperties` is `additionalProperties` beside the keys of all its members. */
  private writeUnevaluated(node: Node, allOf: AjvSchema[]): void {
    const members = node.unevaluated && evaluatorsOf(node)
    if (!node.unevaluated || !members) return
    const passing = (keys: string[]) => Object.fromEntries(keys.map((key) => [key, true]))
    allOf.push({
      properties: passing(members.flatMap(({ properties }) => [...properties.keys()])),
      patternProperties: passing(members.flatMap(({ patterns }) => patterns.map(({ regexp }) => String(regexp)))),
      additionalProperties: this.part(node.unevaluated),
    })
  }

  private writeArray(node: Node, schema: Fields, allOf: AjvSchema[]): void {
    if (node.prefix.length > 0) schema.items = node.prefix.map(this.part)
    if (node.rest) schema[node.prefix.length > 0 ? 'additionalItems' : 'items'] = this.part(node.rest)
    if (!node.contains) return
    // Apart, and with `minItems`: Ajv's `contains` can pass an empty array after a tuple or inside a loop.
    const { minContains = 1, maxContains } = node.containsBounds ?? {}
    allOf.push({ minItems: minContains, contains: this.part(node.contains), minContains, maxContains })
  }

  private choice(choice: Choice): AjvSchema {
    const { keyword, branches, condition } = choice
    if (condition) {
      const [then, otherwise] = branches.map(({ all }) => all.filter((node) => node !== condition).map(this.child))
      // biome-ignore lint/suspicious/noThenProperty: a keyword of JSON Schema
      return { if: this.child(condition), then: then?.[0] ?? true, else: otherwise?.[0] ?? true }
    }
    const literals = literalsRule(choice)
    return literals ? ruleSchema(literals) : (this.dispatch(choice) ?? this.tryEach(keyword, branches))
  }

  private tryEach(keyword: string, branches: readonly Node[]): AjvSchema {
    const schemas = branches.map(this.child)
    return schemas.length > 1 ? { [keyword]: schemas } : (schemas[0] ?? false)
  }

  /** Goes straight to the branches that a value's kind and tag leave, unless that would write a branch twice. */
  private dispatch(choice: Choice): AjvSchema | undefined {
    const { byKind, tag } = dispatchOf(choice)
    const groups = new Map<string, [Case, readonly Node[]]>()
    for (const kind of KINDS) {
      if (byKind[kind].length > 0 && !(kind === 'object' && tag)) groups.set(kind, [{ kind }, byKind[kind]])
    }
    for (const [literal, branches] of tag?.branches ?? []) {
      const name = branches.map((branch) => branch.id).join()
      const [known] = groups.get(name) ?? []
      const literals = known && 'literals' in known ? [...known.literals, literal] : [literal]
      groups.set(name, [{ key: tag?.key ?? '', literals }, branches])
    }
    const listed = [...groups.values()]
    const written = listed.flatMap(([, branches]) => branches)
    if (listed.length < 2 || new Set(written).size < written.length) return undefined
    return {
      when: listed.map(([when]) => when),
      cases: listed.map(([, branches]) => this.tryEach(choice.keyword, branches)),
    }
  }
}

/** Every loop in a schema has a part of which this is true. */
const refers = (node: Node): boolean => node.isTarget || [...node.alongside()].some(refers)

const recurses = (node: Node) => (node.traits & Trait.recursion) !== 0

/** Whether a key that it names is one that every object inherits. */
export function namesInheritedKey({ properties, required = [], constraints = [] }: Partial<Node>): boolean {
  const dependencies = constraints.filter(({ keyword }) => keyword === 'dependencies')
  const named = dependencies.flatMap(({ params }) => [String(params.property), String(params.missingProperty)])
  return [...(properties?.keys() ?? []), ...required, ...named].some((key) => key in Object.prototype)
}

/** A union of nothing but literals, as the `enum` that it amounts to. */
export function literalsRule({ keyword, branches }: Choice): Constraint | undefined {
  if (keyword !== 'anyOf' || !branches.every(isLiteral)) return undefined
  const values = branches.flatMap((branch) => branch.values?.filter((value) => hasType(branch, value)))
  return oneOfValues('enum', values, {})
}

function isLiteral(node: Node): boolean {
  const onlyValues = node.values !== undefined && node.constraints.length === 1 && !node.never
  return onlyValues && node.children().length === 0 && node.values?.every((v) => typeof v !== 'object') === true
}

function hasType({ types }: Node, value: unknown): boolean {
  return types?.some((type) => (type === 'integer' ? Number.isInteger(value) : type === typeof value)) ?? true
}
