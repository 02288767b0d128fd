import type { IncomingMessage, ServerResponse } from 'node:http'
import { failure, success } from '../adapter/envelope.js'
import { PostedBody } from '../adapter/posted-body.js'
import type { Settings } from '../adapter/settings.js'
import { CONSOLE_LOGGER } from '../swatch/logging.js'
import type { SwatchContext, SwatchLogger, SwatchMethod } from '../swatch/model.js'

const REQUEST_ID = 'x-swatch-request-id'

/** What is used of the context of Koa 2 or 3, so that neither version's types are needed. */
export interface KoaContext {
  readonly req: IncomingMessage
  readonly res: ServerResponse
  readonly request: SwatchContext['req'] & { readonly body?: unknown }
  readonly query: unknown
  readonly log?: SwatchLogger
  swatchCtx: SwatchContext
  body: unknown
  respond?: boolean
  set(header: string, value: unknown): void
  [added: string]: unknown
}

export interface KoaSettings extends Settings {
  readonly rawResponse: boolean
  readonly requestIdProp: string | undefined
}

/** One request to one method. The answer is set on the context, so that middleware may read and change it. */
export class KoaCall {
  constructor(
    private readonly ctx: KoaContext,
    private readonly method: SwatchMethod,
    private readonly settings: KoaSettings,
  ) {}

  async run(): Promise<void> {
    const { ctx, method, settings } = this
    const { authAdapter } = settings
    const posted = ctx.request.method === 'POST' ? new PostedBody(ctx.req, ctx.res, settings) : undefined
    this.prepareContext()
    try {
      if (!method.metadata.noAuth) ctx.swatchCtx.auth = await authAdapter(ctx)
      method.validate(ctx, posted ? await posted.read(ctx.request.body) : ctx.query)
    } catch (thrown) {
      await this.fail(thrown)
      if (posted?.sendEarly(ctx.body)) ctx.respond = false
      return
    }
    await this.runFrom(0)
  }

  private prepareContext(): void {
    const { ctx } = this
    const { requestIdProp, onException } = this.settings
    const { headers, href, host, method, origin, path, protocol, query, secure, url } = ctx.request
    if (requestIdProp && headers[REQUEST_ID] !== undefined) ctx[requestIdProp] = headers[REQUEST_ID]
    const swatchCtx: Partial<SwatchContext> = {
      koaCtx: () => ctx,
      req: { headers: { ...headers }, href, host, method, origin, path, protocol, query, secure, url },
      // Add-ons that build on swatchjs-koa-middleware look for it here.
      request: { onException },
      logger: ctx.log ?? CONSOLE_LOGGER,
    }
    // `validate` adds `keys` and `params`.
    ctx.swatchCtx = swatchCtx as SwatchContext
  }

  /** Each step answers for its own failure, so the `next()` of the one before it resolves all the same. */
  private async runFrom(index: number): Promise<void> {
    const middleware = this.method.metadata.middleware[index]
    if (!middleware) return this.runHandler()
    let rest: Promise<void> | undefined
    const next = () => {
      if (rest) return Promise.reject(new Error('next() called multiple times'))
      rest = this.runFrom(index + 1)
      // Middleware that never looks at it must not bring the process down.
      rest.catch(() => {})
      return rest
    }
    try {
      await middleware(this.ctx.swatchCtx, next)
      // For middleware that calls `next` and forgets to wait. One that has answered, as on a timeout, has not forgotten.
      if (this.ctx.res.statusCode === 404 && this.ctx.body === undefined) await rest
    } catch (thrown) {
      await this.fail(thrown)
    }
  }

  private async runHandler(): Promise<void> {
    const { rawResponse } = this.settings
    try {
      const result = await this.method.handle(this.ctx)
      this.answer(rawResponse ? result : success(result))
    } catch (thrown) {
      if (rawResponse) this.answer(thrown)
      else await this.fail(thrown)
    }
  }

  private async fail(thrown: unknown): Promise<void> {
    this.answer(await failure(thrown, this.ctx.swatchCtx, this.settings))
  }

  private answer(body: unknown): void {
    const { ctx } = this
    const { requestIdProp } = this.settings
    if (requestIdProp && ctx[requestIdProp] !== undefined) ctx.set(REQUEST_ID, ctx[requestIdProp])
    ctx.body = body
  }
}
