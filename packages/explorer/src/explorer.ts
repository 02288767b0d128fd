import type { Endpoint, EndpointRequest, EndpointResponse } from '@methodbox/http'
import { FILES } from './files.js'
import { pageHtml } from './page-html.js'
import { securityPolicy } from './security-policy.js'

export interface ExplorerOptions {
  /** Where the OpenAPI document is. A relative URL starts from the page as a folder: `../api/openapi.json`. */
  readonly url: string
  /** Origins that the page may call besides its own and the document's, for a document that names other `servers`. */
  readonly origins?: readonly string[] | undefined
}

/** A page where a person reads the methods of a service and calls them. It loads nothing from anywhere else. */
export function explorer(options: ExplorerOptions): Endpoint {
  const { url, origins = [] }: Partial<ExplorerOptions> = options ?? {}
  if (typeof url !== 'string' || url.trim() === '') {
    throw new TypeError("explorer needs the URL of an OpenAPI document, as in explorer({ url: '/api/openapi.json' }).")
  }
  const page = textResponse(200, 'text/html', pageHtml(url), {
    'content-security-policy': securityPolicy(url, origins),
    'cache-control': 'no-cache',
  })

  function answer({ verb, query }: EndpointRequest): EndpointResponse {
    if (verb !== 'GET' && verb !== 'HEAD') return textResponse(405, 'text/plain', 'Use GET.', { allow: 'GET, HEAD' })
    const name = new URLSearchParams(query).get('file')
    if (name === null) return page
    const file = FILES.get(name)
    if (!file) return textResponse(404, 'text/plain', 'The explorer has no such file. Reload the page.')
    return textResponse(200, file.type, file.text, { 'cache-control': 'public, max-age=31536000, immutable' })
  }

  return {
    handle(request, respond) {
      if (request.path !== '/') return false
      respond(answer(request))
      return true
    },
  }
}

function textResponse(status: number, type: string, body: string, headers = {}): EndpointResponse {
  return {
    status,
    headers: { 'content-type': `${type}; charset=utf-8`, 'x-content-type-options': 'nosniff', ...headers },
    body,
  }
}
