import type { IncomingMessage } from 'node:http'
import type { Settings } from '../adapter/settings.js'
import { CONSOLE_LOGGER } from '../swatch/logging.js'
import type { SwatchContext, SwatchLogger } from '../swatch/model.js'

/** What is used of the request of Express 4 or 5, so that neither version's types are needed. */
export interface ExpressRequest
  extends IncomingMessage,
    Pick<SwatchContext['req'], 'path' | 'protocol' | 'query' | 'secure'> {
  readonly originalUrl: string
  readonly body?: unknown
  readonly log?: SwatchLogger
  expressCtx: { swatchCtx: SwatchContext; log?: SwatchLogger }
}

/** Sets `req.expressCtx.swatchCtx`, and keeps what earlier middleware has put in `req.expressCtx`. */
export function prepareContext(req: ExpressRequest, { onException }: Settings): void {
  const { headers, method, path, protocol, query, secure } = req
  const { host, origin } = headers
  const href = `${protocol}://${host}${req.originalUrl}`
  const swatchCtx: Partial<SwatchContext> = {
    expressCtx: () => req.expressCtx,
    // Unlike under Koa, `url` has no query and `origin` is the header: handlers were written against that.
    req: { headers: { ...headers }, href, host, method, origin, path, protocol, query, secure, url: path },
    request: { onException },
    logger: req.expressCtx?.log ?? req.log ?? CONSOLE_LOGGER,
  }
  // `validate` adds `keys` and `params`.
  req.expressCtx = Object.assign(req.expressCtx ?? {}, { swatchCtx: swatchCtx as SwatchContext })
}
