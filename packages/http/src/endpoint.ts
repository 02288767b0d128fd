import type { RequestHeaders, ResponseHeaders } from '@methodbox/core'

/** What a protocol makes and a host mounts: a neutral request in, a neutral response out. */
export interface Endpoint {
  /**
   * Returns false at once, with the body untouched, if the path is not its own. Otherwise it calls `respond`
   * exactly once, perhaps before it returns. A sync call is answered with no promise, hence the callback.
   */
  handle(request: EndpointRequest, respond: Respond): boolean
  /** Some of its callers speak only HTTP/2, so `serve` offers that too. */
  readonly wantsHttp2?: boolean | undefined
}

export type Respond = (response: EndpointResponse) => void

export interface EndpointRequest {
  /** Such as `POST`. */
  readonly verb: string
  /** The path below `basePath`, still percent-encoded. It begins with a slash. */
  readonly path: string
  /** Where the endpoint is mounted, such as `/api`; empty at the root. */
  readonly basePath: string
  /** Set where a router may have cut a prefix off the URL without telling the host, so `basePath` may lack it. */
  readonly mayBeNested?: boolean | undefined
  /** What follows the `?`, still percent-encoded. */
  readonly query: string
  readonly headers: RequestHeaders
  /** Whether it came to this server over TLS. */
  readonly isSecure: boolean
  /** The host's own request or context, for `ctx.native`. */
  readonly native: unknown
  /** Set if middleware has read the body already. */
  readonly parsedBody: ParsedBody | undefined
  readonly connection: Connection
}

/** What middleware has made of a body. */
export interface ParsedBody {
  /** Bytes that have been decompressed, text, or parsed data. Undefined if the middleware kept nothing. */
  readonly value: unknown
  /** The text that parsed data came from, if it is still known. */
  readonly text?: string | undefined
  /** The bytes as they were sent, if the middleware has kept those too. */
  readonly bytes?: Uint8Array | undefined
}

/** A host's side of one request. */
export interface Connection {
  /** Starts feeding the body, as it was sent, to the sink. */
  readBody(sink: BodySink): void
  /** Calls the listener if the caller leaves before the response is complete, or has left already. */
  onDisconnect(listener: () => void): void
  /** Calls the listener when the server, which is closing, wants a streamed response to end. Not every host can tell. */
  onShutdown?(listener: () => void): void
  /** The IP address at the other end, if the host knows it. It is read only if a call asks. */
  readonly address?: string | undefined
  /** Whether the `trailers` of a response would reach this caller. */
  readonly sendsTrailers?: boolean | undefined
}

export interface BodySink {
  /** Returns false once it wants no more. */
  write(chunk: Uint8Array): boolean
  end(): void
  /** The body was cut short. */
  abort(): void
}

export interface EndpointResponse {
  readonly status: number
  /** By lower-case name. The host adds the length of a body that is not an iterable. */
  readonly headers: Readonly<ResponseHeaders>
  /** A host reads an iterable only as fast as the caller does, and calls its `return` if the caller leaves. */
  readonly body?: string | Uint8Array | AsyncIterable<string | Uint8Array> | undefined
  /** Is asked once the body has ended, where the connection `sendsTrailers`. */
  readonly trailers?: (() => Readonly<ResponseHeaders>) | undefined
}

export function isStreamed(body: EndpointResponse['body']): body is AsyncIterable<string | Uint8Array> {
  return typeof body === 'object' && Symbol.asyncIterator in body
}

/** Ends a streamed body that will not be sent. */
export async function discard(body: EndpointResponse['body']): Promise<void> {
  if (isStreamed(body)) await body[Symbol.asyncIterator]().return?.()
}
