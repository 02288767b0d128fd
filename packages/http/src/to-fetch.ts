import { answerAlone } from './answer-alone.js'
import type { Endpoint, Respond } from './endpoint.js'
import { FetchConnection, type Surroundings } from './fetch-connection.js'
import type { HttpOptions } from './http-routes.js'
import { type Servable, toEndpoint } from './mount.js'
import { outliveCaller } from './outlive-caller.js'
import { inRouteFile, isFromNext } from './route-file.js'

export interface FetchOptions extends HttpOptions {
  /** Finds `ctx.address` in what the handler is called with. Bun, Deno and Cloudflare Workers need none. */
  // biome-ignore lint/suspicious/noExplicitAny: each runtime has arguments of its own
  readonly address?: ((request: Request, surroundings: any) => string | null | undefined) | undefined
}

function usualAddress(request: Request, surroundings: Surroundings | undefined): string | null | undefined {
  // Only Cloudflare's own runtime is sure to be behind Cloudflare, which sets this header itself.
  if ('WebSocketPair' in globalThis) return request.headers.get('cf-connecting-ip')
  const { incoming, remoteAddr } = surroundings ?? {}
  return surroundings?.requestIP?.(request)?.address ?? remoteAddr?.hostname ?? incoming?.socket?.remoteAddress
}

/** A handler for any runtime that speaks `Request` and `Response`. `ctx.native` is the `Request`. */
export function toFetch(
  served: Servable,
  options?: FetchOptions,
): (request: Request, surroundings?: unknown, context?: unknown) => Promise<Response> {
  const { address = usualAddress, ...protocolOptions } = options ?? {}
  const endpoint = toEndpoint(served, protocolOptions)
  const answer = (by: Endpoint, request: Request, surroundings: unknown) =>
    new Promise<Response>((resolve, reject) => {
      const connection = new FetchConnection(request, surroundings as Surroundings | undefined, address)
      const respond: Respond = (response) => {
        try {
          resolve(connection.toResponse(response))
        } catch (error) {
          reject(error)
        }
      }
      answerAlone(by, connection.request, respond, served)
    })
  return (request, given, context) => {
    if (context) outliveCaller(request, context)
    return isFromNext(request)
      ? inRouteFile(endpoint, served !== endpoint, given).then((placed) => answer(placed, request, given))
      : answer(endpoint, request, given)
  }
}
