import { once } from 'node:events'
import { createServer, type RequestListener, type Server } from 'node:http'
import type { AddressInfo, Socket } from 'node:net'
import { Exchange } from '@methodbox/core'
import { CallError } from '@methodbox/errors'
import type { HttpOptions } from '../http-routes.js'
import { refuseOptions, type Servable } from '../mount.js'
import { refusalResponse } from '../response.js'
import { NodeConnection } from './node-connection.js'
import { toNode } from './to-node.js'

export interface ServeOptions extends HttpOptions {
  /** The default is 3000; 0 picks a free one. */
  readonly port?: number | undefined
  /** The default is 127.0.0.1. */
  readonly host?: string | undefined
  /** How long `close` waits for calls in flight. The default is 10,000. */
  readonly graceMs?: number | undefined
}

export interface Serving {
  /** Such as `http://127.0.0.1:3000`. */
  readonly url: string
  /** It emits `closing` when `close` is called, for whatever holds connections of its own. */
  readonly server: Server
  /** Takes no new calls, lets those in flight finish, and aborts what is left after the grace period. */
  readonly close: () => Promise<void>
}

/** Node tells of no connection falling idle, so while closing they are looked for this often. */
const SWEEP_MS = 20

/** Serves a model, an endpoint, or any Node listener such as an Express app or Koa's `callback()`. */
export async function serve(served: Servable | RequestListener, options: ServeOptions = {}): Promise<Serving> {
  const { port = 3000, host = '127.0.0.1', graceMs = 10_000, ...httpOptions } = options
  if (typeof served === 'function') refuseOptions(httpOptions)
  const listener = typeof served === 'function' ? served : toNode(served, httpOptions)
  let closed: Promise<void> | undefined
  const server = createServer((req, res) => (closed ? refuse(req, res) : listener(req, res)))
  // Node's own list leaves out upgraded sockets.
  const sockets = new Set<Socket>()
  server.on('connection', (socket) => sockets.add(socket.on('close', () => sockets.delete(socket))))
  await once(server.listen(port, host), 'listening')

  async function drain(): Promise<void> {
    // To Node a connection is idle once its response has been handed over, though a slow reader has yet to get it.
    const closeIdle = server.closeIdleConnections.bind(server)
    server.closeIdleConnections = () => {
      if (![...sockets].some((socket) => socket.writableLength > 0)) closeIdle()
    }
    const sweep = setInterval(() => {
      server.closeIdleConnections()
      for (const socket of sockets) if (socket.bytesRead === 0) socket.destroy()
    }, SWEEP_MS)
    const grace = setTimeout(() => sockets.forEach((socket) => void socket.destroy()), Math.min(graceMs, 2 ** 31 - 1))
    const done = new Promise((resolve) => server.close(resolve))
    server.emit('closing')
    await done
    // Calls learn that their caller is gone when its socket closes, which is just after the server does.
    await Promise.all(Array.from(sockets, (socket) => new Promise((resolve) => socket.on('close', resolve))))
    clearInterval(sweep)
    clearTimeout(grace)
  }

  const { port: actual } = server.address() as AddressInfo
  const close = () => {
    closed ??= drain()
    return closed
  }
  return { url: `http://${host.includes(':') ? `[${host}]` : host}:${actual}`, server, close }
}

const refuse: RequestListener = (req, res) => {
  const { request, send } = new NodeConnection(req, res.setHeader('connection', 'close'))
  send(refusalResponse(new CallError('unavailable', { detail: 'It is shutting down.' }), new Exchange(request.headers)))
}
