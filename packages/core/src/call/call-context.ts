import type { Context, Logger, RequestHeaders } from '../context.js'
import { type EndListener, ON_END } from './call-end.js'
import type { Exchange } from './exchange.js'
import { extend } from './extend-context.js'

const ignore = () => {}
export const SILENT: Logger = { trace: ignore, debug: ignore, info: ignore, warn: ignore, error: ignore }

/** What a context knows of its call's end. Outside a call there is no `owner`. */
interface Lifetime {
  readonly signal: AbortSignal
  readonly owner?: { onEnd(listener: EndListener): void }
}

/** The context of one call. Most calls never ask for a signal, an id or a logger, so those are made on demand. */
export class CallContext implements Context {
  readonly method: string
  readonly headers: RequestHeaders
  readonly #exchange: Exchange
  readonly #cancellation: Lifetime
  readonly #modelLogger: Logger
  #logger: Logger | undefined

  constructor(method: string, exchange: Exchange, cancellation: Lifetime, logger = SILENT) {
    this.method = method
    this.headers = exchange.headers
    this.#exchange = exchange
    this.#cancellation = cancellation
    this.#modelLogger = logger
  }

  get signal(): AbortSignal {
    return this.#cancellation.signal
  }

  get locale(): string {
    return this.#exchange.locale
  }

  get requestId(): string {
    return this.#exchange.requestId
  }

  get native(): unknown {
    return this.#exchange.native
  }

  get address(): string | undefined {
    return this.#exchange.address
  }

  get lastEventId(): string | undefined {
    return this.#exchange.lastEventId
  }

  // An application may have a use of its own for either name.

  set address(address: unknown) {
    extend(this, { address })
  }

  set lastEventId(lastEventId: unknown) {
    extend(this, { lastEventId })
  }

  get logger(): Logger {
    this.#logger ??= this.#modelLogger.child?.({ method: this.method, requestId: this.requestId }) ?? this.#modelLogger
    return this.#logger
  }

  [ON_END](listener: EndListener): void {
    this.#cancellation.owner?.onEnd(listener)
  }

  // A getter, so that it still works when it is destructured.
  get setHeader(): Context['setHeader'] {
    return (name, value) => this.#exchange.setHeader(name, value)
  }
}
