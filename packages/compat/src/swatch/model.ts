import type { IncomingHttpHeaders } from 'node:http'

/** A value of the old, untyped world: a program's own annotations must fit it as they are. */
// biome-ignore lint/suspicious/noExplicitAny: as above
export type Untyped = any

/** `(swatchCtx, next)` under Koa, and `(req, res, next)` under Express. */
export type SwatchMiddleware = (...args: Untyped[]) => unknown

/** A logger in the shape of bunyan or pino. */
export type SwatchLogger = Record<'trace' | 'debug' | 'info' | 'warn' | 'error', (...parts: unknown[]) => void>

/** The `swatchCtx` of a call: `this` in a handler. Middleware may add to it. */
export interface SwatchContext {
  /** The names of the arguments, in order. */
  keys: string[]
  /** The parsed arguments, by name. */
  params: Record<string, Untyped>
  /** What `authAdapter` gave. */
  auth?: Untyped
  req: {
    headers: IncomingHttpHeaders
    href: string
    host: string | undefined
    method: string | undefined
    origin: string | null | undefined
    path: string
    protocol: string
    query: Untyped
    secure: boolean
    url: string | undefined
  }
  logger: SwatchLogger
  /** With `'trace'`, the lines for `validate` and `handle` are logged at that level. */
  swatchLogLevel?: string
  [added: string]: Untyped
}

/** What an adapter passes to `validate` and then to `handle`. */
export interface ContextHolder {
  swatchCtx?: Partial<SwatchContext> | undefined
}

/** One method of a swatch model. */
export interface SwatchMethod {
  name: string
  /** Runs the handler: for params, which it checks first, or for a context that has been through `validate`. */
  handle(paramsOrCtx?: object): unknown
  /** Checks params, and sets `ctx.swatchCtx.keys` and `.params`. */
  validate(ctx: ContextHolder, params?: unknown): void
  metadata: { noAuth: boolean; middleware: SwatchMiddleware[] }
}
