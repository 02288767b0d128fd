import { Judge } from '../check/judge.js'
import type { Check, Constraint, Node } from './node.js'
import { type CompileOptions, SchemaReader } from './read-schema.js'
import { Shape } from './shape.js'
import { markTraits } from './traits.js'

/** A schema, read once. Reading is cheap and finds its mistakes; code is generated only when it is first needed. */
export class Tree {
  readonly root: Node
  readonly nodes: readonly Node[]
  /** Every node that is spelled out, by its schema path, whether the root leads to it or not. */
  readonly written: ReadonlyMap<string, Node>
  private judge: Judge | undefined
  private shapes: Map<unknown, Shape> | undefined

  constructor(schema: unknown, options: CompileOptions) {
    const { root, nodes, written } = new SchemaReader(schema, options)
    markTraits(root, nodes)
    this.root = root
    this.nodes = [...nodes]
    this.written = written
  }

  /** The roots of the schemas in `refs` that are in use. */
  get borrowed(): Node[] {
    const documents = new Set(this.nodes.map(({ path }) => path.replace(/#(?:\/.*)?$/s, '#')))
    return [...documents].flatMap((path) => (path === '#' ? [] : (this.written.get(path) ?? [])))
  }

  check(subject: Node | Constraint): Check {
    if (subject.check) return subject.check
    this.judge ??= new Judge(this)
    subject.check = this.judge.compile(subject)
    return subject.check
  }

  /** The shape of a value that must fit all of these nodes. */
  shape(nodes: readonly Node[] = [this.root]): Shape {
    const key = nodes.length === 1 ? nodes[0] : [...new Set(nodes.map((node) => node.id))].sort().join()
    this.shapes ??= new Map()
    let shape = this.shapes.get(key)
    if (!shape) {
      shape = new Shape(this, [...new Set(nodes)])
      this.shapes.set(key, shape)
    }
    return shape
  }
}

/** Trees by `formats`, by `refs` and by schema. Each is kept only for as long as all three are. */
const trees = new WeakMap<object, WeakMap<object, WeakMap<object, Tree>>>()

const NOT_GIVEN = {}

function within<Value>(map: WeakMap<object, Value>, key: object, make: () => Value): Value {
  let value = map.get(key)
  if (!value) {
    value = make()
    map.set(key, value)
  }
  return value
}

export function treeOf(schema: unknown, options: CompileOptions = NOT_GIVEN): Tree {
  if (typeof schema !== 'object' || schema === null) return new Tree(schema, options)
  const byRefs = within(trees, options.formats ?? NOT_GIVEN, () => new WeakMap())
  const bySchema = within(byRefs, options.refs ?? NOT_GIVEN, () => new WeakMap())
  return within(bySchema, schema, () => new Tree(schema, options))
}
