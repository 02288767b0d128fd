/** A pino-shaped logger: each level takes fields, then a message. */
export interface Logger {
  trace(fields: object, message?: string): void
  debug(fields: object, message?: string): void
  info(fields: object, message?: string): void
  warn(fields: object, message?: string): void
  error(fields: object, message?: string): void
  child?(fields: object): Logger
  isLevelEnabled?(level: string): boolean
}

/** Request headers, by lower-case name. */
export type RequestHeaders = Readonly<Record<string, string | undefined>>

/** Apart from `Context`, so that an application that has declared one of these names there keeps its own. */
interface CallerContext {
  /** The caller's IP address, where the host knows it. Behind a proxy, set the protocol's option `trustProxy`. */
  readonly address?: string | undefined
  /** In a stream that a caller has come back to: the last id from `withId` that it saw. */
  readonly lastEventId?: string | undefined
}

/** What a handler knows of its call. `auth` and `use` add to it. */
export interface Context extends CallerContext {
  /** The name of the method. */
  readonly method: string
  readonly headers: RequestHeaders
  /** Aborts when the call times out or the caller goes away. */
  readonly signal: AbortSignal
  /** The caller's language, such as `fr`. */
  readonly locale: string
  /** The caller's `x-request-id` if it is sane, else a new one. */
  readonly requestId: string
  /** The model's logger, with the method and the request id. */
  readonly logger: Logger
  /** The host's own request or context. */
  readonly native: unknown
  /** Sets a response header, where the transport has any. */
  readonly setHeader: (name: string, value: string | number | readonly string[]) => void
}

/** Runs before a method. It throws to refuse the call; what it returns is merged into the context. */
// As a method's type, it also admits a function that asks for what an earlier one has added.
// biome-ignore lint/suspicious/noConfusingVoidType: a function that returns nothing must fit
export type Use = { use(ctx: Context): MaybePromise<object | null | undefined | void> }['use']

/** Wraps a call. `next` runs the rest of it; what this returns is the result. */
export type Around<Ctx = Context> = (ctx: Ctx, next: () => Promise<unknown>) => unknown

/** Wraps a handler. It also gets the parsed params, and `next({ tx })` adds to the handler's context. */
export type MethodAround<Ctx = Context, Params = unknown> = (ctx: Ctx, next: Next, params: Params) => unknown

/** Runs the rest of a call. */
export interface Next {
  <Added extends object>(added: Added): Promise<Adding<Added>>
  (): Promise<unknown>
}

/** A result, marked for the compiler with what was added to the context on the way to it. */
export interface Adding<Added> {
  readonly '~adds': Added
}

/** A value, or a promise of one. */
export type MaybePromise<Value> = Value | PromiseLike<Value>
