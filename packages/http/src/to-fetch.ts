import { continuation } from '@methodbox/core'
import { answerAlone } from './answer-alone.js'
import {
  type BodySink,
  type Connection,
  discard,
  type Endpoint,
  type EndpointResponse,
  isStreamed,
} from './endpoint.js'
import type { HttpOptions } from './http-routes.js'
import { type Servable, toEndpoint } from './mount.js'
import { asRefusal } from './read/refusals.js'
import { prefixOf } from './request-target.js'
import { inRouteFile, isFromNext } from './route-file.js'

/** What a runtime passes after the request: Bun its server, Deno the peer, and Hono on Node the request as it came. */
interface Surroundings {
  readonly incoming?: { readonly url?: unknown; readonly socket?: { readonly remoteAddress?: string } }
  readonly remoteAddr?: { readonly hostname?: string }
  readonly pendingRequests?: number
  timeout?(request: Request, seconds: number): void
  requestIP?(request: Request): { readonly address: string } | null
}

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
): (request: Request, surroundings?: unknown) => Promise<Response> {
  const { address = usualAddress, ...protocolOptions } = options ?? {}
  const endpoint = toEndpoint(served, protocolOptions)
  const answer = (by: Endpoint, request: Request, given: unknown) =>
    new Promise<[EndpointResponse, FetchConnection]>((resolve) => {
      const surroundings = given as Surroundings | undefined
      const url = new URL(request.url)
      const connection = new FetchConnection(request, surroundings, address)
      const originalUrl = surroundings?.incoming?.url
      const neutral = {
        verb: request.method,
        path: url.pathname,
        basePath: typeof originalUrl === 'string' ? prefixOf(originalUrl, url.pathname) : '',
        mayBeNested: typeof originalUrl !== 'string',
        query: url.search.slice(1),
        headers: { host: url.host, ...Object.fromEntries(request.headers) },
        isSecure: url.protocol === 'https:',
        native: request,
        parsedBody: request.bodyUsed ? { value: undefined } : undefined,
        connection,
      }
      answerAlone(by, neutral, (response) => resolve([response, connection]), served)
    }).then(([response, connection]) => connection.toResponse(response))
  return (request, given) =>
    isFromNext(request)
      ? inRouteFile(endpoint, served !== endpoint, given).then((placed) => answer(placed, request, given))
      : answer(endpoint, request, given)
}

class FetchConnection implements Connection {
  private reader: ReadableStreamDefaultReader<Uint8Array> | undefined
  private readonly listeners: (() => void)[] = []

  constructor(
    private readonly request: Request,
    private readonly surroundings: Surroundings | undefined,
    private readonly findAddress: typeof usualAddress,
  ) {}

  get address(): string | undefined {
    return this.findAddress(this.request, this.surroundings) ?? undefined
  }

  readBody(sink: BodySink): void {
    this.reader = this.request.body?.getReader()
    this.watch(() => sink.abort())
    this.feed(sink).catch(() => sink.abort())
  }

  private async feed(sink: BodySink): Promise<void> {
    for (let step = await this.reader?.read(); step && !step.done; step = await this.reader?.read()) {
      if (!sink.write(step.value)) return
    }
    sink.end()
  }

  onDisconnect(listener: () => void): void {
    // A call that waits has a timeout of its own. Bun would cut it after ten seconds.
    if (this.surroundings?.pendingRequests !== undefined) this.surroundings.timeout?.(this.request, 0)
    this.watch(continuation(listener))
  }

  private watch(listener: () => void): void {
    const { signal } = this.request
    if (signal.aborted) listener()
    else signal.addEventListener('abort', listener)
    this.listeners.push(listener)
  }

  private release(): void {
    // Let go of, not cancelled: some runtimes would cut the connection before the caller has read the refusal.
    this.reader?.releaseLock()
    for (const listener of this.listeners.splice(0)) this.request.signal.removeEventListener('abort', listener)
  }

  toResponse({ status, headers: given, body }: EndpointResponse): Response {
    const headers = Object.entries(given).flatMap(([name, values]) =>
      [values].flat().map((value): [string, string] => [name, value]),
    )
    const isHead = this.request.method === 'HEAD'
    if (isStreamed(body) && !isHead)
      return new Response(this.toStream(body[Symbol.asyncIterator]()), { status, headers })
    this.release()
    discard(body).catch(asRefusal)
    // Or Deno would say that the length is 0.
    if (isHead && body && !isStreamed(body) && !given['content-length'])
      headers.push(['content-length', `${new Blob([body as BlobPart]).size}`])
    return new Response(isHead ? null : (body as BodyInit | undefined), { status, headers })
  }

  private toStream(chunks: AsyncIterator<string | Uint8Array>): ReadableStream<Uint8Array> {
    const encoder = new TextEncoder()
    let isCancelled = false
    const source: UnderlyingDefaultSource<Uint8Array> = {
      pull: async (controller) => {
        const step = await chunks.next()
        if (isCancelled) return
        if (!step.done)
          return controller.enqueue(typeof step.value === 'string' ? encoder.encode(step.value) : step.value)
        this.release()
        controller.close()
      },
      cancel: async () => {
        isCancelled = true
        this.release()
        await chunks.return?.()
      },
    }
    return new ReadableStream(source, { highWaterMark: 0 })
  }
}
