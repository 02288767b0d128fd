import type { CallError } from '@methodbox/errors'
import type { SharedSchemas } from '@methodbox/value'
import type { Around, Context, MethodAround, Use } from '../context.js'
import type { Reporter } from './reporter.js'

/** Params that do not fit. It is returned, which is quicker than throwing its error. */
export class Refused {
  constructor(readonly error: CallError) {}
}

/** How a method takes its params. The forms differ in this and in nothing else. */
export interface Signature<Bound = unknown> {
  /** Checks params and turns them into what `invoke` takes. Hooks may make it a promise, or throw. */
  bind(params: unknown, ctx: Context): Bound | Refused | Promise<Bound | Refused>
  invoke(bound: Bound, ctx: Context): unknown
  /** The params by name, for an `around`, where what `bind` gives is something else. */
  paramsOf?(bound: Bound): unknown
  /** Turns the text of a query, a form or a command line into the params' types. */
  fromText(params: unknown): unknown
  /** The params as a log may show them. */
  redact(params: unknown): unknown
  hasFiles(): boolean
  /** The names that arguments by position take. */
  names(): readonly string[]
  jsonSchema(shared?: SharedSchemas): Record<string, unknown>
}

/** What a call passes before its params are looked at: a model's `around`, or else `auth` or a `use`. */
export type Gate =
  | { readonly around: Around; readonly guard?: undefined }
  | { readonly around?: undefined; readonly guard: Use; readonly admit: (ctx: Context, given: unknown) => void }

/** All that a call needs to know of its method, worked out once. */
export interface Plan {
  readonly name: string
  readonly reporter: Reporter
  readonly signature: Signature
  readonly gates: readonly Gate[]
  /** Whether `auth` or a `use` is among them. */
  readonly isGuarded: boolean
  readonly methodArounds: readonly MethodAround[]
  /** Looks at the context that the handler is about to get. */
  readonly watchContext: ((ctx: Context) => void) | undefined
  readonly isStream: boolean
  readonly takesRawBody: boolean
  readonly timeoutMs: number
  /** Encodes the result, or one item of a stream. */
  readonly encode: ((value: unknown) => unknown) | undefined
  /** Writes the result, or one item, as JSON. */
  readonly stringify: (value: unknown) => string | undefined
  readonly encodeErrorData: (error: CallError) => unknown
  readonly declares: (code: string) => boolean
}
