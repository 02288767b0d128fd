import type { Issue } from '@methodbox/errors'
import { compile } from './compile.js'
import type { ParseOptions } from './operations.js'
import type { Decoded, Schema, Wire } from './static.js'
import type { IssueOptions } from './validation-error.js'

/** Whether the value fits the schema. */
export function check<const S extends Schema>(schema: S, value: unknown): value is Wire<S> {
  return compile(schema).check(value)
}

/** What is wrong with the value, found one issue at a time. There are none exactly when `check` is true. */
export function issues(schema: Schema, value: unknown, options?: IssueOptions): IterableIterator<Issue> {
  return compile(schema).issues(value, options)
}

/** Throws a `ValidationError` unless the value fits. */
export function assert<const S extends Schema>(
  schema: S,
  value: unknown,
  options?: IssueOptions,
): asserts value is Wire<S> {
  const run: (value: unknown, options?: IssueOptions) => void = compile(schema).assert
  run(value, options)
}

/** The value without its undeclared keys. */
export function clean(schema: Schema, value: unknown): unknown {
  return compile(schema).clean(value)
}

/** The value with a fresh copy of its default in each place that is absent. */
export function defaults(schema: Schema, value: unknown): unknown {
  return compile(schema).defaults(value)
}

/** The value with text turned into the schema's types, wherever nothing is lost by that. */
export function convert(schema: Schema, value: unknown): unknown {
  return compile(schema).convert(value)
}

/** Checks the value, then runs its decoders. */
export function decode<const S extends Schema>(schema: S, value: unknown, options?: IssueOptions): Decoded<S> {
  return compile(schema).decode(value, options)
}

/** For input: fills defaults, checks, leaves out undeclared keys and runs decoders. Throws a `ValidationError`. */
export function parse<const S extends Schema>(schema: S, value: unknown, options?: ParseOptions): Decoded<S> {
  return compile(schema).parse(value, options)
}

/** `parse` of JSON text. A syntax error is a `ValidationError` too. */
export function parseJson<const S extends Schema>(schema: S, text: string, options?: ParseOptions): Decoded<S> {
  return compile(schema).parseJson(text, options)
}

/** For output: runs encoders, leaves out undeclared keys and checks. Throws a `ValidationError`. */
export function encode<const S extends Schema>(schema: S, value: Decoded<S>, options?: IssueOptions): Wire<S> {
  return compile(schema).encode(value, options)
}

/** A valid value from the schema's defaults and constraints. Throws a `SchemaError` that says which default is needed. */
export function create<const S extends Schema>(schema: S): Wire<S> {
  return compile(schema).create()
}

/** A valid value that keeps what it can of the given one. */
export function repair<const S extends Schema>(schema: S, value: unknown): Wire<S> {
  return compile(schema).repair(value)
}

/** The schema as plain JSON. */
export function toJsonSchema(schema: Schema): Record<string, unknown> {
  return compile(schema).toJsonSchema()
}
