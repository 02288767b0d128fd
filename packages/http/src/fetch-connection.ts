import { continuation, type RequestHeaders, type ResponseHeaders } from '@methodbox/core'
import {
  type BodySink,
  type Connection,
  discard,
  type EndpointRequest,
  type EndpointResponse,
  isStreamed,
} from './endpoint.js'
import { ofLength, withLength } from './fetch-length.js'
import { asRefusal } from './read/refusals.js'
import { prefixOf } from './request-target.js'

/** What a runtime passes after the request: Bun its server, Deno the peer, and Hono on Node the request as it came. */
export interface Surroundings {
  readonly incoming?: { readonly url?: unknown; readonly socket?: { readonly remoteAddress?: string } }
  readonly remoteAddr?: { readonly hostname?: string }
  timeout?(request: Request, seconds: number): void
  requestIP?(request: Request): { readonly address: string } | null
}

export type FindAddress = (request: Request, surroundings: Surroundings | undefined) => string | null | undefined

/** A URL that parsing would leave as it is. */
const PLAIN_URL = /^(https?:)\/\/([a-z\d.:-]+)((?:\/[\w-][\w.-]*)+|\/)(\?[\w=&%+.-]*)?$/

function partsOf(url: string): Pick<URL, 'protocol' | 'host' | 'pathname' | 'search'> {
  const found = PLAIN_URL.exec(url) as [string, string, string, string, string | undefined] | null
  return found ? { protocol: found[1], host: found[2], pathname: found[3], search: found[4] ?? '' } : new URL(url)
}

function recordOf(headers: Headers & { toJSON?(): Record<string, string> }, host: string): RequestHeaders {
  // Bun makes this far more quickly than it goes through the entries.
  const record = headers.toJSON?.() ?? {}
  if (!headers.toJSON) {
    // And Deno this than an iterator.
    headers.forEach((value, name) => {
      record[name] = value
    })
  }
  record.host ??= host
  return record
}

/** A body that says that it is no longer than this is asked for whole, which spares the runtime a stream. */
const MOST_AT_ONCE = 64 * 1024

/** One request of a fetch runtime, and its response. */
export class FetchConnection implements Connection {
  readonly request: EndpointRequest
  private reader: ReadableStreamDefaultReader<Uint8Array> | undefined = undefined
  private listeners: (() => void)[] | undefined = undefined

  constructor(
    private readonly native: Request,
    private readonly surroundings: Surroundings | undefined,
    private readonly findAddress: FindAddress,
  ) {
    const { protocol, host, pathname: path, search } = partsOf(native.url)
    const originalUrl = surroundings?.incoming?.url
    this.request = {
      verb: native.method,
      path,
      basePath: typeof originalUrl === 'string' ? prefixOf(originalUrl, path) : '',
      mayBeNested: typeof originalUrl !== 'string',
      query: search.slice(1),
      headers: recordOf(native.headers, host),
      isSecure: protocol === 'https:',
      native,
      parsedBody: native.bodyUsed ? { value: undefined } : undefined,
      connection: this,
    }
  }

  get address(): string | undefined {
    return this.findAddress(this.native, this.surroundings) ?? undefined
  }

  readBody(sink: BodySink): void {
    const abort = () => sink.abort()
    if (this.isBodySmall) {
      const feed = (buffer: ArrayBuffer) => sink.write(new Uint8Array(buffer)) && sink.end()
      return void this.native.arrayBuffer().then(feed, abort)
    }
    this.reader = this.native.body?.getReader()
    this.watch(abort)
    this.feed(sink).catch(abort)
  }

  /** Only a server holds a body to its stated length. A `Request` that was made by hand may say anything. */
  private get isBodySmall(): boolean {
    const { surroundings, request } = this
    const isServed =
      typeof surroundings === 'object' && ('requestIP' in Object(surroundings) || 'remoteAddr' in Object(surroundings))
    const { 'content-length': length, 'transfer-encoding': chunked } = request.headers
    return isServed && chunked === undefined && Number(length) <= MOST_AT_ONCE
  }

  private async feed(sink: BodySink): Promise<void> {
    for (let step = await this.reader?.read(); step && !step.done; step = await this.reader?.read()) {
      if (!sink.write(step.value)) return
    }
    sink.end()
  }

  onDisconnect(listener: () => void): void {
    // A call that waits has a timeout of its own. Bun would cut it after ten seconds.
    if (this.surroundings?.requestIP) this.surroundings.timeout?.(this.native, 0)
    this.watch(continuation(listener))
  }

  private watch(listener: () => void): void {
    const { signal } = this.native
    if (signal.aborted) listener()
    else signal.addEventListener('abort', listener)
    this.listeners = [...(this.listeners ?? []), listener]
  }

  private release(): void {
    // Let go of, not cancelled: some runtimes would cut the connection before the caller has read the refusal.
    try {
      this.reader?.releaseLock()
    } catch {
      // Cloudflare Workers refuse that while a read is waiting, as on a body that has stalled.
    }
    for (const listener of this.listeners?.splice(0) ?? []) this.native.signal.removeEventListener('abort', listener)
  }

  toResponse({ status, headers: given, body }: EndpointResponse): Response {
    const isHead = this.request.verb === 'HEAD'
    const init = { status, headers: headersInit(isHead ? withLength(given, body) : given) }
    if (isStreamed(body) && !isHead) {
      return new Response(ofLength(this.toStream(body[Symbol.asyncIterator]()), given['content-length']), init)
    }
    this.release()
    if (isHead) discard(body).catch(asRefusal)
    return new Response(isHead ? null : (body as BodyInit | undefined), init)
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

/** A record would join a header's values, which cookies do not survive. */
function headersInit(headers: Readonly<ResponseHeaders>): HeadersInit {
  for (const name in headers) {
    if (typeof headers[name] === 'string') continue
    return Object.entries(headers).flatMap(([key, values]) =>
      [values].flat().map((value): [string, string] => [key, value]),
    )
  }
  return headers as Record<string, string>
}
