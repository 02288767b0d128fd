import type { CallError } from '@methodbox/errors'
import { ITEMS, serverError, unavailable, withHidden, wrongKind } from './failures.js'
import { readHeaders } from './headers.js'
import type { HttpLink, Place } from './link.js'
import { parseJson } from './parse-json.js'
import { contentType, type HttpLinkOptions, post, readText, unexpected, withResponse } from './post.js'
import { readEvents } from './read-events.js'

/** Plain HTTP: a POST to `<url>/<method>` for each call, and Server-Sent Events for a stream. */
export function overHttp(url: string | URL, options: HttpLinkOptions = {}): HttpLink {
  /** Reads the headers now, and gives the function that sends the request. */
  function prepare(name: string, body: string | FormData | undefined, signal: AbortSignal, mayCache?: boolean) {
    const reading = readHeaders(options.headers)
    const target = `${url}`.replace(/\/*(\?|$)/, `/${encodeURIComponent(name)}$1`)
    const whole = mayCache && body ? `${target}?$params=${encodeURIComponent(`${body}`)}` : target
    return async (lastEventId?: string) => {
      const { fetch: send = fetch } = options
      // A header holds bytes, so this is the id's UTF-8, as an EventSource sends it.
      const resumed = lastEventId && { 'last-event-id': String.fromCharCode(...new TextEncoder().encode(lastEventId)) }
      const headers = { ...(await reading), ...resumed }
      // A query of the URL's own would be taken for arguments.
      const isGet = mayCache && whole.length < LONGEST_URL && !target.includes('?')
      return isGet ? send(whole, { headers, signal }) : post(target, body, signal, headers, send)
    }
  }

  async function call(name: string, body: string | FormData | undefined, signal: AbortSignal, mayCache?: boolean) {
    const response = await prepare(name, body, signal, mayCache)()
    if (!isEvents(response)) return readResult(response)
    signal.addEventListener('abort', () => response.body?.cancel().catch(() => {}))
    throw withHidden(
      wrongKind(name, true),
      ITEMS,
      readItems(name, async () => response, signal),
    )
  }

  return {
    call,
    upload: call,
    stream: (name, params, signal, place) => readItems(name, prepare(name, params, signal), signal, place),
  }
}

/** Longer ones go by POST, since some proxy on the way may refuse them. */
const LONGEST_URL = 2000

async function* readItems(
  name: string,
  send: (lastEventId?: string) => Promise<Response>,
  signal: AbortSignal,
  place: Place = {},
): AsyncGenerator<unknown> {
  const response = await send(place.lastEventId)
  if (!isEvents(response)) {
    await readResult(response)
    throw wrongKind(name, false)
  }
  for await (const [type, data, id] of readEvents(response, signal)) {
    if (type === 'end') return
    if (type === 'error') throw failure(response, data)
    if (type && type !== 'message') continue
    const value = parseJson(data)
    if (value === undefined) throw unexpected(response, data)
    place.lastEventId = id ?? place.lastEventId
    yield value
  }
  throw unavailable('The connection closed.')
}

const dispositionOf = (response: Response) => response.headers.get('content-disposition')
const isEvents = (response: Response) => /^text\/event-stream/i.test(contentType(response)) && !dispositionOf(response)

async function readResult(response: Response): Promise<unknown> {
  const disposition = dispositionOf(response)
  // Only a download has both. A handler may give its JSON a name to be saved under.
  if (response.ok && disposition && response.headers.get('accept-ranges') === 'none') {
    const [, plain = 'blob', escaped] = /filename="?([^";]*)(?:.*UTF-8''(.*))?/.exec(disposition) ?? []
    return new File([await response.blob()], escaped ? decodeURIComponent(escaped) : plain, {
      type: contentType(response),
    })
  }
  const text = await readText(response)
  const value = parseJson(text)
  if (response.ok && (value !== undefined || (!text && response.status > 200))) return value
  throw failure(response, text)
}

function failure(response: Response, text: string): CallError {
  const { code, status, detail, issues, data } = Object(parseJson(text))
  return typeof code === 'string' && status >= 400
    ? withResponse(serverError(code, { message: detail, status, issues, data }), response)
    : unexpected(response, text)
}
