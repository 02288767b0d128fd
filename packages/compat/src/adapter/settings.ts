import { type Limits, RequestReader } from '@methodbox/http'
import type { SwatchMethod, Untyped } from '../swatch/model.js'
import { recordServing } from '../swatch/origin.js'

export type Verb = 'get' | 'post'

/** The options that both adapters have. */
export interface AdapterOptions {
  /** `get`, `post`, or both, which is the default. */
  readonly verbs?: readonly string[] | undefined
  /** Makes the route `/<prefix>/<name>`. */
  readonly prefix?: string | undefined
  /** Gets Koa's `ctx` or `req.expressCtx`, and throws to refuse. Its result is `swatchCtx.auth`. */
  readonly authAdapter?: ((ctx: Untyped) => unknown) | undefined
  /** Sees every failure. What it returns is a success; what it throws replaces the error. */
  readonly onException?: ((error: Untyped) => unknown) | undefined
  /** For bodies that no parser has read. */
  readonly limits?: Partial<Pick<Limits, 'bodyBytes' | 'depth' | 'bodyTimeoutMs'>> | undefined
}

export interface Settings {
  readonly verbs: ReadonlySet<Verb>
  /** It begins and ends with a slash. */
  readonly prefix: string
  readonly authAdapter: (ctx: unknown) => unknown
  readonly onException: (error: unknown) => unknown
  readonly reader: RequestReader
}

/** Checks what an adapter was given, and notes for `toApi` which methods it protects. */
export function adopt(model: readonly SwatchMethod[], options: AdapterOptions): Settings {
  const { prefix, authAdapter = () => ({}), onException = rethrow, limits } = options
  const verbs = options.verbs ?? ['get', 'post']
  if (!Array.isArray(model)) throw new TypeError('The adapter needs a model. Give it the result of swatch(methods).')
  if (!Array.isArray(verbs)) throw new TypeError('"verbs" must be an array, such as ["get", "post"].')
  for (const verb of verbs) {
    if (verb !== 'get' && verb !== 'post') throw new TypeError(`The verb '${verb}' is not supported. Use get or post.`)
  }
  for (const [name, hook] of Object.entries({ authAdapter, onException })) {
    if (typeof hook !== 'function') throw new TypeError(`"${name}" must be a function.`)
  }
  const reader = new RequestReader({ limits, forms: true })
  for (const method of model) recordServing(method, options.authAdapter !== undefined && !method.metadata.noAuth)
  return { verbs: new Set(verbs), prefix: prefix ? `/${prefix}/` : '/', authAdapter, onException, reader }
}

function rethrow(error: unknown): never {
  throw error
}
