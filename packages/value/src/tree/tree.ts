import { checkFor } from '../check/judge.js'
import { fittingDefault } from '../reshape/defaults.js'
import { SchemaError } from '../schema-error.js'
import type { Check, Constraint, Node } from './node.js'
import type { CompileOptions } from './options.js'
import { reachedFrom } from './reach.js'
import { type Reading, SchemaReader } from './read-schema.js'
import { Shape } from './shape.js'

/** Shapes are shared as their nodes are. Each is kept with the newest of its nodes, which is the first to go. */
const jointShapes = new WeakMap<Node, Map<string, Shape>>()
const loneShapes = new WeakMap<Node, Shape>()

/** A schema, read once. Reading is cheap and finds its mistakes; code is generated only when it is first needed. */
export class Tree {
  readonly root: Node
  private open: Shape | undefined

  constructor(
    readonly schema: unknown,
    private readonly reader: SchemaReader,
  ) {
    this.root = reader.read(schema).document.root.node
  }

  get options(): CompileOptions {
    return this.reader.options
  }

  /** Every node that the root leads to. In a large model that is all of it: a `Question` is far cheaper. */
  get nodes(): Node[] {
    return [...reachedFrom(this.root)]
  }

  /** The schema read anew, with nothing shared. */
  readAlone(): Reading {
    return this.reader.readAlone(this.schema)
  }

  check(subject: Node | Constraint): Check {
    return subject.check ?? checkFor(subject)
  }

  /** What makes the default that a part of this shape gives, unless that does not fit the shape. */
  defaultOf(shape: Shape, part: Node): (() => unknown) | undefined {
    return fittingDefault(shape, part)
  }

  /** The shape of a value that must fit all of these nodes. */
  shape(nodes: readonly Node[] = [this.root]): Shape {
    if (nodes.length === 0) {
      this.open ??= new Shape(this, [])
      return this.open
    }
    if (nodes.length === 1) return within(loneShapes, nodes[0] as Node, () => new Shape(this, [...nodes]))
    const newest = nodes.reduce((one, other) => (one.id > other.id ? one : other))
    const key = [...new Set(nodes.map((node) => node.id))].sort().join()
    const known = within(jointShapes, newest, () => new Map())
    let shape = known.get(key)
    if (!shape) {
      shape = new Shape(this, [...new Set(nodes)])
      known.set(key, shape)
    }
    return shape
  }
}

let anyTree: Tree | undefined

/** The shape of a value that must fit all of these nodes, whichever schemas they are part of. */
export function shapeOf(nodes: readonly Node[]): Shape {
  anyTree ??= treeOf(true)
  return anyTree.shape(nodes)
}

interface Shelf {
  readonly reader: SchemaReader
  readonly trees: WeakMap<object, Tree>
}

/** By `unknownFormats`, by `formats` and by `refs`. A tree is kept only for as long as those and its schema are. */
const shelves = { refuse: new WeakMap(), ignore: new WeakMap() } as Record<
  string,
  WeakMap<object, WeakMap<object, Shelf>>
>

const NOT_GIVEN = {}

function within<Key extends object, Value>(map: WeakMap<Key, Value>, key: Key, make: () => Value): Value {
  let value = map.get(key)
  if (!value) {
    value = make()
    map.set(key, value)
  }
  return value
}

export function treeOf(schema: unknown, { refs, formats, unknownFormats }: CompileOptions = NOT_GIVEN): Tree {
  const byFormats = shelves[unknownFormats ?? 'refuse']
  if (!(byFormats instanceof WeakMap)) {
    throw new SchemaError('#', "cannot be read: the option `unknownFormats` must be 'refuse' or 'ignore'.")
  }
  const byRefs = within(byFormats, formats ?? NOT_GIVEN, () => new WeakMap())
  const { reader, trees } = within(byRefs, refs ?? NOT_GIVEN, () => ({
    reader: new SchemaReader({ refs, formats, unknownFormats }),
    trees: new WeakMap(),
  }))
  if (typeof schema !== 'object' || schema === null) return new Tree(schema, reader)
  return within(trees, schema, () => new Tree(schema, reader))
}
