import type { Issue } from '@methodbox/errors'
import { guarded } from './deep/depth.js'
import { writeJsonSchema } from './export/json-schema.js'
import { readJson } from './json-text.js'
import { Maker } from './make/create.js'
import { repairValue } from './make/repair.js'
import {
  checkOf,
  cleanOf,
  decodeOf,
  encodeOf,
  invalid,
  issuesOf,
  type ParseOptions,
  parseOf,
  stepOf,
} from './operations.js'
import { isEager, precompile } from './precompile.js'
import { CLEAN, CONVERT, DECODE, DEFAULTS, ENCODE, ENCODE_SCALARS, PARSE } from './reshape/mode.js'
import { type StandardProps, standardProps } from './standard-schema.js'
import type { Decoded, Schema, Wire } from './static.js'
import type { CompileOptions } from './tree/options.js'
import { type Tree, treeOf } from './tree/tree.js'
import type { IssueOptions } from './validation-error.js'

/** The functions of this package, bound to one schema. They can be passed around on their own. */
export interface Compiled<WireType = unknown, DecodedType = WireType> {
  readonly check: (value: unknown) => value is WireType
  readonly issues: (value: unknown, options?: IssueOptions) => IterableIterator<Issue>
  readonly assert: (value: unknown, options?: IssueOptions) => asserts value is WireType
  readonly clean: (value: unknown) => unknown
  readonly defaults: (value: unknown) => unknown
  readonly convert: (value: unknown) => unknown
  readonly decode: (value: unknown, options?: IssueOptions) => DecodedType
  readonly parse: (value: unknown, options?: ParseOptions) => DecodedType
  readonly parseJson: (text: string, options?: ParseOptions) => DecodedType
  readonly encode: (value: DecodedType, options?: IssueOptions) => WireType
  readonly create: () => WireType
  readonly repair: (value: unknown) => WireType
  readonly toJsonSchema: () => Record<string, unknown>
  /** Standard Schema: `parse`, for form libraries and routers. */
  readonly '~standard': StandardProps<WireType, DecodedType>
}

const EVERY_MODE = [DEFAULTS, CONVERT, CLEAN, DECODE, PARSE, ENCODE, ENCODE_SCALARS]

const compiled = new WeakMap<Tree, unknown>()

/** Reads a schema, and throws a `SchemaError` if it is broken. Each function's code is generated at its first use. */
export function compile<const S extends Schema>(schema: S, options?: CompileOptions): Compiled<Wire<S>, Decoded<S>> {
  const tree = treeOf(schema, options)
  const isNew = !compiled.has(tree)
  if (isNew) compiled.set(tree, bind(tree))
  if (isNew ? isEager(options) : options?.precompile) precompile(tree, EVERY_MODE)
  // Generated code has no static types; they come from the schema that it was generated from.
  return compiled.get(tree) as Compiled<Wire<S>, Decoded<S>>
}

function bind(tree: Tree): Record<keyof Compiled, unknown> {
  /** Stands in for a function until its first call, and then gives up its place, so that later calls go direct. */
  function lazy<Options>(name: keyof Compiled, make: (tree: Tree) => (value: unknown, options?: Options) => unknown) {
    let made: ReturnType<typeof make> | undefined
    return (value: unknown, options?: Options) => {
      if (!made) bound[name] = made = make(tree)
      return made(value, options)
    }
  }
  const check = lazy('check', checkOf)
  const parse = lazy('parse', parseOf)
  const bound: Record<keyof Compiled, unknown> = {
    check,
    issues: (value: unknown, options?: IssueOptions) => issuesOf(tree, value, options),
    assert: (value: unknown, options?: IssueOptions) => {
      if (!check(value)) throw invalid(tree, value, options)
    },
    clean: lazy('clean', cleanOf),
    defaults: lazy('defaults', () => stepOf(tree, DEFAULTS)),
    convert: lazy('convert', () => stepOf(tree, CONVERT)),
    decode: lazy('decode', decodeOf),
    parse,
    parseJson: (text: string, options?: ParseOptions) => parse(readJson(text), options),
    encode: lazy('encode', encodeOf),
    create: () => new Maker().create(tree.shape()),
    repair: guarded((value) => repairValue(tree.shape(), value)),
    toJsonSchema: () => writeJsonSchema(tree),
    '~standard': standardProps(parse),
  }
  return bound
}
