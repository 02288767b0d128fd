import type { Exchange, Model } from '@methodbox/core'
import { CallError } from '@methodbox/errors'
import type { Endpoint, EndpointRequest } from './endpoint.js'
import { type OpenApiDocument, type OpenApiOptions, openApi } from './openapi/openapi.js'
import { type ReaderOptions, RequestReader } from './read/request-reader.js'
import { refusalResponse } from './response.js'
import { answerCall } from './routes/answer-call.js'
import { ParamsReader } from './routes/params-reader.js'
import { byName, type Match, Router } from './routes/router.js'
import { type DescribeOption, serveDocument } from './served-document.js'

export interface HttpOptions extends ReaderOptions, Pick<OpenApiOptions, 'securitySchemes' | 'servers'> {
  /** Who may read `/openapi.json`: those whom the model's `auth` admits (the default), everyone, or no one. */
  readonly describe?: DescribeOption | undefined
  /** How long a stream may be idle before a comment is sent to keep it open. The default is 5,000. */
  readonly keepAliveMs?: number | undefined
}

/** Plain HTTP: `POST /<method>` with JSON, `GET /<method>?…` for readonly methods, and each method's `route`. */
export function httpRoutes(api: Model, options: HttpOptions = {}): Endpoint {
  // Bun cuts a connection that is idle for ten seconds.
  const { describe, securitySchemes, servers, forms, keepAliveMs = 5000 } = options
  if (!(keepAliveMs >= 1 && keepAliveMs < 2 ** 31)) throw new TypeError('keepAliveMs must be a number of milliseconds.')
  const reader = new RequestReader(options, api)
  const paramsReader = new ParamsReader(reader)
  const router = new Router(api.methods)
  const site = { api, keepAliveMs }
  let written: OpenApiDocument | undefined
  const document = serveDocument(api, 'openapi.json', describe, ({ path: url = '/' }) => {
    written ??= openApi(api, { securitySchemes, forms })
    return { ...written, servers: servers ?? [{ url }] }
  })

  function find(request: EndpointRequest): readonly Match[] | undefined {
    const matches = router.find(request.path)
    if (!document || request.path !== '/openapi.json' || matches?.some(({ variables }) => !variables)) return matches
    return [byName(document(request)), ...(matches ?? [])]
  }

  return {
    handle(request, respond) {
      const matches = find(request)
      if (!matches) return false
      const exchange = reader.exchange(request)
      const { verb } = request
      const match = matches.find(({ verbs }) => verbs.includes(verb))
      if (!match) {
        const verbs = verbsOf(matches)
        respond(reader.preflight(request, exchange, verbs) ?? refusalResponse(wrongVerb(verbs, exchange), exchange))
        return true
      }
      // By this a client in a browser learns that a redirect has made a GET of its POST.
      if (verb === 'GET' || verb === 'HEAD') exchange.setHeader('allow', verbsOf(matches))
      paramsReader.read(request, match, exchange, (refusal, params, runOptions) => {
        if (refusal) respond(refusalResponse(refusal, exchange))
        else answerCall(match.method, params, runOptions, request, respond, site)
      })
      return true
    },
  }
}

function verbsOf(matches: readonly Match[]): string {
  const only = matches.length === 1 ? matches[0]?.verbs : undefined
  return (only ?? [...new Set(matches.flatMap(({ verbs }) => verbs))]).join(', ')
}

function wrongVerb(verbs: string, exchange: Exchange): CallError {
  exchange.setHeader('allow', verbs)
  const hint = verbs === 'POST' ? ' GET is for methods that are declared readonly.' : ''
  return new CallError('method_not_allowed', { detail: `Use ${verbs}.${hint}` })
}
