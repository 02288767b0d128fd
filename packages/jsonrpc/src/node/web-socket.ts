import type { IncomingMessage, Server } from 'node:http'
import { createRequire } from 'node:module'
import type { RequestHeaders } from '@methodbox/core'
import { type CorsOptions, RequestReader } from '@methodbox/http'
import type { WebSocket } from 'ws'
import type { JsonRpc } from '../json-rpc.js'
import { Outbox } from './outbox.js'
import { refuseUpgrade, routeUpgrades } from './upgrades.js'

export interface WebSocketOptions {
  /** The default is every path. */
  readonly path?: string | undefined
  /**
   * The other origins whose pages may connect, with their cookies; `'*'` holds only for those without. The default is
   * those that `cors` lists by name, with cookies if it has `credentials`.
   */
  readonly origins?: CorsOptions['origins'] | undefined
  /** How often peers are pinged. One that has not answered by the next is dropped. The default is 30,000; 0 for never. */
  readonly pingMs?: number | undefined
}

export interface AttachedWebSocket {
  /** Takes no new sockets or calls, ends streams with `unavailable`, and closes each socket once all is answered. */
  readonly close: () => Promise<void>
}

const GOING_AWAY = 1001

/** How long a peer has to answer the closing handshake. */
const CLOSE_WAIT_MS = 1000

/** Serves JSON-RPC over WebSocket on an HTTP server. With `serve`, closing the server closes this too. */
export function attachWebSocket(server: Server, rpc: JsonRpc, options: WebSocketOptions = {}): AttachedWebSocket {
  const { path, origins, pingMs = 30_000 } = options
  if (!(pingMs >= 0)) throw new TypeError('pingMs must be a number of milliseconds, or 0 for no pings.')
  const { bodyBytes } = rpc.limits
  const maxPayload = bodyBytes < 2 ** 31 ? bodyBytes : 0
  const acceptor = new (loadWs().WebSocketServer)({ noServer: true, clientTracking: false, maxPayload })
  const credentials = origins === undefined ? rpc.credentials : ![origins].flat().includes('*')
  const judge = new RequestReader({ cors: { origins: origins ?? rpc.origins, credentials } }, rpc)
  const closers = new Set<() => Promise<void>>()

  function accept(socket: WebSocket, req: IncomingMessage): void {
    const outbox = new Outbox({
      write: (text, written) => socket.send(text, written),
      unsentBytes: () => socket.bufferedAmount,
      pause: () => socket.pause(),
      resume: () => socket.resume(),
    })
    const headers = req.headers as RequestHeaders
    const session = rpc.connect({ send: outbox.send, headers, native: req, address: req.socket.remoteAddress })
    let isAlive = true
    const ping = () => {
      if (isAlive) socket.ping()
      else socket.terminate()
      isAlive = false
    }
    // A timer of 0, or of more than this, would fire every millisecond and drop every peer.
    const pinger = pingMs > 0 && pingMs < 2 ** 31 ? setInterval(ping, pingMs) : undefined
    const gone = new Promise((resolve) => socket.on('close', resolve))
    const close = async () => {
      await session.drain()
      socket.close(GOING_AWAY, 'The server is shutting down.')
      const timer = setTimeout(() => socket.terminate(), CLOSE_WAIT_MS)
      await gone
      clearTimeout(timer)
    }
    closers.add(close)
    socket.on('pong', () => {
      isAlive = true
    })
    // With the default `binaryType`, a message is one Buffer.
    socket.on('message', (message) => outbox.inTurn(() => session.receive(message as Buffer)))
    // `ws` has closed the socket with the fitting code by now, such as 1009 for a message past the limit.
    socket.on('error', () => session.close())
    socket.on('close', () => {
      clearInterval(pinger)
      closers.delete(close)
      session.close()
    })
  }

  const detach = routeUpgrades(server, path, (req, socket, head) => {
    // A browser opens a WebSocket to any site without asking, cookies and all.
    if (judge.isForeign(req.headers as RequestHeaders))
      refuseUpgrade(socket, '403 Forbidden', 'This origin is not listed, or may not send cookies.')
    else acceptor.handleUpgrade(req, socket, head, accept)
  })

  async function close(): Promise<void> {
    detach()
    server.off('closing', close)
    await Promise.all(Array.from(closers, (closeOne) => closeOne()))
  }
  server.on('closing', close)
  return { close }
}

/** Loaded only here, so that those who serve stdio need not install it. */
function loadWs(): typeof import('ws') {
  try {
    return createRequire(import.meta.url)('ws')
  } catch (cause) {
    throw new Error('attachWebSocket needs the package "ws". Install it: npm install ws', { cause })
  }
}
