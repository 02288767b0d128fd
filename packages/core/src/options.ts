import type { ErrorClass } from '@methodbox/errors'
import type { CompileOptions, Schema } from '@methodbox/value'
import type { Around, Context, Logger, MethodAround, RequestHeaders, Use } from './context.js'
import type { Contracts } from './contracts.js'

/** The options that every form of method may have. */
export interface MethodOptions {
  readonly description?: string | undefined
  /** Encodes the result: codecs run, and undeclared fields are left out. */
  readonly result?: Schema | undefined
  /** Makes the method a stream of these. Its handler is an async generator. */
  readonly yields?: Schema | undefined
  /** The errors that it declares, from `defineError`. */
  readonly errors?: readonly ErrorClass[] | undefined
  readonly use?: readonly Use[] | undefined
  readonly around?: MethodAround<never, never> | readonly MethodAround<never, never>[] | undefined
  /** Skips the model's `auth`. */
  readonly noAuth?: boolean | undefined
  /** Free of side effects, so GET may call it. */
  readonly readonly?: boolean | undefined
  /** True, or what to use instead. */
  readonly deprecated?: boolean | string | undefined
  /** 0 or Infinity for none. */
  readonly timeoutMs?: number | undefined
  /** A verb and a path for plain HTTP, beside `POST /<name>`: `GET /users/{id}`. */
  readonly route?: string | undefined
  /** The HTTP status of a success, such as 201. */
  readonly status?: number | undefined
  /** Puts the request's body, as it was sent, in `ctx.rawBody`, for checking a signature. Only plain HTTP has one. */
  readonly rawBody?: boolean | undefined
  /** Free for plugins. */
  readonly metadata?: Readonly<Record<string, unknown>> | undefined
}

/** One argument of a function. The steps run in this order: `default`, `schema`, `parse`, `validate`. */
export interface Arg {
  /** Read from the function's source if it is left out. */
  readonly name?: string
  readonly schema?: Schema
  // biome-ignore lint/suspicious/noExplicitAny: hooks such as `Number` or `(text: string) => …` must fit as they are
  readonly parse?: (value: any) => unknown
  /** Throws to refuse the value. What it returns is not looked at. */
  // biome-ignore lint/suspicious/noExplicitAny: as for `parse`
  readonly validate?: (value: any) => void | PromiseLike<void>
  readonly optional?: boolean
  readonly default?: unknown
}

/** A method as `defineApi` reads it, whatever `method` has inferred. */
export interface Declaration extends MethodOptions {
  readonly handler: (...args: never[]) => unknown
  readonly params?: Schema | undefined
  readonly args?: readonly (string | Arg)[] | undefined
}

export interface ApiInfo {
  readonly title: string
  readonly version: string
  readonly description?: string
}

export interface ApiOptions extends CompileOptions {
  readonly info?: Partial<ApiInfo> | undefined
  /** Runs before every method without `noAuth`, and before params are looked at. */
  readonly auth?: Use | undefined
  /** Wraps every call, outside `auth`. */
  readonly around?: Around | readonly Around[] | undefined
  /** Gets one line for each call. */
  readonly logger?: Logger | undefined
  /** Gets every unexpected error. */
  readonly onError?: ((error: unknown, ctx: Context) => unknown) | undefined
  /** For methods that are not streams. The default is 60,000; 0 or Infinity for none. */
  readonly timeoutMs?: number | undefined
  /** Refuses what would otherwise be served unchecked, or with a warning. */
  readonly strict?: boolean | undefined
  /** What `methodbox generate` has derived from the functions' types. */
  readonly contracts?: Contracts | undefined
}

export interface CallOptions {
  readonly headers?: RequestHeaders | Headers | undefined
  /** Goes before the `accept-language` header. */
  readonly locale?: string | undefined
  readonly signal?: AbortSignal | undefined
  /** Stands in for `auth` and `use`, which then do not run. */
  readonly context?: object | undefined
  /** Becomes `ctx.address`. */
  readonly address?: string | undefined
  /** Becomes `ctx.native`. */
  readonly native?: unknown
  /** The params are text, as from a query or a command line, to be converted by their schemas. */
  readonly fromText?: boolean | undefined
  /** For a method with `rawBody`. The default is the params as JSON. */
  readonly rawBody?: Uint8Array | string | undefined
}
