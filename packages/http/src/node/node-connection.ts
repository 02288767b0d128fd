import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from 'node:http'
import { continuation, Exchange, type RequestHeaders } from '@methodbox/core'
import { PRIVATE } from '../caching.js'
import {
  type BodySink,
  type Connection,
  discard,
  type EndpointRequest,
  type EndpointResponse,
  isStreamed,
  type ParsedBody,
} from '../endpoint.js'
import { asRefusal } from '../read/refusals.js'
import { prefixOf, targetOf } from '../request-target.js'
import { refusalResponse } from '../response.js'
import { watchForDisconnect } from './disconnect.js'
import { writeStream } from './write-stream.js'

/** What a framework knows of a request that Node does not. */
export interface FrameworkFacts {
  /** For `ctx.native`. The default is Node's request. */
  readonly native?: unknown
  /** The URL from here on, if `req.url` still has the mount prefix. */
  readonly url?: string | undefined
  /** The URL as it came, from which the mount prefix is worked out. */
  readonly originalUrl?: string | undefined
  /** What a body parser has made of the body. It counts only if the body has in fact been read. */
  readonly body?: unknown
  /** The text that the parser read. */
  readonly bodyText?: string | undefined
}

/** How long the rest of a refused body is read and thrown away. Closing on unread data would reset the connection. */
const LINGER_MS = 5000

const NO_FACTS: FrameworkFacts = {}

/** The event that `serve` emits on a response once it wants streams to end. */
export const SHUTDOWN = Symbol.for('methodbox.shutdown')

/** All that a host on Node's request and response needs: `endpoint.handle(connection.request, connection.send)`. */
// Loggers wrap their methods and serverless shims imitate them, so nothing here chains calls or counts on a socket.
export class NodeConnection implements Connection {
  readonly request: EndpointRequest
  /** How much of the body has yet to come. Infinite if only its end will tell. */
  private unread: number

  constructor(
    private readonly req: IncomingMessage,
    private readonly res: ServerResponse,
    facts: FrameworkFacts = NO_FACTS,
  ) {
    // Only `set-cookie`, which no request has, would be a list.
    const headers = (req.httpVersionMajor > 1 ? withHost(req.headers) : req.headers) as RequestHeaders
    const url = targetOf(facts.url ?? req.url ?? '/')
    const mark = url.indexOf('?')
    const path = mark < 0 ? url : url.slice(0, mark)
    const length = headers['content-length']
    const isOpenEnded = length === undefined && (headers['transfer-encoding'] !== undefined || req.httpVersionMajor > 1)
    const bodyLength = isOpenEnded ? Number.POSITIVE_INFINITY : Number(length ?? 0)
    const parsedBody: ParsedBody | undefined =
      req.readableEnded && (bodyLength > 0 || req.readableDidRead)
        ? { value: facts.body, text: facts.bodyText, bytes: keptBytes(req) }
        : undefined
    this.unread = parsedBody ? 0 : bodyLength
    this.request = {
      verb: req.method ?? 'GET',
      path,
      basePath: facts.originalUrl === undefined || facts.originalUrl === url ? '' : prefixOf(facts.originalUrl, path),
      query: mark < 0 ? '' : url.slice(mark + 1),
      headers,
      isSecure: 'encrypted' in Object(req.socket),
      native: facts.native ?? req,
      parsedBody,
      connection: this,
    }
  }

  readBody(sink: BodySink): void {
    const { req } = this
    // A shim may have a body and no header that tells of it, so only a length of 0 is taken at its word.
    if (req.readableEnded || req.headers['content-length'] === '0') return void sink.end()
    if (req.destroyed) return void sink.abort()
    // An HTTP/2 stream that has been reset ends like any other.
    const end = () => (req.aborted ? sink.abort() : sink.end())
    // A body that has come whole, in one chunk, needs no other listener.
    let hearsEnd = false
    const hearEnd = () => {
      hearsEnd = true
      req.on('end', end)
    }
    if (!(this.unread > 0 && this.unread < Number.POSITIVE_INFINITY) || req.complete) hearEnd()
    req.on('data', (chunk: Buffer | string) => {
      const bytes = typeof chunk === 'string' ? Buffer.from(chunk, req.readableEncoding ?? 'utf8') : chunk
      this.unread -= bytes.length
      if (!sink.write(bytes) || hearsEnd) return
      if (this.unread === 0) end()
      else hearEnd()
    })
    if (req.isPaused()) req.resume()
    watchForDisconnect(req, this.res, () => sink.abort())
  }

  onDisconnect(listener: () => void): void {
    watchForDisconnect(this.req, this.res, continuation(listener))
  }

  onShutdown(listener: () => void): void {
    this.res.once(SHUTDOWN, continuation(listener))
  }

  get address(): string | undefined {
    return this.req.socket?.remoteAddress
  }

  /** In HTTP/1.1 a caller has to say that it reads them. */
  get sendsTrailers(): boolean {
    const { httpVersionMajor, httpVersion, headers } = this.req
    return httpVersionMajor > 1 || (httpVersion === '1.1' && /\btrailers\b/i.test(`${headers.te}`))
  }

  /** Whether the response can be handed to a framework as a plain body. If not, it has to go through `send`. */
  isPlain({ body, trailers }: EndpointResponse): boolean {
    return !isStreamed(body) && !trailers && !this.isBodyPending
  }

  private get isBodyPending(): boolean {
    return this.unread > 0 && !this.req.complete && !this.req.destroyed
  }

  /** Writes the response. A second one is dropped. It does not throw. */
  readonly send = (response: EndpointResponse): void => {
    try {
      this.write(response)
    } catch (error) {
      discard(response.body).catch(asRefusal)
      this.fail(error)
    }
  }

  private write(response: EndpointResponse): void {
    const { req, res } = this
    const { status, body } = response
    if (res.headersSent || res.writableEnded) return void discard(body).catch(asRefusal)
    const headers = this.headersOf(response)
    const trailers = response.trailers && this.sendsTrailers ? response.trailers : undefined
    if (isStreamed(body)) {
      res.writeHead(status, headers)
      if (req.method !== 'HEAD') return void writeStream(body, res, this, trailers).catch(asRefusal)
      discard(body).catch(asRefusal)
      return void res.end()
    }
    if (trailers) {
      // With no length, since HTTP/1.1 has trailers only after chunks.
      res.writeHead(status, headers)
      res.addTrailers(trailers())
      res.end(body)
      return void req.resume()
    }
    if (status !== 204 && status !== 304) headers['content-length'] = `${Buffer.byteLength(body ?? '')}`
    const { isBodyPending } = this
    const hangsUp = isBodyPending && status === 408 && req.httpVersionMajor === 1
    if (hangsUp) headers.connection = 'close'
    res.writeHead(status, headers)
    if (!isBodyPending || hangsUp) return void res.end(body)
    res.write(body ?? '')
    this.linger()
  }

  /** A hook that middleware has put on the response has thrown, or a header is not valid. */
  private fail(error: unknown): void {
    const { res } = this
    const refusal = asRefusal(new Error('The response could not be written.', { cause: error }))
    try {
      if (res.headersSent) res.destroy()
      else this.write(refusalResponse(refusal, new Exchange(this.request.headers)))
    } catch {
      res.destroy?.()
    }
  }

  /** The response's headers. Cookies and `Vary` add to those that middleware has set, and its caching goes before our default. */
  headersOf({ headers }: EndpointResponse): OutgoingHttpHeaders {
    const merged: OutgoingHttpHeaders = {}
    for (const name in headers) {
      if (name === 'cache-control' && headers[name] === PRIVATE && this.res.getHeader(name) !== undefined) continue
      const earlier = name === 'set-cookie' || name === 'vary' ? this.res.getHeader(name) : undefined
      merged[name] = earlier === undefined ? headers[name] : [earlier, headers[name]].flat().map(String)
    }
    return merged
  }

  /** The caller has the whole response by its length. It ends once they have stopped sending, or have had their time. */
  private linger(): void {
    const { req, res } = this
    const timer = setTimeout(
      continuation(() => req.destroy()),
      LINGER_MS,
    )
    const finish = continuation(() => {
      clearTimeout(timer)
      if (!res.writableEnded) res.end()
    })
    req.on('end', finish)
    req.on('close', finish)
    req.resume()
  }
}

/** HTTP/2 names the host in another way, and the rules for other sites go by it. */
const withHost = (headers: IncomingMessage['headers']) => ({ host: headers[':authority'], ...headers })

/** Where cloud functions put them, and where a parser's `verify` hook usually does. */
const keptBytes = (req: object) => ('rawBody' in req && req.rawBody instanceof Uint8Array ? req.rawBody : undefined)
