import { CallError, type CallErrorOptions, setWording } from './call-error.js'
import { entryFor } from './catalogue.js'
import type { LocalizedText } from './issue.js'
import { declareLocale, fill, textFor } from './text.js'

/** What an application's own error looks like. */
export interface ErrorOptions<Schema = undefined> {
  /** The HTTP status, from 400 to 599. The default is 400. */
  status?: number
  /** The JSON-RPC error code. The default is -32000. */
  rpcCode?: number
  /** The schema of `data`, which encodes it on the way out. */
  data?: Schema
  /** `{name}` stands for that field of `data`. */
  message?: LocalizedText
}

/** The class that `defineError` returns. `Data` is what it is thrown with, and `Schema` describes that. */
export interface ErrorClass<Code extends string = string, Schema = unknown, Data = never> {
  new (...args: ErrorArguments<Schema, Data>): CallError<Code, [Data] extends [never] ? unknown : Data>
  readonly code: Code
  readonly status: number
  readonly rpcCode: number
  /** The English text, with its placeholders. */
  readonly message: string
  readonly schema: Schema
}

type Extras = Pick<CallErrorOptions, 'message' | 'cause' | 'issues'>

type ErrorArguments<Schema, Data> = [Schema] extends [undefined]
  ? [data?: undefined, options?: Extras]
  : [data: Data, options?: Extras]

/** This package has no TypeBox, so it knows a schema's wire type only. `@methodbox/core` also sees through codecs. */
type DataOf<Schema> = Schema extends undefined ? undefined : Schema extends { static: infer Data } ? Data : unknown

/** Declares an application's own error, as a subclass of `CallError`. */
export function defineError<const Code extends string, Schema extends object | undefined = undefined>(
  code: Code,
  options: ErrorOptions<Schema> = {},
): ErrorClass<Code, Schema, DataOf<Schema>> {
  const stock = entryFor(code)
  const { status = stock.status, rpcCode = stock.rpcCode, message: template } = options
  if (typeof code !== 'string' || !code) throw new TypeError('defineError needs a code, such as "name_taken".')
  if (!Number.isInteger(status) || status < 400 || status > 599) {
    throw new TypeError(`The status of error "${code}" must be an integer from 400 to 599.`)
  }
  if (!Number.isInteger(rpcCode)) throw new TypeError(`The rpcCode of error "${code}" must be an integer.`)
  if (typeof template === 'object') Object.keys(template).forEach(declareLocale)
  const english = (template && textFor(template, 'en')) ?? stock.message

  class DeclaredError extends CallError<Code> {
    static readonly code = code
    static readonly status = status
    static readonly rpcCode = rpcCode
    static readonly message = english
    static readonly schema = options.data

    constructor(data?: unknown, extras: Extras = {}) {
      super(code, { ...extras, message: extras.message ?? fill(english, data), data, status, rpcCode })
      if (extras.message === undefined) setWording(this, { template })
    }

    // By code, so that it also holds for an error that came over the wire.
    static override [Symbol.hasInstance](value: unknown): boolean {
      return value instanceof CallError && value.code === code
    }
  }
  // The constructor's arguments depend on the schema, which a class body cannot express.
  return DeclaredError as unknown as ErrorClass<Code, Schema, DataOf<Schema>>
}
