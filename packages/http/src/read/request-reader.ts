import { continuation, Exchange, type Model, type RequestHeaders } from '@methodbox/core'
import { CallError } from '@methodbox/errors'
import { addressOf, checkHops } from '../address.js'
import type { EndpointRequest, EndpointResponse, ParsedBody } from '../endpoint.js'
import { HttpExchange } from '../http-exchange.js'
import { type Limits, resolveLimits } from '../limits.js'
import { type CorsOptions, Origins } from '../origins.js'
import { jsonResponse } from '../response.js'
import { type BodyChunks, ChunkQueue } from './body-chunks.js'
import { BodyParser, lostToMiddleware, NOTHING, type Payload } from './body-parser.js'
import { collectBytes, EMPTY, roomFor } from './collect-bytes.js'
import { type ContentType, needsNoPreflight, parseContentType } from './content-type.js'
import { decodeText } from './decode-text.js'
import { acceptedCodings, codingOf, decompress, parseContentEncoding } from './decompress.js'
import { parseQuery } from './parse-query.js'
import { asRefusal, tooLarge } from './refusals.js'

/** The options that every protocol over HTTP has. */
export interface ReaderOptions {
  readonly limits?: Partial<Limits> | undefined
  /** Lets pages of other origins call, and answers their preflights. */
  readonly cors?: CorsOptions | undefined
  /** Admits URL-encoded bodies, which are converted like a query. */
  readonly forms?: boolean | undefined
  /** How many proxies stand in front of this server. `ctx.address` is then what they say, in `X-Forwarded-For`. */
  readonly trustProxy?: number | undefined
}

/** Gets a refusal, still in English, or else the payload. */
export type Received = (refusal: CallError | undefined, payload: Payload) => void

/** Gets a refusal, or else a body: decompressed, and also as it was `sent` unless middleware has lost that. */
export type ReceivedBytes = (refusal: CallError | undefined, bytes: Uint8Array, sent: Uint8Array | undefined) => void

/** The one way that protocols read requests, so that encodings, limits and the rules for other sites hold for all. */
export class RequestReader {
  readonly limits: Limits
  private readonly origins: Origins
  private readonly forms: boolean
  private readonly hops: number
  private readonly parser: BodyParser

  /** The model is told if a function in `cors` fails. Without one, the console is. */
  constructor({ limits, cors, forms = false, trustProxy }: ReaderOptions = {}, model?: Pick<Model, 'report'>) {
    this.limits = resolveLimits(limits)
    this.origins = new Origins(cors, (error, headers) =>
      model?.report
        ? model.report(error, 'origins', new Exchange(headers))
        : asRefusal(new Error('`origins` failed.', { cause: error })),
    )
    this.forms = forms
    this.hops = checkHops(trustProxy)
    this.parser = new BodyParser(this.limits, forms)
  }

  /** The exchange for a request's calls and its response, with the CORS headers set. */
  exchange(request: EndpointRequest): Exchange {
    const { headers } = request
    const exchange = new HttpExchange(request, this.hops)
    this.origins.grant(exchange)
    if (codingOf(headers['content-encoding']) === null) exchange.setHeader('accept-encoding', acceptedCodings())
    return exchange
  }

  /** The response to a CORS preflight, if the request is one. `verbs` is a list such as `GET, POST`. */
  preflight(request: EndpointRequest, exchange: Exchange, verbs: string): EndpointResponse | undefined {
    const isAnswered = request.verb === 'OPTIONS' && this.origins.answersPreflight(exchange, verbs)
    return isAnswered ? jsonResponse(undefined, exchange) : undefined
  }

  /** Whether these are the headers of a page on another site that `cors` does not list, or does not trust with cookies. */
  isForeign(headers: RequestHeaders): boolean {
    return this.origins.isForeign(headers)
  }

  /** The caller's IP address, given that of the other end of the connection. */
  addressOf(peer: string | undefined, headers: RequestHeaders): string | undefined {
    return addressOf(peer, headers, this.hops)
  }

  readQuery(request: EndpointRequest, received: Received): void {
    // In a scope of its own, so that a store that the call enters does not pass to the connection's next request.
    continuation(deliver)(received, () => ({ value: parseQuery(request.query, this.limits.depth), fromText: true }))
  }

  /** Reads a body of JSON, or a form where those are on. */
  readBody(request: EndpointRequest, received: Received): void {
    const { headers, parsedBody } = request
    const { limits, parser } = this
    const type = parseContentType(headers['content-type'])
    const refusal = type.format === 'json' ? undefined : this.refusalOf(type, headers)
    if (refusal) received(refusal, NOTHING)
    else if (parsedBody) {
      continuation(deliver)(received, () => {
        roomFor(request, limits.bodyBytes)
        return headers['content-length'] === '0' ? NOTHING : parser.fromMiddleware(parsedBody, type)
      })
    } else {
      collectBytes(request, limits.bodyBytes, limits, (error, bytes) => {
        if (error) received(error, NOTHING)
        else deliver(received, () => parser.fromBytes(bytes, type))
      })
    }
  }

  /** Reads a body of any type, which is the protocol's to check. `limit` takes the place of `bodyBytes`. */
  readBytes(request: EndpointRequest, received: ReceivedBytes, limit = this.limits.bodyBytes): void {
    const { headers, parsedBody } = request
    const guarded = (read: () => readonly [Uint8Array, Uint8Array | undefined]) => {
      try {
        received(undefined, ...read())
      } catch (error) {
        received(asRefusal(error), EMPTY, undefined)
      }
    }
    if (needsNoPreflight(headers['content-type']) && this.origins.isForeign(headers)) {
      received(this.fromAnotherSite(headers), EMPTY, undefined)
    } else if (parsedBody) continuation(guarded)(() => keptBytes(request, parsedBody, limit))
    else {
      collectBytes(request, limit, this.limits, (error, bytes, sent) =>
        error ? received(error, EMPTY, undefined) : guarded(() => [bytes, sent]),
      )
    }
  }

  /** Reads a body as it comes, for a protocol that answers before the caller has said all. It may not be compressed. */
  readChunks(request: EndpointRequest): BodyChunks {
    const { headers, parsedBody, connection } = request
    const queue = new ChunkQueue(this.limits)
    try {
      if (needsNoPreflight(headers['content-type']) && this.isForeign(headers)) throw this.fromAnotherSite(headers)
      if (codingOf(headers['content-encoding']) !== undefined) {
        throw new CallError('unsupported_media_type', { detail: 'It may have no content-encoding.' })
      }
      if (parsedBody) {
        queue.write(keptBytes(request, parsedBody, this.limits.bodyBytes)[0])
        queue.end()
      } else connection.readBody(queue)
    } catch (error) {
      queue.stop(asRefusal(error))
    }
    return queue
  }

  /** Undoes a coding such as `gzip` on one part of a request, within `bodyBytes`. It rejects with a refusal. */
  async decompress(bytes: Uint8Array, coding: string): Promise<Uint8Array> {
    const { bodyBytes } = this.limits
    const compression = parseContentEncoding(coding)
    if (compression) return decompress(bytes, compression, bodyBytes)
    if (bytes.length > bodyBytes) throw tooLarge(bodyBytes)
    return bytes
  }

  /** One message of a socket or another transport, as JSON. Throws a refusal. */
  readMessage(message: string | Uint8Array): Payload {
    const { bodyBytes } = this.limits
    // A UTF-16 unit takes at most three bytes, so most texts need not be measured.
    const size =
      typeof message === 'string' && message.length * 3 > bodyBytes ? new Blob([message]).size : message.length
    if (size > bodyBytes) throw tooLarge(bodyBytes)
    return this.parser.fromJson(typeof message === 'string' ? message : decodeText(message))
  }

  /** A browser sends a form, or a POST with no type, to any site without asking. JSON it sends only after a preflight. */
  private refusalOf({ format }: ContentType, headers: RequestHeaders): CallError | undefined {
    if (format === 'other' || (format === 'form' && !this.forms)) return this.parser.wrongType()
    if (!this.origins.isForeign(headers)) return undefined
    return format === 'none' && !this.origins.isListed(headers)
      ? this.parser.wrongType()
      : this.fromAnotherSite(headers)
  }

  private fromAnotherSite(headers: RequestHeaders): CallError {
    const detail = this.origins.isListed(headers)
      ? 'From another site, only JSON may come with cookies, unless `cors` has `credentials`.'
      : 'A form from another site is taken only if `cors` lists its origin.'
    return new CallError('forbidden', { detail })
  }
}

/** The bytes of a body that middleware has read. Parsed JSON can be written again, but not as it was sent. */
function keptBytes(request: EndpointRequest, { value, text, bytes: kept }: ParsedBody, limit: number) {
  roomFor(request, limit)
  const isJson = parseContentType(request.headers['content-type']).format === 'json'
  const written = text ?? (typeof value === 'string' ? value : undefined)
  const sent = value instanceof Uint8Array ? value : (kept ?? (written === undefined ? undefined : utf8(written)))
  const bytes = sent ?? (isJson && value !== undefined ? utf8(JSON.stringify(value)) : undefined)
  if (!bytes) throw lostToMiddleware()
  if (bytes.length > limit) throw tooLarge(limit)
  return [bytes, sent] as const
}

const utf8 = (text: string) => new TextEncoder().encode(text)

/** If `received` fails on the payload, it is given that failure, so that the request still gets an answer. */
function deliver(received: Received, read: () => Payload): void {
  try {
    received(undefined, read())
  } catch (error) {
    received(asRefusal(error), NOTHING)
  }
}
