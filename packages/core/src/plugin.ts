import type { CallError } from '@methodbox/errors'
import type { Exchange } from './call/exchange.js'
import type { CallOptions, MethodOptions } from './options.js'

// What the authors of protocols and other plugins build on.

export type JsonSchema = Record<string, unknown>

/** One method of a model, the same whichever form it was declared in. */
export interface Method {
  readonly name: string
  readonly metadata: MethodMetadata
  /** Its option `route`, taken apart. */
  readonly route?: Route | undefined
  /** Whether there is a file among its params. */
  takesFiles?(): boolean
  /** Calls it, as `api.call` does. A stream gives an async iterable of its items. */
  handle(params?: unknown, options?: CallOptions): Promise<unknown>
  /**
   * Calls it with no promise in between, and gives the result as JSON text: the short path, for protocols.
   * `answered` is called once, perhaps before `run` returns. It returns undefined if the call is over by then.
   */
  run(params: unknown, options: RunOptions, answered: Answered): RunningCall | undefined
}

/** `GET /users/{id}` has the verb `GET`, the path `/users/{id}` and the variable `id`. */
export interface Route {
  readonly verb: string
  readonly path: string
  readonly variables: readonly string[]
}

/** A method's options, with its schemas as plain JSON. */
export interface MethodMetadata extends MethodOptions {
  readonly params: JsonSchema
  readonly result: JsonSchema | undefined
  /** Set exactly when the method is a stream. */
  readonly yields: JsonSchema | undefined
  readonly noAuth: boolean
  readonly readonly: boolean
}

export interface RunOptions extends Pick<CallOptions, 'signal' | 'context'> {
  exchange?: Exchange | undefined
  /** The params are text, to be converted by their schemas; or only the arguments with these names are. */
  fromText?: boolean | readonly string[] | undefined
  /** The body as it was sent. A method with `rawBody` refuses a call without it. */
  rawBody?: Uint8Array | undefined
  /** Gives the params in place of the argument of `run`, once the guards have admitted the caller. It rejects to refuse. */
  readParams?: (() => Promise<{ value: unknown; fromText: RunOptions['fromText'] }>) | undefined
  /**
   * Gets a result that is a file or a `Response`, in place of `answered`; `leave` aborts the call's signal. Without
   * this, a file is sent as JSON, and a `Response` is an error.
   */
  onRaw?: ((result: Blob | Response, leave: () => void) => void) | undefined
}

/** Gets an error that is fit to send, or the result: JSON text, undefined for none, or a stream's items as JSON texts. */
export type Answered = (error: CallError | undefined, answer: string | undefined | ItemTexts) => void

export interface ItemTexts extends AsyncIterableIterator<string> {
  /** A step has the `id` that `withId` gave its item. */
  next(): Promise<IteratorResult<string> & { readonly id?: string | undefined }>
}

export interface RunningCall {
  /** Ends the call with `cancelled` or the given error, and aborts its signal. */
  cancel(reason?: CallError): void
}

export interface DescribeOptions {
  /**
   * Writes named and recursive schemas once. Each schema that refers to any has the very same object as its `$defs`,
   * with those of the whole model. That is cheap to make and to read, but `JSON.stringify` would repeat it.
   */
  readonly shared?: boolean | undefined
}

/** A method as plain JSON. */
export interface MethodDescription {
  description?: string
  params: JsonSchema
  /** The names that arguments by position take. */
  names: string[]
  /** `{}` if it is not declared. "No result" is written as null, which is how JSON-RPC sends it. */
  result: JsonSchema
  /** Whether a call may end with no result, which is 204 over HTTP. */
  optionalResult: boolean
  /** Only for a stream. */
  yields?: JsonSchema
  errors: { code: string; status: number; rpcCode: number; message: string; data?: JsonSchema }[]
  /** Whether the model's `auth` runs before it. */
  auth: boolean
  readonly: boolean
  deprecated: boolean
  /** Such as `GET /users/{id}`. */
  route?: string
  /** The HTTP status of a success, if it is not the usual one. */
  status?: number
  /** Set if only plain HTTP can call it, since it takes the body as it was sent. */
  rawBody?: true
}
