import { continuation, type Exchange, type Method, type RunningCall } from '@methodbox/core'
import { asSent, CallError } from '@methodbox/errors'
import type { Limits, Payload } from '@methodbox/http'
import { envelopeFault, errorReply, invalidRequest, type RpcRequest } from './envelope.js'
import { Ids } from './ids.js'
import { Replies } from './replies.js'

export type Answered = Parameters<Method['run']>[2]

/** What answers the requests in a message: a model's methods, or those of a protocol that is built on JSON-RPC. */
export interface Peer {
  readonly limits: Limits
  /** Starts one valid request. `id` is JSON text, or undefined for a notification. */
  start(request: RpcRequest, id: string | undefined, exchange: Exchange, answered: Answered): RunningCall | undefined
  /** Writes the reply for an error in its own way. Undefined is no reply. */
  readonly errorReply?: ((id: string, error: CallError) => string | undefined) | undefined
  /** Which request of its session this one cancels, if it is of that kind. The default reads `$/cancelRequest`. */
  cancels?(request: RpcRequest): { id: unknown } | undefined
}

/** The reply to a message that has no id to answer to. */
export function refusalReply(refusal: CallError, exchange: Exchange, peer?: Peer): string | undefined {
  const error = asSent(refusal, exchange.locale)
  return peer?.errorReply ? peer.errorReply('null', error) : errorReply('null', error)
}

/** Answers one message, a request or a batch. Returns undefined if it has been answered already. */
export function answerMessage(
  peer: Peer,
  { value, text }: Payload,
  exchange: Exchange,
  done: (reply: string | undefined) => void,
): RunningMessage | undefined {
  const refusal = messageFault(value, peer.limits)
  if (refusal) return void done(refusalReply(refusal, exchange, peer))
  const message = new MessageCalls(peer, value, new Ids(text), exchange, done)
  return message.begin() ? undefined : message
}

function messageFault(value: unknown, { batchSize }: Limits): CallError | undefined {
  if (value === undefined) return new CallError('parse_error', { detail: 'It is empty.' })
  if (!Array.isArray(value)) return undefined
  if (value.length === 0) return invalidRequest('A batch must not be empty.')
  return value.length > batchSize ? invalidRequest(`A batch may hold at most ${batchSize} calls.`) : undefined
}

/** A message that has not been answered yet. */
export interface RunningMessage {
  /** Cancels every call, or only those whose id has this value. */
  cancel(only?: { id: unknown }): void
  /** The ids of its entries, as parsed. */
  readonly parsedIds: unknown[]
}

/** The calls of one message. They run side by side, up to a limit, and are answered in order. */
class MessageCalls implements RunningMessage {
  private readonly entries: readonly unknown[]
  private readonly replies: Replies
  private readonly running: (RunningCall | undefined)[] = []
  /** Why calls that are still waiting for their turn are not to start, by index. */
  private withdrawn: Map<number, CallError> | undefined = undefined
  private started = 0
  private finished = 0
  /** Carries on after a call that has waited, as the message's own caller and not as whoever ended that call. */
  private resume: (() => void) | undefined = undefined
  private isAdvancing = false

  constructor(
    private readonly peer: Peer,
    private readonly value: unknown,
    private readonly ids: Ids,
    private readonly exchange: Exchange,
    private readonly done: (reply: string | undefined) => void,
  ) {
    this.entries = Array.isArray(value) ? value : [value]
    this.replies = new Replies(peer.limits.batchReplyBytes, exchange, peer.errorReply)
  }

  /** Returns whether the message has been answered already. */
  begin(): boolean {
    if (this.advance()) return true
    this.resume = continuation(() => this.advance())
    return false
  }

  /** Starts all that may start, and answers once all have ended. */
  private advance(): boolean {
    // A call that ends at once comes back here; the loop that started it carries on, so the stack stays flat.
    if (this.isAdvancing) return false
    this.isAdvancing = true
    const { length } = this.entries
    // Each in a scope of its own, so that a store that one call enters does not pass to the next.
    while (this.started < length && this.started - this.finished < this.peer.limits.batchConcurrency)
      continuation(this.start)(this.started++)
    this.isAdvancing = false
    if (this.finished < length) return false
    this.done(this.replies.text(this.value === this.entries))
    return true
  }

  private readonly start = (index: number): void => {
    const entry = this.entries[index]
    const fault = envelopeFault(entry, this.peer.limits.depth)
    const id = this.ids.of(entry, index) ?? (fault ? 'null' : undefined)
    const answered: Answered = (error, result) => {
      // A peer has read a stream to its end before it answers.
      if (id !== undefined) this.replies.set(index, id, error, result as string | undefined)
      this.finished++
      this.resume?.()
    }
    const refusal = fault ? invalidRequest(fault) : (this.withdrawn?.get(index) ?? this.replies.refusal())
    if (refusal) answered(asSent(refusal, this.exchange.locale), undefined)
    else this.running[index] = this.peer.start(entry as RpcRequest, id, this.exchange, answered)
  }

  cancel(only?: { id: unknown }): void {
    const reason = new CallError('cancelled')
    const indexes = [...this.entries.keys()].filter((index) => !only || Object(this.entries[index]).id === only.id)
    this.withdrawn ??= new Map()
    for (const index of indexes) this.withdrawn.set(index, reason)
    for (const index of indexes) this.running[index]?.cancel(reason)
  }

  get parsedIds(): unknown[] {
    return this.entries.map((entry) => Object(entry).id).filter((id) => id !== undefined)
  }
}
