import type { RequestListener, Server, ServerResponse } from 'node:http'
import type { ServerHttp2Session } from 'node:http2'
import type { Socket } from 'node:net'

/** How a client that knows the server to speak HTTP/2 begins. No request of HTTP/1.1 does. */
const PREFACE = Buffer.from('PRI * HTTP/2.0')

/** As many as the calls that one socket may have in flight by default. */
const MOST_STREAMS = 256

/** How long a caller has to close its side once ours is closed. */
const HANG_UP_MS = 1000

export interface Http2Side {
  /** The responses that are unfinished. */
  readonly responses: ReadonlySet<ServerResponse>
  /** Tells each caller to begin no more calls, and closes its connection once those in flight are over. */
  close(): void
}

/** Lets a server take cleartext HTTP/2 too, by looking at the first bytes of each connection. */
export function addHttp2(server: Server, listener: RequestListener): Http2Side {
  const responses = new Set<ServerResponse>()
  const sessions = new Set<ServerHttp2Session>()
  let isClosing = false
  // Loaded only here, since most servers never need it.
  const { createServer } = process.getBuiltinModule('node:http2')
  const http2 = createServer({ settings: { maxConcurrentStreams: MOST_STREAMS } })
  // Node makes these objects in the image of HTTP/1.1's.
  http2.on('request', ((req, res) => {
    responses.add(res.on('close', () => responses.delete(res)))
    listener(req, res)
  }) satisfies RequestListener as never)
  http2.on('session', (session) => {
    sessions.add(session.on('close', () => sessions.delete(session)))
    session.setTimeout(server.keepAliveTimeout, () => session.close())
    if (isClosing) session.close()
  })

  const http1 = server.listeners('connection')
  server.removeAllListeners('connection').on('connection', (socket) =>
    sniff(socket, server.headersTimeout, (isHttp2) => {
      if (isHttp2) {
        // Or a session would not hear that its caller has gone.
        socket.allowHalfOpen = false
        socket.once('finish', () => setTimeout(() => socket.destroy(), HANG_UP_MS).unref())
        http2.emit('connection', socket)
      } else {
        for (const take of http1) take.call(server, socket)
        socket.resume()
      }
    }),
  )

  return {
    responses,
    close() {
      isClosing = true
      for (const session of sessions) session.close()
    },
  }
}

/** Leaves the socket paused, with all that has come still to be read. */
function sniff(socket: Socket, timeoutMs: number, decided: (isHttp2: boolean) => void): void {
  let seen = Buffer.alloc(0)
  const drop = () => socket.destroy()
  const timer = timeoutMs > 0 ? setTimeout(drop, timeoutMs) : undefined
  const stopTimer = () => clearTimeout(timer)
  function look(chunk: Buffer): void {
    seen = Buffer.concat([seen, chunk])
    const isLike = seen.subarray(0, PREFACE.length).equals(PREFACE.subarray(0, seen.length))
    if (isLike && seen.length < PREFACE.length) return
    stopTimer()
    socket.off('data', look).off('end', drop).off('error', drop).off('close', stopTimer).pause().unshift(seen)
    decided(isLike)
  }
  socket.on('data', look).on('end', drop).on('error', drop).on('close', stopTimer)
}
