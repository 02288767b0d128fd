import { CallError } from '@methodbox/errors'
import { type Connection, connect } from './connection.js'
import { replyError } from './envelope.js'
import { unavailable, wrongKind } from './failures.js'
import { type HeadersOption, readHeaders } from './headers.js'
import type { Link } from './link.js'
import type { Socket, SocketClass } from './socket.js'

/** The options of `overWebSocket`. */
export interface WebSocketLinkOptions {
  /** The default is the global one. Node 20 has none: pass that of the package `ws`. */
  readonly WebSocket?: SocketClass | undefined
  /** Sent with each upgrade request. A browser cannot send any, and sends its cookies instead. */
  readonly headers?: HeadersOption | undefined
}

/** A link that holds a connection. */
export interface WebSocketLink extends Link {
  /** Closes the socket. Calls in flight fail with `cancelled`, and a later call opens a new one. */
  close(): void
}

/** JSON-RPC 2.0 over one WebSocket, which opens at the first call, and again at the first call after it drops. */
export function overWebSocket(url: string | URL, options: WebSocketLinkOptions = {}): WebSocketLink {
  let connection: Connection | undefined

  async function open(): Promise<Socket> {
    const { WebSocket = globalThis.WebSocket as SocketClass | undefined, headers } = options
    if (!WebSocket) throw unavailable('There is no global WebSocket. Pass the option WebSocket.')
    if (headers && !options.WebSocket && 'document' in globalThis)
      throw unavailable('A browser cannot send headers with a WebSocket.')
    // Both `ws` and Node's own class take headers here.
    return new WebSocket(`${url}`.replace(/^http/, 'ws'), (headers && { headers: await readHeaders(headers) }) as never)
  }

  function start(name: string, params: string | undefined, signal: AbortSignal) {
    if (!connection || connection.isOver()) connection = connect(open())
    return connection.start(name, params, signal)
  }

  return {
    async call(name, params, signal) {
      const { method, error, result } = await start(name, params, signal)()
      if (method) throw wrongKind(name, true)
      if (error) throw replyError(error)
      return result
    },

    async *stream(name, params, signal) {
      const read = start(name, params, signal)
      let message = await read()
      for (; message.method; message = await read()) yield message.params?.value
      if (message.error) throw replyError(message.error)
      if (message.result != null) throw wrongKind(name, false)
    },

    close: () => connection?.close(new CallError('cancelled')),
  }
}
