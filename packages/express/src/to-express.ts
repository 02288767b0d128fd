import type { IncomingMessage, ServerResponse } from 'node:http'
import { type HttpOptions, type Servable, toEndpoint } from '@methodbox/http'
import { NodeConnection } from '@methodbox/http/node'

/** Middleware for Express 4 or 5, typed by what it uses, so that it needs neither version's types. */
export type ExpressMiddleware = (
  req: IncomingMessage & { originalUrl?: string; body?: unknown },
  res: ServerResponse,
  next: () => void,
) => void

/** Mounts a model or an endpoint in Express. An unknown path goes to `next`. `ctx.native` is Express's request. */
export function toExpress(served: Servable, options?: HttpOptions): ExpressMiddleware {
  const endpoint = toEndpoint(served, options)
  return (req, res, next) => {
    const { request, send } = new NodeConnection(req, res, { originalUrl: req.originalUrl, body: req.body })
    if (!endpoint.handle(request, send)) next()
  }
}
