import type { Exchange } from '@methodbox/core'
import { type CallError, localizeError } from '@methodbox/errors'
import type { EndpointResponse } from './endpoint.js'

const JSON_HEADERS = Object.freeze({ 'content-type': 'application/json' })
const PROBLEM_HEADERS = Object.freeze({ 'content-type': 'application/problem+json' })
const NO_HEADERS = Object.freeze({})

/** JSON text as a response, or 204 if there is none. */
export function jsonResponse(json: string | undefined, exchange: Exchange, status = 200): EndpointResponse {
  if (json === undefined) return { status: 204, headers: exchange.responseHeaders(NO_HEADERS), body: undefined }
  return { status, headers: exchange.responseHeaders(JSON_HEADERS), body: json }
}

/** An error as an RFC 9457 problem. One that a call has given is in the caller's language already. */
export function problemResponse(error: CallError, exchange: Exchange): EndpointResponse {
  const status = statusOf(error)
  const headers = exchange.responseHeaders(PROBLEM_HEADERS)
  // HTTP demands that a 401 names a scheme.
  return {
    status,
    headers: status === 401 ? { 'www-authenticate': 'Bearer', ...headers } : headers,
    body: problemJson(error),
  }
}

/** The response to a request that is refused before any call. */
export function refusalResponse(error: CallError, exchange: Exchange): EndpointResponse {
  return problemResponse(localizeError(error, exchange.locale), exchange)
}

export function problemJson(error: CallError): string {
  const { code, message: detail, issues, data } = error
  const status = statusOf(error)
  const title = TITLES[status] ?? (status < 500 ? 'Client Error' : 'Server Error')
  return JSON.stringify({ status, title, code, detail, issues, data })
}

/** A failure must not pass for a success or a redirect. */
const statusOf = ({ status }: CallError) => (Number.isInteger(status) && status >= 400 && status <= 599 ? status : 500)

const TITLES: Readonly<Record<number, string>> = {
  400: 'Bad Request',
  401: 'Unauthorized',
  402: 'Payment Required',
  403: 'Forbidden',
  404: 'Not Found',
  405: 'Method Not Allowed',
  408: 'Request Timeout',
  409: 'Conflict',
  410: 'Gone',
  412: 'Precondition Failed',
  413: 'Content Too Large',
  415: 'Unsupported Media Type',
  422: 'Unprocessable Content',
  423: 'Locked',
  429: 'Too Many Requests',
  499: 'Client Closed Request',
  500: 'Internal Server Error',
  501: 'Not Implemented',
  502: 'Bad Gateway',
  503: 'Service Unavailable',
  504: 'Gateway Timeout',
}
