import { type AdapterOptions, adopt } from '../adapter/settings.js'
import type { SwatchMethod, Untyped } from '../swatch/model.js'
import { KoaCall, type KoaContext, type KoaSettings } from './koa-call.js'
import { routesOf } from './routes.js'

/** The options of `swatchjs-koa`. */
export interface SwatchKoaOptions extends AdapterOptions {
  /** The handler's result, or what it throws, is the body. */
  readonly rawResponse?: boolean | undefined
  /** The property of `ctx` that the header `x-swatch-request-id` sets, and is answered from. */
  readonly requestIdProp?: string | undefined
}

interface KoaApp {
  use(middleware: (ctx: Untyped, next: () => Promise<unknown>) => unknown): unknown
}

/** Adds a route for each method to an app of Koa 2 or 3, as `swatchjs-koa` does. */
export function swatchKoa(app: KoaApp, model: readonly SwatchMethod[], options?: SwatchKoaOptions | null): void {
  const { rawResponse, requestIdProp } = options ?? {}
  const settings: KoaSettings = {
    ...adopt(model, options ?? {}),
    rawResponse: Boolean(rawResponse),
    requestIdProp: typeof requestIdProp === 'string' ? requestIdProp : undefined,
  }
  const findRoute = routesOf(model, settings.prefix)
  const verbs = new Set<unknown>([...settings.verbs].flatMap((verb) => (verb === 'get' ? ['GET', 'HEAD'] : ['POST'])))
  app.use((ctx: KoaContext, next) => {
    const route = verbs.has(ctx.request.method) ? findRoute(ctx.request.path) : undefined
    if (!route) return next()
    // As koa-router sets them, for handlers and for metrics that go by route.
    ctx.params = { ...Object(ctx.params), ...route.params }
    ctx._matchedRoute = settings.prefix + route.method.name
    return new KoaCall(ctx, route.method, settings).run()
  })
}
