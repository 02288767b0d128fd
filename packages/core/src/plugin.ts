import type { CallError } from '@methodbox/errors'
import type { Exchange } from './call/exchange.js'
import type { CallOptions, MethodOptions } from './options.js'

// What the authors of protocols and other plugins build on.

export type JsonSchema = Record<string, unknown>

/** One method of a model, the same whichever form it was declared in. */
export interface Method {
  readonly name: string
  readonly metadata: MethodMetadata
  /** Calls it, as `api.call` does. A stream gives an async iterable of its items. */
  handle(params?: unknown, options?: CallOptions): Promise<unknown>
  /**
   * Calls it with no promise in between, and gives the result as JSON text: the short path, for protocols.
   * `answered` is called once, perhaps before `run` returns. It returns undefined if the call is over by then.
   */
  run(params: unknown, options: RunOptions, answered: Answered): RunningCall | undefined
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

export interface RunOptions extends Pick<CallOptions, 'signal' | 'context' | 'fromText'> {
  exchange?: Exchange | undefined
}

/** Gets an error that is fit to send, or the result: JSON text, undefined for none, or a stream's items as JSON texts. */
export type Answered = (
  error: CallError | undefined,
  answer: string | undefined | AsyncIterableIterator<string>,
) => void

export interface RunningCall {
  /** Ends the call with `cancelled` or the given error, and aborts its signal. */
  cancel(reason?: CallError): void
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
}
