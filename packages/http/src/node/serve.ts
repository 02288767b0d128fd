import { once } from 'node:events'
import type { IncomingMessage, RequestListener, Server, ServerResponse } from 'node:http'
import type { AddressInfo, Socket } from 'node:net'
import { Exchange } from '@methodbox/core'
import type { CallError } from '@methodbox/errors'
import type { HttpOptions } from '../http-routes.js'
import { refuseOptions, type Servable } from '../mount.js'
import { asRefusal, shuttingDown } from '../read/refusals.js'
import { refusalResponse } from '../response.js'
import { addHttp2 } from './http2-beside.js'
import { NodeConnection, SHUTDOWN } from './node-connection.js'
import { toNode } from './to-node.js'

export interface ServeOptions extends HttpOptions {
  /** The default is 3000; 0 picks a free one. */
  readonly port?: number | undefined
  /** The default is 127.0.0.1. */
  readonly host?: string | undefined
  /** How long `close` waits for calls in flight. The default is 10,000. */
  readonly graceMs?: number | undefined
  /** Takes cleartext HTTP/2 on the same port. The default is to do so for an endpoint that wants it, such as gRPC. */
  readonly http2?: boolean | undefined
}

export interface Serving {
  /** Such as `http://127.0.0.1:3000`. */
  readonly url: string
  /** It emits `closing` when `close` is called, for whatever holds connections of its own. */
  readonly server: Server
  /** Takes no new calls, lets those in flight finish, ends streams, and aborts what is left after the grace period. */
  readonly close: () => Promise<void>
}

/** Node tells of no connection falling idle, so while closing they are looked for this often. */
const SWEEP_MS = 20

/** Longer than the minute that load balancers keep a connection, or one may send a request as it closes. */
const KEEP_ALIVE_MS = 72_000

/** How long a stream has to end by itself once the server is closing. */
const STREAM_GRACE_MS = 500

/** Serves a model, an endpoint, or any Node listener such as an Express app or Koa's `callback()`. */
export async function serve(served: Servable | RequestListener, options: ServeOptions = {}): Promise<Serving> {
  const { port = 3000, host = '127.0.0.1', graceMs = 10_000, http2, ...httpOptions } = options
  if (typeof served === 'function') refuseOptions(httpOptions)
  const listener = typeof served === 'function' ? served : toNode(served, httpOptions)
  let closed: Promise<void> | undefined
  /** Each socket, with its latest response while that is unfinished. Node's own list leaves out upgraded sockets. */
  const sockets = new Map<Socket, ServerResponse | undefined>()
  function forget(this: ServerResponse): void {
    if (sockets.get(this.req.socket) === this) sockets.set(this.req.socket, undefined)
  }
  // An import would read every export, which on Node 22 and later loads all of `fetch` and HTTP/2.
  const { createServer } = process.getBuiltinModule('node:http')
  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS }, (req, res) => {
    if (closed) {
      // The refusal is now the last thing on this connection, and the answer before it must not close it.
      const earlier = sockets.get(req.socket)
      if (earlier) earlier.shouldKeepAlive = true
      return refuse(req, res, shuttingDown())
    }
    sockets.set(req.socket, res)
    res.on('finish', forget)
    answer(req, res)
  })
  function answer(req: IncomingMessage, res: ServerResponse): void {
    try {
      const running: unknown = listener(req, res)
      if (running instanceof Promise) running.catch((error) => refuse(req, res, asRefusal(error)))
    } catch (error) {
      refuse(req, res, asRefusal(error))
    }
  }
  const speaksHttp2 = http2 ?? ('wantsHttp2' in served && served.wantsHttp2)
  const beside = speaksHttp2 ? addHttp2(server, answer) : undefined
  server.on('connection', (socket) =>
    sockets.set(
      socket.on('close', () => sockets.delete(socket)),
      undefined,
    ),
  )
  await once(server.listen(port, host), 'listening')
  // Such as having no file descriptor left for a connection.
  server.on('error', asRefusal)

  async function drain(): Promise<void> {
    // To Node a connection is idle once its response has been handed over, though a slow reader has yet to get it.
    const closeIdle = server.closeIdleConnections.bind(server)
    server.closeIdleConnections = () => {
      if (![...sockets.keys()].some((socket) => socket.writableLength > 0)) closeIdle()
    }
    for (const res of sockets.values()) if (res) res.shouldKeepAlive = false
    beside?.close()
    const streamsEnd = performance.now() + Math.min(STREAM_GRACE_MS, graceMs / 2 - SWEEP_MS)
    const sweep = setInterval(() => {
      server.closeIdleConnections()
      for (const [socket, res] of sockets) {
        if (socket.bytesRead === 0) socket.destroy()
        else if (performance.now() >= streamsEnd) res?.emit(SHUTDOWN)
      }
      if (performance.now() >= streamsEnd) for (const res of beside?.responses ?? []) res.emit(SHUTDOWN)
    }, SWEEP_MS)
    const grace = setTimeout(
      () => sockets.forEach((_, socket) => void socket.destroy()),
      Math.min(graceMs, 2 ** 31 - 1),
    )
    const done = new Promise((resolve) => server.close(resolve))
    server.emit('closing')
    await done
    // Calls learn that their caller is gone when its socket closes, which is just after the server does.
    await Promise.all(Array.from(sockets.keys(), (socket) => new Promise((resolve) => socket.on('close', resolve))))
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

function refuse(req: IncomingMessage, res: ServerResponse, refusal: CallError): void {
  if (res.headersSent) return void (res.writableEnded || res.destroy())
  if (req.httpVersionMajor < 2) res.setHeader('connection', 'close')
  const { request, send } = new NodeConnection(req, res)
  send(refusalResponse(refusal, new Exchange(request.headers)))
}
