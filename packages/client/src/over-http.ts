import { CallError } from '@methodbox/errors'
import { unavailable, wrongKind } from './failures.js'
import type { Link } from './link.js'
import { parseJson } from './parse-json.js'
import { contentType, type HttpLinkOptions, post, readText, unexpected } from './post.js'
import { readEvents } from './read-events.js'

/** Plain HTTP: a POST to `<url>/<method>` for each call, and Server-Sent Events for a stream. */
export function overHttp(url: string | URL, options: HttpLinkOptions = {}): Link {
  const open = (name: string, params: string | undefined, signal: AbortSignal) =>
    post(`${url}`.replace(/\/*(\?|$)/, `/${encodeURIComponent(name)}$1`), params, signal, options)

  return {
    async call(name, params, signal) {
      const response = await open(name, params, signal)
      if (!isEvents(response)) return readResult(response)
      await response.body?.cancel()
      throw wrongKind(name, true)
    },

    async *stream(name, params, signal) {
      const response = await open(name, params, signal)
      if (!isEvents(response)) {
        await readResult(response)
        throw wrongKind(name, false)
      }
      for await (const [type, data] of readEvents(response, signal)) {
        if (type === 'end') return
        const value = parseJson(data)
        if (type === 'error') throw problemError(value) ?? unexpected(response, data)
        if (type && type !== 'message') continue
        if (value === undefined) throw unexpected(response, data)
        yield value
      }
      throw unavailable('The connection closed.')
    },
  }
}

const isEvents = (response: Response) => /^text\/event-stream/i.test(contentType(response))

async function readResult(response: Response): Promise<unknown> {
  const text = await readText(response)
  const value = parseJson(text)
  if (response.ok && (value !== undefined || response.status === 204)) return value
  throw problemError(value) ?? unexpected(response, text)
}

function problemError(problem: unknown): CallError | undefined {
  const { code, status, detail, issues, data } = Object(problem)
  return typeof code === 'string' && status >= 400
    ? new CallError(code, { message: detail, status, issues, data })
    : undefined
}
