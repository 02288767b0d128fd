import { type ErrorCode, entryFor } from './catalogue.js'
import { limitFrames, restoreFrames } from './frames.js'
import type { Issue, LocalizedText } from './issue.js'

// Registered symbols, so that two installed copies of this package understand each other's errors.
const BRAND = Symbol.for('methodbox.CallError')
export const WORDING = Symbol.for('methodbox.wording')

/** What a message was made from, kept so that it can be said again in the caller's language. */
export interface Wording {
  /** A declared error's own text. Without one, the catalogue's is used. */
  readonly template?: LocalizedText | undefined
  readonly detail?: string | undefined
}

/** What a `CallError` may carry besides its code. */
export interface CallErrorOptions<Data = unknown> {
  /** Sent to the caller as it is. Without it, the catalogue's message goes out in the caller's language. */
  message?: string | undefined
  /** Specifics that follow the catalogue's message, which is still translated. */
  detail?: string | undefined
  data?: Data | undefined
  /** The HTTP status. */
  status?: number | undefined
  /** The JSON-RPC error code. */
  rpcCode?: number | undefined
  issues?: readonly Issue[] | undefined
  /** Stays on the server. */
  cause?: unknown
  /** With false, it records no stack at all. */
  stack?: boolean | undefined
}

/** A failure that is meant for the caller. Anything else that a method throws becomes `internal_error`. */
export class CallError<Code extends string = string, Data = unknown> extends Error {
  declare readonly code: Code
  declare readonly status: number
  declare readonly rpcCode: number
  declare readonly data: Data
  declare readonly issues?: readonly Issue[]
  /** On an error from a client: the HTTP response that it came with, such as a gateway's 429. */
  declare readonly response?: { readonly status: number; readonly headers: Headers }

  constructor(code: Code | ErrorCode, options: CallErrorOptions<Data> = {}) {
    const { message, detail, data, issues } = options
    const stock = entryFor(code)
    const status = options.status ?? stock.status
    const text = `${message ?? withDetail(stock.message, detail)}`
    const cause = 'cause' in options ? { cause: options.cause } : undefined
    const limit = options.stack === false ? limitFrames(0) : status < 500 ? limitFrames(1) : undefined
    super(text, cause)
    restoreFrames(limit)
    // Loggers count on there being one.
    if (options.stack === false) this.stack = `CallError: ${text}`
    this.name = 'CallError'
    // A code of the catalogue is always allowed, whatever `Code` has been inferred as.
    this.code = code as Code
    this.status = status
    this.rpcCode = options.rpcCode ?? stock.rpcCode
    if (data !== undefined) this.data = data
    if (issues) this.issues = issues
    if (message === undefined) setWording(this, { detail })
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: `this` is the subclass on the right of `instanceof`
    return this === CallError ? BRAND in Object(value) : Function.prototype[Symbol.hasInstance].call(this, value)
  }
}

Object.defineProperty(CallError.prototype, BRAND, { value: true })

export function withDetail(message: string, detail: string | undefined): string {
  return detail ? `${message} ${detail}` : message
}

export function setWording(error: CallError, wording: Wording): void {
  Object.defineProperty(error, WORDING, { value: wording, configurable: true })
}
