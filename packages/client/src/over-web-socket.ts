import { type Connection, connect } from './connection.js'
import { type Message, replyError } from './envelope.js'
import { clientError, ITEMS, unusable, withHidden, wrongKind } from './failures.js'
import { type HeadersOption, readHeaders, type SentHeaders } from './headers.js'
import type { Link, Place } from './link.js'
import type { Socket, SocketClass } from './socket.js'

/** The options of `overWebSocket`. */
export interface WebSocketLinkOptions {
  /** The default is the global one. Node 20 has none: pass that of the package `ws`. */
  readonly WebSocket?: SocketClass | undefined
  /** Sent with the upgrade request, so only calls with equal ones share a socket. A browser cannot send any, and sends its cookies instead. */
  readonly headers?: HeadersOption | undefined
}

/** A link that holds a connection. */
export interface WebSocketLink extends Link {
  /** Closes the socket. Calls in flight fail with `cancelled`, and a later call opens a new one. */
  close(): void
}

/** JSON-RPC 2.0 over one WebSocket, which opens at the first call, and again at the first call after it drops. */
export function overWebSocket(url: string | URL, options: WebSocketLinkOptions = {}): WebSocketLink {
  /** By their headers. */
  const connections = new Map<string, Connection>()
  let closings = 0

  async function open(headers: SentHeaders): Promise<Socket> {
    const { WebSocket = globalThis.WebSocket as SocketClass | undefined } = options
    if (!WebSocket) throw unusable('There is no global WebSocket. Pass the option WebSocket.')
    if (options.headers && !options.WebSocket && 'document' in globalThis)
      throw unusable('A browser cannot send headers with a WebSocket.')
    // Both `ws` and Node's own class take headers here.
    return new WebSocket(`${url}`.replace(/^http/, 'ws'), (options.headers && { headers }) as never)
  }

  function connectionFor(headers: SentHeaders): Connection {
    const key = JSON.stringify(headers)
    // The sockets of earlier users and of expired tokens must not pile up.
    for (const [other, each] of connections) {
      if (other !== key && each.isIdle()) each.close(cancelled())
      if (each.isOver()) connections.delete(other)
    }
    const connection = connections.get(key) ?? connect(open(headers))
    connections.set(key, connection)
    return connection
  }

  /** Reads the headers now, and gives the function that sends the request. */
  function prepare(name: string, params: string | undefined, signal: AbortSignal) {
    const reading = readHeaders(options.headers)
    return async (lastEventId?: string) => {
      const before = closings
      const headers = await reading
      if (signal.aborted || closings > before) throw cancelled()
      return connectionFor(headers).start(name, params, signal, lastEventId)
    }
  }

  return {
    async call(name, params, signal) {
      const read = await prepare(name, params, signal)()
      const first = await read()
      if (first.method)
        throw withHidden(
          wrongKind(name, true),
          ITEMS,
          readItems(name, async () => read, first),
        )
      if (first.error) throw replyError(first.error)
      return first.result
    },

    stream: (name, params, signal, place) => readItems(name, prepare(name, params, signal), undefined, place),

    close() {
      closings++
      for (const connection of connections.values()) connection.close(cancelled())
    },
  }
}

const cancelled = () => clientError('cancelled', {})

async function* readItems(
  name: string,
  send: (lastEventId?: string) => Promise<ReturnType<Connection['start']>>,
  first?: Message,
  place: Place = {},
): AsyncGenerator<unknown> {
  const read = await send(place.lastEventId)
  let message = first ?? (await read())
  for (; message.method; message = await read()) {
    place.lastEventId = message.params?.eventId ?? place.lastEventId
    yield message.params?.value
  }
  if (message.error) throw replyError(message.error)
  if (message.result != null) throw wrongKind(name, false)
}
