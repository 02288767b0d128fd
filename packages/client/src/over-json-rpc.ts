import { CallError } from '@methodbox/errors'
import { byteLength, messagesIn, replyError, requestText } from './envelope.js'
import type { Link } from './link.js'
import { parseJson } from './parse-json.js'
import { type HttpLinkOptions, post, readText, unexpected } from './post.js'

/** The options of `overJsonRpc`. */
export interface JsonRpcLinkOptions extends HttpLinkOptions {
  /** The most calls in one batch. The default is 1,000; 1 is for a server that takes no batches. */
  readonly batchSize?: number | undefined
  /** The most bytes in one batch. The default is 1 MiB. A call that is larger goes alone. */
  readonly bodyBytes?: number | undefined
}

interface Queued {
  readonly id: number
  readonly text: string
  readonly signal: AbortSignal
  resolve(result: unknown): void
  reject(error: unknown): void
}

/** JSON-RPC 2.0 over HTTP, to any server. The calls of one tick go as one batch. It carries no streams. */
export function overJsonRpc(url: string | URL, options: JsonRpcLinkOptions = {}): Link {
  const { batchSize = 1000, bodyBytes = 2 ** 20 } = options
  const queue: Queued[] = []
  let lastId = 0

  function flush(): void {
    const batches: Queued[][] = []
    let batch: Queued[] | undefined
    let room = 0
    for (const call of queue.splice(0)) {
      if (call.signal.aborted) continue
      // With the comma or the bracket that follows it.
      const bytes = byteLength(call.text) + 1
      if (!batch || batch.length >= batchSize || bytes > room) {
        batch = []
        batches.push(batch)
        room = bodyBytes - 1
      }
      batch.push(call)
      room -= bytes
    }
    batches.forEach(send)
  }

  async function send(batch: Queued[]): Promise<void> {
    // One request carries them all, so it is cut only when no one is waiting for it.
    const controller = new AbortController()
    let waiting = batch.length
    for (const call of batch) call.signal.addEventListener('abort', () => --waiting || controller.abort())
    const body = batch.map((call) => call.text).join()
    try {
      const response = await post(`${url}`, batch.length > 1 ? `[${body}]` : body, controller.signal, options)
      const text = await readText(response)
      const replies = new Map(messagesIn(parseJson(text)).map((reply) => [reply.id, reply]))
      for (const call of batch) {
        const reply = replies.get(call.id)
        // A server that refuses a whole message has no id to answer to.
        const error = (reply ?? replies.get(null))?.error
        if (error) call.reject(replyError(error))
        else if (reply?.result !== undefined) call.resolve(reply.result)
        else call.reject(unexpected(response, text))
      }
    } catch (error) {
      for (const call of batch) call.reject(error)
    }
  }

  return {
    call: (name, params, signal) =>
      new Promise((resolve, reject) => {
        const id = ++lastId
        if (queue.push({ id, text: requestText(name, params, id), signal, resolve, reject }) === 1) setTimeout(flush)
      }),
    stream() {
      throw new CallError('invalid_request', { detail: 'A stream needs overHttp or overWebSocket.' })
    },
  }
}
