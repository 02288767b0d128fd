import type { CallError } from '@methodbox/errors'
import { unavailable } from './failures.js'
import { type HeadersOption, readHeaders } from './headers.js'

/** The options of `overHttp`. */
export interface HttpLinkOptions {
  /** Sent with every request. */
  readonly headers?: HeadersOption | undefined
  /** The default is the global one. */
  readonly fetch?: ((url: string, init: RequestInit) => Promise<Response>) | undefined
}

export async function post(
  url: string,
  body: string | undefined,
  signal: AbortSignal,
  { headers, fetch: send = fetch }: HttpLinkOptions,
): Promise<Response> {
  const all = { 'content-type': 'application/json', ...(await readHeaders(headers)) }
  return send(url, { method: 'POST', headers: all, body, signal })
}

export const contentType = (response: Response): string => response.headers.get('content-type') ?? ''

/** `response.text()` would put U+FFFD in a result that is not UTF-8, and say nothing. An error page may be anything. */
export const readText = async (response: Response): Promise<string> =>
  new TextDecoder('utf-8', { fatal: response.ok }).decode(await response.arrayBuffer())

/** For a response that is not the service's own, such as a proxy's error page. */
export function unexpected(response: Response, text: string): CallError {
  const said = `${response.status} ${contentType(response)} ${text.slice(0, 200)}`
  return unavailable(`Unexpected response: ${said.replace(/\s+/g, ' ')}`)
}
