import type { CallError } from '@methodbox/errors'
import { byteLength, type Message, messagesIn, requestText } from './envelope.js'
import { asCallError, clientError, unavailable } from './failures.js'
import { parseJson } from './parse-json.js'
import type { Socket } from './socket.js'

/** One call in flight. */
interface Inbox {
  readonly request: string
  readonly messages: (Message | CallError)[]
  /** Set while its reader is waiting. */
  wake?: (() => void) | undefined
}

/** One socket, from its opening to its close, and the calls on it. */
export interface Connection {
  isOver(): boolean
  isIdle(): boolean
  /** Sends a request, and gives a function that reads what comes back for it: items, then the reply. */
  start(name: string, params: string | undefined, signal: AbortSignal, lastEventId?: string): () => Promise<Message>
  close(reason: CallError): void
}

const OPEN = 1
const MESSAGE_TOO_BIG = 1009
/** Reading stops once a stream has this many items that no one has asked for. */
const MOST_UNREAD = 64
/** A socket that is not being read sees no pings, so it tells the server unasked that it is alive. */
const HEARTBEAT_MS = 1000

export function connect(opening: Promise<Socket>): Connection {
  const inboxes = new Map<unknown, Inbox>()
  let socket: (Socket & { _socket?: { ref(): void; unref(): void } }) | undefined
  let heartbeat: ReturnType<typeof setInterval> | undefined
  let isClosed = false
  let lastId = 0
  let waiting = 0

  function deliver(inbox: Inbox, message: Message | CallError): void {
    inbox.messages.push(message)
    if (inbox.wake) {
      inbox.wake()
      inbox.wake = undefined
      waiting--
    } else if (inbox.messages.length > MOST_UNREAD && !waiting && socket?.pause) {
      // Only while no one waits: all calls share the socket, and one may be made from inside a stream's loop.
      socket.pause()
      heartbeat ??= setInterval(() => socket?.pong?.(), HEARTBEAT_MS)
    }
  }

  function resume(): void {
    if (!heartbeat) return
    clearInterval(heartbeat)
    heartbeat = undefined
    socket?.resume?.()
  }

  function finish(id: unknown, inbox: Inbox, last: Message | CallError): void {
    deliver(inbox, last)
    inboxes.delete(id)
    resume()
    // An idle socket must not keep a Node process alive.
    if (!inboxes.size) socket?._socket?.unref()
  }

  function close(reason: CallError, code?: number): void {
    isClosed = true
    // The server does not say which message was too big, but the longest must be.
    const [tooBig] =
      code === MESSAGE_TOO_BIG
        ? [...inboxes.values()].sort((a, b) => byteLength(b.request) - byteLength(a.request))
        : []
    for (const [id, inbox] of inboxes)
      finish(id, inbox, inbox === tooBig ? clientError('payload_too_large', {}) : reason)
    socket?.close()
  }

  function receive({ data }: { data: string | ArrayBuffer }): void {
    for (const message of messagesIn(parseJson(typeof data === 'string' ? data : new TextDecoder().decode(data)))) {
      const id = message.method === '$/progress' ? message.params?.token : message.method ? undefined : message.id
      const inbox = inboxes.get(id)
      if (inbox && message.method) deliver(inbox, message)
      else if (inbox) finish(id, inbox, message)
    }
  }

  opening.then(
    (opened) => {
      socket = opened
      opened.binaryType = 'arraybuffer'
      opened.addEventListener('open', () => {
        for (const inbox of inboxes.values()) opened.send(inbox.request)
      })
      opened.addEventListener('message', receive)
      opened.addEventListener('error', (event: { error?: unknown }) =>
        close(event.error ? asCallError(event.error) : unavailable('The connection failed.')),
      )
      opened.addEventListener('close', ({ code, reason }: { code: number; reason: string }) =>
        close(unavailable(`The connection closed: ${code} ${reason}`), code),
      )
      if (isClosed) opened.close()
    },
    (error) => close(asCallError(error)),
  )

  return {
    isOver: () => isClosed || (socket?.readyState ?? 0) > OPEN,
    isIdle: () => !inboxes.size,
    close,
    start(name, params, signal, lastEventId) {
      const id = ++lastId
      const inbox: Inbox = { request: requestText(name, params, id, lastEventId), messages: [] }
      inboxes.set(id, inbox)
      socket?._socket?.ref()
      if (socket?.readyState === OPEN) socket.send(inbox.request)
      signal.addEventListener('abort', () => {
        if (!inboxes.has(id)) return
        finish(id, inbox, signal.reason)
        if (socket?.readyState === OPEN) socket.send(requestText('$/cancelRequest', `{"id":${id}}`))
        // A handshake that hangs must not hold up the next call too.
        else if (!inboxes.size) close(signal.reason)
      })
      // Last first, since `shift` takes time in proportion to a long backlog.
      let taken: Inbox['messages'] = []
      return async () => {
        if (!taken.length && !inbox.messages.length) {
          waiting++
          resume()
          await new Promise<void>((wake) => {
            inbox.wake = wake
          })
        }
        if (!taken.length) taken = inbox.messages.splice(0).reverse()
        const message = taken.pop() as Message | CallError
        if (message instanceof Error) throw message
        return message
      }
    },
  }
}
