import { Exchange, type Method, type Model, type RequestHeaders, type RunningCall } from '@methodbox/core'
import { CallError } from '@methodbox/errors'
import type { Limits, Payload, RequestReader } from '@methodbox/http'
import { refuse } from './dispatcher.js'
import { invalidRequest, progressNotification, type RpcRequest } from './envelope.js'
import { type Answered, answerMessage, type Peer, type RunningMessage, refusalReply } from './message.js'

/** The far end of a socket, a pipe or any other two-way transport. */
export interface Channel {
  /** Sends one message. If it fails, the session closes. While a promise that it returns is pending, streams wait. */
  send(text: string): void | Promise<void>
  /** What `auth` sees in every call. */
  readonly headers?: RequestHeaders | undefined
  readonly native?: unknown
  /** The IP address at the other end, if there is one. */
  readonly address?: string | undefined
}

/** One caller on a two-way transport, where streams and `$/cancelRequest` work. */
export interface Session {
  /** Takes one message; or the reason that one could not be read, which is passed on to the caller. */
  receive(message: string | Uint8Array | CallError): void
  /** Takes no more calls, and ends streams with `unavailable` after `graceMs`. Resolves once all is answered. */
  drain(graceMs?: number): Promise<void>
  /** The caller has gone: cancels all that is running. */
  close(): void
}

/** A stream whose generator and channel never wait would otherwise keep the process from everything else. */
const LONGEST_RUN_MS = 10

const shuttingDown = () => new CallError('unavailable', { detail: 'It is shutting down.' })

/** Starts a session in which `peer` answers. The reader reads its messages, and `report` hears if the channel fails. */
export function openSession(peer: Peer, reader: RequestReader, channel: Channel, report?: Model['report']): Session {
  return new RpcSession(peer, reader, channel, report)
}

class RpcSession implements Session, Peer {
  readonly limits: Limits
  readonly errorReply: Peer['errorReply']
  private readonly messages = new Set<RunningMessage>()
  private readonly byId = new Map<unknown, RunningMessage>()
  private readonly streams = new Set<RunningCall>()
  private readonly whenIdle: (() => void)[] = []
  private readonly address: string | undefined
  private inFlight = 0
  private state: 'open' | 'draining' | 'closed' = 'open'
  private areStreamsOver = false

  constructor(
    private readonly dispatcher: Peer & { readonly methods?: ReadonlyMap<string, Method> },
    private readonly reader: RequestReader,
    private readonly channel: Channel,
    private readonly report: Model['report'],
  ) {
    this.limits = dispatcher.limits
    this.errorReply = dispatcher.errorReply
    this.address = reader.addressOf(channel.address, channel.headers ?? {})
  }

  private exchange(headers = this.channel.headers): Exchange {
    return new Exchange(headers, this.channel.native, undefined, this.address)
  }

  receive(input: string | Uint8Array | CallError): void {
    if (this.state === 'closed') return
    const exchange = this.exchange()
    let payload: Payload
    try {
      if (input instanceof CallError) throw input
      payload = this.reader.readMessage(input)
    } catch (error) {
      if (!(error instanceof CallError)) throw error
      const reply = refusalReply(error, exchange, this)
      if (reply !== undefined) void this.send(reply)
      return
    }
    let message: RunningMessage | undefined
    message = answerMessage(this.state === 'open' ? this : this.refusing, payload, exchange, (reply) => {
      if (reply !== undefined) void this.send(reply)
      if (message) this.forget(message)
    })
    if (!message) return
    this.messages.add(message)
    for (const id of message.parsedIds) this.byId.set(id, message)
  }

  /** The peer for messages that come during shutdown. Those that came before it are still worked through. */
  private get refusing(): Peer {
    return {
      limits: this.limits,
      errorReply: this.errorReply,
      start: (request, id, exchange, answered) =>
        this.cancels(request)
          ? this.start(request, id, exchange, answered)
          : refuse(shuttingDown(), exchange, answered),
    }
  }

  private forget(message: RunningMessage): void {
    this.messages.delete(message)
    for (const id of message.parsedIds) if (this.byId.get(id) === message) this.byId.delete(id)
    if (this.messages.size === 0) for (const resolve of this.whenIdle.splice(0)) resolve()
  }

  private send(text: string): void | Promise<void> {
    try {
      const sent = this.state === 'closed' ? undefined : this.channel.send(text)
      return sent ? Promise.resolve(sent).catch((error) => this.abandon(error)) : undefined
    } catch (error) {
      this.abandon(error)
    }
  }

  /** The channel has failed, so no answer can reach the caller. */
  private abandon(error: unknown): void {
    if (this.state === 'closed') return
    this.report?.(error, 'channel.send', this.exchange())
    this.close()
  }

  cancels(request: RpcRequest): { id: unknown } | undefined {
    if (this.dispatcher.cancels) return this.dispatcher.cancels(request)
    return request.method === '$/cancelRequest' ? { id: Object(request.params).id } : undefined
  }

  start(request: RpcRequest, id: string | undefined, exchange: Exchange, answered: Answered): RunningCall | undefined {
    const target = this.cancels(request)
    if (target) {
      this.byId.get(target.id)?.cancel(target)
      return void answered(undefined, undefined)
    }
    const { callsPerConnection } = this.limits
    if (this.inFlight >= callsPerConnection) {
      const detail = `A connection may have at most ${callsPerConnection} calls in flight.`
      return refuse(new CallError('unavailable', { detail }), exchange, answered)
    }
    this.inFlight++
    const counted: Answered = (error, result) => {
      this.inFlight--
      answered(error, result)
    }
    const method = this.dispatcher.methods?.get(request.method)
    if (!method?.metadata.yields) return this.dispatcher.start(request, id, exchange, counted)
    if (id === undefined) return refuse(invalidRequest('A stream needs an id.'), exchange, counted)
    if (this.areStreamsOver) return refuse(shuttingDown(), exchange, counted)
    const { params, lastEventId } = request
    // As over HTTP, though here each stream of the connection has its own.
    const own = typeof lastEventId === 'string' && this.exchange({ ...exchange.headers, 'last-event-id': lastEventId })
    return this.stream((opened) => method.run(params, { exchange: own || exchange }, opened), id, counted)
  }

  private stream(
    open: (opened: Answered) => RunningCall | undefined,
    id: string,
    answered: Answered,
  ): RunningCall | undefined {
    let stream: RunningCall | undefined
    let interrupt = () => {}
    const finish = (error?: CallError) => {
      if (stream) this.streams.delete(stream)
      answered(error, undefined)
    }
    const forward = async (items: Extract<Parameters<Answered>[1], object>) => {
      let runEnds = performance.now() + LONGEST_RUN_MS
      for (let step = await items.next(); !step.done; step = await items.next()) {
        const sent = this.send(progressNotification(id, step.value, step.id))
        if (!sent && performance.now() < runEnds) continue
        // A cancel must get through even if the caller has stopped reading.
        await new Promise<void>((resolve) => {
          interrupt = resolve
          if (sent) sent.then(resolve, resolve)
          else setTimeout(resolve)
        })
        if (!sent) runEnds = performance.now() + LONGEST_RUN_MS
      }
    }
    const call = open((error, items) =>
      typeof items === 'object' ? forward(items).then(() => finish(), finish) : finish(error),
    )
    if (!call) return undefined
    stream = {
      cancel(reason) {
        call.cancel(reason)
        interrupt()
      },
    }
    this.streams.add(stream)
    return stream
  }

  async drain(graceMs = 0): Promise<void> {
    if (this.state === 'open') this.state = 'draining'
    if (this.messages.size === 0) return
    const timer = setTimeout(
      () => {
        this.areStreamsOver = true
        for (const stream of this.streams) stream.cancel(shuttingDown())
      },
      Math.min(graceMs, 2 ** 31 - 1),
    )
    await new Promise<void>((resolve) => this.whenIdle.push(resolve))
    clearTimeout(timer)
  }

  close(): void {
    this.state = 'closed'
    for (const message of this.messages) message.cancel()
  }
}
