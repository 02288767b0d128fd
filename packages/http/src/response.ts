import type { Exchange } from '@methodbox/core'
import { asSent, type CallError } from '@methodbox/errors'
import { neverKept } from './caching.js'
import type { EndpointResponse } from './endpoint.js'
import { titleOf } from './status-titles.js'

const JSON_HEADERS = Object.freeze({ 'content-type': 'application/json' })
const PROBLEM_HEADERS = Object.freeze({ 'content-type': 'application/problem+json' })
const NO_HEADERS = Object.freeze({})

/** JSON text as a response. With none it has no body, and 200 becomes 204. */
export function jsonResponse(json: string | undefined, exchange: Exchange, status = 200): EndpointResponse {
  if (json === undefined || status === 204 || status === 205) {
    return { status: status === 200 ? 204 : status, headers: exchange.responseHeaders(NO_HEADERS), body: undefined }
  }
  return { status, headers: exchange.responseHeaders(JSON_HEADERS), body: json }
}

/** An error as an RFC 9457 problem. One that a call has given is in the caller's language already. */
export function problemResponse(error: CallError, exchange: Exchange): EndpointResponse {
  const status = statusOf(error)
  // HTTP demands that a 401 names a scheme.
  if (status === 401 && !exchange.responseHeaders(NO_HEADERS)['www-authenticate']) {
    exchange.setHeader('www-authenticate', 'Bearer')
  }
  return { status, headers: neverKept(exchange.responseHeaders(PROBLEM_HEADERS)), body: problemJson(error) }
}

/** The response to a request that is refused before any call. */
export function refusalResponse(error: CallError, exchange: Exchange): EndpointResponse {
  return problemResponse(asSent(error, exchange.locale), exchange)
}

export function problemJson(error: CallError): string {
  const { code, message: detail, issues, data } = error
  const status = statusOf(error)
  return JSON.stringify({ status, title: titleOf(status), code, detail, issues, data })
}

/** A failure must not pass for a success or a redirect. */
const statusOf = ({ status }: CallError) => (Number.isInteger(status) && status >= 400 && status <= 599 ? status : 500)
