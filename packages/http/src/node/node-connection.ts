import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from 'node:http'
import type { RequestHeaders } from '@methodbox/core'
import {
  type BodySink,
  type Connection,
  type EndpointRequest,
  type EndpointResponse,
  isStreamed,
  type ParsedBody,
} from '../endpoint.js'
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

/** All that a host on Node's request and response needs: `endpoint.handle(connection.request, connection.send)`. */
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
    const headers = req.headers as RequestHeaders
    const url = targetOf(facts.url ?? req.url ?? '/')
    const mark = url.indexOf('?')
    const path = mark < 0 ? url : url.slice(0, mark)
    const length = headers['content-length']
    const isOpenEnded = length === undefined && (headers['transfer-encoding'] !== undefined || req.httpVersionMajor > 1)
    const bodyLength = isOpenEnded ? Number.POSITIVE_INFINITY : Number(length ?? 0)
    const parsedBody: ParsedBody | undefined =
      bodyLength > 0 && req.readableEnded ? { value: facts.body, text: facts.bodyText } : undefined
    this.unread = parsedBody ? 0 : bodyLength
    this.request = {
      verb: req.method ?? 'GET',
      path,
      basePath: facts.originalUrl === undefined || facts.originalUrl === url ? '' : prefixOf(facts.originalUrl, path),
      query: mark < 0 ? '' : url.slice(mark + 1),
      headers,
      isSecure: 'encrypted' in req.socket,
      native: facts.native ?? req,
      parsedBody,
      connection: this,
    }
  }

  readBody(sink: BodySink): void {
    const { req } = this
    if (this.unread === 0) return void sink.end()
    if (req.destroyed) return void sink.abort()
    // With a known length the last chunk is the end, and a body of one chunk needs no other listener.
    let hearsEnd = false
    const hearEnd = () => {
      hearsEnd = true
      req.on('end', () => sink.end())
    }
    if (this.unread === Number.POSITIVE_INFINITY) hearEnd()
    req.on('data', (chunk: Buffer | string) => {
      const bytes = typeof chunk === 'string' ? Buffer.from(chunk, req.readableEncoding ?? 'utf8') : chunk
      this.unread -= bytes.length
      if (!sink.write(bytes)) return
      if (this.unread <= 0) sink.end()
      else if (!hearsEnd) hearEnd()
    })
    if (req.isPaused()) req.resume()
    this.onDisconnect(() => sink.abort())
  }

  onDisconnect(listener: () => void): void {
    watchForDisconnect(this.req, this.res, listener)
  }

  /** Whether the response can be handed to a framework as a plain body. If not, it has to go through `send`. */
  isPlain({ body }: EndpointResponse): boolean {
    return !isStreamed(body) && !this.isBodyPending
  }

  private get isBodyPending(): boolean {
    return this.unread > 0 && !this.req.complete && !this.req.destroyed
  }

  /** Writes the response. A second one is dropped. */
  readonly send = (response: EndpointResponse): void => {
    const { res } = this
    const { status, body } = response
    if (res.headersSent || (isStreamed(body) && this.req.method === 'HEAD')) {
      if (isStreamed(body)) void body[Symbol.asyncIterator]().return?.()
      if (!res.headersSent) res.writeHead(status, this.headersOf(response)).end()
      return
    }
    const headers = this.headersOf(response)
    if (isStreamed(body)) return void writeStream(body, res.writeHead(status, headers), this)
    if (status !== 204 && status !== 304) headers['content-length'] = `${Buffer.byteLength(body ?? '')}`
    if (!this.isBodyPending) return void res.writeHead(status, headers).end(body)
    if (status === 408 && this.req.httpVersionMajor === 1) {
      return void res.writeHead(status, { ...headers, connection: 'close' }).end(body)
    }
    res.writeHead(status, headers).write(body ?? '')
    this.linger()
  }

  /** The response's headers. Cookies and `Vary` add to those that middleware has set. */
  headersOf({ headers }: EndpointResponse): OutgoingHttpHeaders {
    const merged: OutgoingHttpHeaders = {}
    for (const name in headers) {
      const earlier = name === 'set-cookie' || name === 'vary' ? this.res.getHeader(name) : undefined
      merged[name] = earlier === undefined ? headers[name] : [earlier, headers[name]].flat().map(String)
    }
    return merged
  }

  /** The caller has the whole response by its length. It ends once they have stopped sending, or have had their time. */
  private linger(): void {
    const { req, res } = this
    const timer = setTimeout(() => req.destroy(), LINGER_MS)
    const finish = () => {
      clearTimeout(timer)
      if (!res.writableEnded) res.end()
    }
    req.on('end', finish).on('close', finish).resume()
  }
}

/** A request target as a path and a query, with any raw bytes escaped, since Node has read those as Latin-1. */
function targetOf(url: string): string {
  const target = url[0] === '/' ? url : url.replace(/^[a-z]+:\/\/[^/?]*\/?/i, '/')
  return RAW_BYTE.test(target)
    ? target.replace(/[\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16)}`)
    : target
}

const RAW_BYTE = /[\x80-\xff]/

function prefixOf(originalUrl: string, path: string): string {
  const whole = targetOf(originalUrl).split('?', 1)[0] ?? ''
  return whole.endsWith(path) ? whole.slice(0, -path.length) : path === '/' ? whole : ''
}
