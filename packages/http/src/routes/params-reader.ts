import { continuation, type Exchange, type Method } from '@methodbox/core'
import type { CallError } from '@methodbox/errors'
import { view } from '@methodbox/value'
import type { EndpointRequest } from '../endpoint.js'
import { BodyParser, lostToMiddleware, NOTHING } from '../read/body-parser.js'
import { EMPTY } from '../read/collect-bytes.js'
import { isUpload, parseContentType } from '../read/content-type.js'
import { joinParams, type Params } from '../read/join-params.js'
import { parseQuery } from '../read/parse-query.js'
import { parseUpload } from '../read/parse-upload.js'
import type { Received, RequestReader } from '../read/request-reader.js'
import type { Match } from './router.js'

export type RunOptions = Parameters<Method['run']>[1] & { readonly exchange: Exchange }

/** Gets a refusal, or else all that a method is to be run with. */
type Ready = (refusal: CallError | undefined, params: unknown, options: RunOptions) => void

/** Reads a call's params from wherever its request has them: the path, the query, JSON, a form or an upload. */
export class ParamsReader {
  private readonly parser: BodyParser

  constructor(private readonly reader: RequestReader) {
    this.parser = new BodyParser(reader.limits, true)
  }

  read(request: EndpointRequest, match: Match, exchange: Exchange, ready: Ready): void {
    const { reader } = this
    const { method, variables } = match
    const type = request.headers['content-type']
    const isQuery = request.verb === 'GET' || request.verb === 'HEAD'
    /** What it throws, the reader passes back as a refusal. */
    const begin = (params: Params, rawBody?: Uint8Array) => {
      const { value, fromText } = variables ? this.joined(request, variables, params) : params
      ready(undefined, value, { exchange, fromText, rawBody })
    }
    const refuse = (refusal: CallError) => ready(refusal, undefined, { exchange })
    const received: Received = (refusal, payload) => (refusal ? refuse(refusal) : begin(payload))
    if (isQuery && request.query === '' && !method.metadata.rawBody) {
      continuation(ready)(undefined, variables ?? {}, { exchange, fromText: true })
    } else if (isQuery) {
      reader.readQuery(request, (refusal, payload) => {
        if (refusal) return refuse(refusal)
        const { value, fromText } = this.fromQuery(payload, variables)
        ready(undefined, value, { exchange, fromText, rawBody: method.metadata.rawBody ? EMPTY : undefined })
      })
    } else if (method.metadata.rawBody) {
      reader.readBytes(request, (refusal, bytes, sent) => {
        if (refusal) return refuse(refusal)
        if (!sent) throw lostToMiddleware()
        const parsed = parseContentType(type)
        begin(
          parsed.format === 'json' || parsed.format === 'form' ? this.parser.fromBytes(bytes, parsed) : NOTHING,
          sent,
        )
      })
    } else if (isUpload(type) && method.takesFiles?.()) {
      // A request that is refused anyway must not get as far as a guard, which may count it or have effects.
      if (reader.isForeign(request.headers))
        return void reader.readBytes(request, (refusal) => refusal && refuse(refusal))
      // An `around` that tries again asks again, and a body comes only once.
      let reading: Promise<Params> | undefined
      const readParams = () => (reading ??= this.readUpload(request, type, match))
      continuation(ready)(undefined, undefined, { exchange, readParams })
    } else reader.readBody(request, received)
  }

  /** `$params` holds params as JSON, which unlike a query can say null, an empty list and the text "1". */
  private fromQuery(query: Params, variables: object | undefined): Params {
    if (!variables && typeof Object(query.value).$params !== 'string') return query
    const { $params, ...texts } = Object(query.value)
    return typeof $params === 'string'
      ? joinParams([variables, texts], this.parser.fromJson($params))
      : joinParams([variables, query.value], NOTHING)
  }

  private joined(request: EndpointRequest, variables: object, body: Params): Params {
    return joinParams([variables, parseQuery(request.query, this.reader.limits.depth)], body)
  }

  private async readUpload(request: EndpointRequest, type: string, { method, variables }: Match): Promise<Params> {
    const { limits } = this.reader
    const bytes = await new Promise<Uint8Array>((resolve, reject) => {
      this.reader.readBytes(request, (refusal, read) => (refusal ? reject(refusal) : resolve(read)), limits.uploadBytes)
    })
    const params = await parseUpload(
      bytes,
      type,
      limits,
      (text) => this.parser.fromJson(text).value,
      view(method.metadata.params),
    )
    return variables ? this.joined(request, variables, params) : params
  }
}
