import type { Context, Logger, RequestHeaders } from '../context.js'
import type { Call } from './call.js'

const ignore = () => {}
const SILENT: Logger = { trace: ignore, debug: ignore, info: ignore, warn: ignore, error: ignore }

/** The context of one call. Most calls never ask for a signal, an id or a logger, so those are made on demand. */
export class CallContext implements Context {
  readonly method: string
  readonly headers: RequestHeaders
  readonly #call: Call
  #logger: Logger | undefined

  constructor(call: Call) {
    this.method = call.plan.name
    this.headers = call.exchange.headers
    this.#call = call
  }

  get signal(): AbortSignal {
    return this.#call.signal
  }

  get locale(): string {
    return this.#call.exchange.locale
  }

  get requestId(): string {
    return this.#call.exchange.requestId
  }

  get native(): unknown {
    return this.#call.exchange.native
  }

  get logger(): Logger {
    const { logger = SILENT } = this.#call.plan.settings
    this.#logger ??= logger.child?.({ method: this.method, requestId: this.requestId }) ?? logger
    return this.#logger
  }

  // A getter, so that it still works when it is destructured.
  get setHeader(): Context['setHeader'] {
    return (name, value) => this.#call.exchange.setHeader(name, value)
  }
}

/** Adds what `auth` or `use` returned. A key such as `__proto__` or `locale` becomes a plain property. */
export function extend(ctx: Context, added: unknown): void {
  // It reads like a refusal, so it must not let the call through.
  if (added === false) throw new TypeError('`auth` or `use` returned false. To refuse a call, throw a CallError.')
  if (typeof added !== 'object' || added === null) return
  for (const key of Object.keys(added)) {
    const value = (added as Record<string, unknown>)[key]
    if (key in ctx) Object.defineProperty(ctx, key, { value, enumerable: true, writable: true, configurable: true })
    else (ctx as unknown as Record<string, unknown>)[key] = value
  }
}
