import { plainJson } from '../export/plain-json.js'
import { isEager, precompile } from '../precompile.js'
import type { Schema } from '../static.js'
import { impliedNode, type Node } from '../tree/node.js'
import type { CompileOptions } from '../tree/options.js'
import type { Shape } from '../tree/shape.js'
import { Trait } from '../tree/traits.js'
import { shapeOf, treeOf } from '../tree/tree.js'
import { type Alternative, alternativesOf } from './alternatives.js'
import { BranchView, type Views } from './branch-view.js'
import { nameAt, ownName, verdictOn } from './parts.js'
import { areSame } from './sameness.js'
import type { Branch, Field, SchemaView } from './types.js'

/** A read-only view of a schema, for code that maps it to another type system. Formats need not be known. */
export function view(schema: Schema, options?: CompileOptions): SchemaView {
  const tree = treeOf(schema, { unknownFormats: 'ignore', ...options })
  if (isEager(options)) precompile(tree, [])
  return viewAt(tree.shape())
}

class ShapeView implements SchemaView {
  readonly #shape: Shape
  #unions: Map<string, SchemaView> | undefined
  #alternatives: Alternative[] | undefined
  #branches: readonly Branch[] | undefined
  #fields: readonly Field[] | undefined

  constructor(shape: Shape) {
    this.#shape = shape
  }

  static nodesOf(given: SchemaView | Branch): readonly Node[] {
    return given instanceof BranchView ? [BranchView.nodeOf(given)] : (given as ShapeView).#shape.nodes
  }

  static either(given: readonly SchemaView[]): SchemaView | undefined {
    const [first, ...others] = new Set(given as ShapeView[])
    if (!first || others.length === 0) return first
    const key = others.map((each) => each.#shape.nodes.map(({ id }) => id)).join(' ')
    first.#unions ??= new Map()
    if (!first.#unions.has(key)) {
      const branches = [first, ...others].map((each) => joined(each.#shape.nodes))
      const { path, traits } = joined(branches)
      first.#unions.set(key, views.of([impliedNode(path, { choices: [{ keyword: 'anyOf', branches }], traits })]))
    }
    return first.#unions.get(key)
  }

  get name(): string | undefined {
    const [only, ...others] = this.#shape.nodes
    return only && others.length === 0 ? nameAt(only) : undefined
  }

  get branches(): readonly Branch[] {
    this.#branches ??= Object.freeze([...new Set(this.#read().map((each, _, all) => branchFor(each, all)))])
    return this.#branches
  }

  get isAny(): boolean {
    return this.#read().some(({ parts }) => !parts.some((part) => part.types ?? part.values ?? part.jsType))
  }

  get recurses(): boolean {
    return (this.#shape.traits & Trait.recursion) !== 0
  }

  get fields(): readonly Field[] {
    if (this.#fields) return this.#fields
    const objects = this.branches.filter(({ type, values }) => type === 'object' && !values)
    const names = new Set(objects.flatMap(({ fields }) => fields.map(({ name }) => name)))
    const fields = Array.from(names, (name) => {
      const found = objects.map((branch) => branch.fields.find((field) => field.name === name))
      const view = ShapeView.either(found.flatMap((field) => field?.view ?? [])) as SchemaView
      return { name, required: found.every((field) => field?.required), view }
    })
    this.#fields = Object.freeze(fields)
    return this.#fields
  }

  get default(): unknown {
    return this.#shape.traits & Trait.default ? this.#shape.makeDefault?.() : undefined
  }

  at(key: string | number): SchemaView | undefined {
    const found = this.branches.flatMap((branch) => (branch.values ? [] : (branch.at(key) ?? [])))
    return ShapeView.either(found.filter((each) => each.branches.length > 0))
  }

  keyword(name: string): unknown {
    const nodes = new Set(this.#shape.parts)
    for (const node of nodes) {
      if (node.source[name] !== undefined) return node.source[name]
      const branches = node.choices.flatMap((choice) => (choice.condition ? [] : choice.branches))
      for (const inner of [...node.all, ...branches]) nodes.add(inner)
    }
    return undefined
  }

  accepts(value: unknown): boolean | undefined {
    return verdictOn(this.#shape, value)
  }

  and(other: SchemaView | Branch): SchemaView {
    return views.of([...this.#shape.nodes, ...ShapeView.nodesOf(other)])
  }

  isSameAs(other: SchemaView): boolean {
    return areSame(this.#shape.nodes, ShapeView.nodesOf(other))
  }

  #read(): Alternative[] {
    this.#alternatives ??= alternativesOf(this.#shape)
    return this.#alternatives
  }
}

function joined(all: readonly Node[]): Node {
  return impliedNode(all[0]?.path ?? '#', { all, traits: all.reduce((traits, node) => traits | node.traits, 0) })
}

const knownViews = new WeakMap<Shape, SchemaView>()

function viewAt(shape: Shape): SchemaView {
  if (!knownViews.has(shape)) knownViews.set(shape, new ShapeView(shape))
  return knownViews.get(shape) as SchemaView
}

const views: Views = { of: (nodes) => viewAt(shapeOf(nodes)), either: ShapeView.either }

/** By the shape of their parts, which goes when those do. */
const knownBranches = new WeakMap<Shape, Map<string, Branch>>()

function branchFor(alternative: Alternative, all: readonly Alternative[]): Branch {
  const { kind, parts, excluded, values, owner, shape } = alternative
  const name =
    owner && all.every((other) => other === alternative || other.owner !== owner) ? ownName(owner) : undefined
  const home = shapeOf(parts)
  const ids = [parts, excluded].map((nodes) => nodes.map(({ id }) => id))
  const key = JSON.stringify([kind, name, shape.declaresKeys, ids, plainJson(values)])
  const known = knownBranches.get(home) ?? new Map<string, Branch>()
  if (!known.has(key)) knownBranches.set(home, known.set(key, new BranchView(alternative, name, views)))
  return known.get(key) as Branch
}
