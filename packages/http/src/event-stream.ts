import type { Exchange } from '@methodbox/core'
import type { CallError } from '@methodbox/errors'
import type { Respond } from './endpoint.js'
import { asRefusal } from './read/refusals.js'
import { problemJson, problemResponse } from './response.js'

const HEADERS = Object.freeze({
  'content-type': 'text/event-stream',
  'cache-control': 'no-cache, no-transform',
  // Or nginx would hold events back until its buffer is full.
  'x-accel-buffering': 'no',
})

/** How long the status is held back, so that a failure before the first item can still be an ordinary error. */
const FIRST_ITEM_WAIT_MS = 500

const KEEP_ALIVE = ': keep-alive\n\n'
// An EventSource drops an event that has no data.
const END = 'event: end\ndata: null\n\n'

type Outcome = (IteratorResult<string> & { readonly id?: string | undefined }) | { error: CallError }

/** Answers with a stream's items as Server-Sent Events. */
export function respondWithEvents(
  items: AsyncIterator<string>,
  exchange: Exchange,
  keepAliveMs: number,
  respond: Respond,
) {
  const events = new EventStream(items, keepAliveMs)
  events
    .peek(Math.min(FIRST_ITEM_WAIT_MS, keepAliveMs))
    .then((first) => {
      if (first && 'error' in first) respond(problemResponse(first.error, exchange))
      else respond({ status: 200, headers: exchange.responseHeaders(HEADERS), body: events })
    })
    .catch((error) => events.return().finally(() => asRefusal(error)))
}

class EventStream implements AsyncIterableIterator<string> {
  private outcome: Outcome | undefined
  private isPulling = false
  private hasBegun = false
  private isOver = false
  private wake = () => {}

  constructor(
    private readonly items: AsyncIterator<string>,
    private readonly keepAliveMs: number,
  ) {}

  [Symbol.asyncIterator](): this {
    return this
  }

  /** What comes next, or undefined if nothing has within the time. */
  async peek(ms: number): Promise<Outcome | undefined> {
    if (this.outcome) return this.outcome
    if (!this.isPulling) {
      this.isPulling = true
      const settle = (outcome: Outcome) => {
        this.outcome = outcome
        this.isPulling = false
        this.wake()
      }
      this.items.next().then(settle, (error) => settle({ error }))
    }
    let timer: ReturnType<typeof setTimeout> | undefined
    await new Promise<void>((resolve) => {
      this.wake = resolve
      timer = setTimeout(resolve, ms)
    })
    clearTimeout(timer)
    return this.outcome
  }

  async next(): Promise<IteratorResult<string, undefined>> {
    // The first chunk goes at once, since it is what carries the headers out.
    const outcome = this.isOver ? undefined : this.hasBegun ? await this.peek(this.keepAliveMs) : this.outcome
    this.hasBegun = true
    if (this.isOver) return { done: true, value: undefined }
    if (!outcome) return { done: false, value: KEEP_ALIVE }
    this.outcome = undefined
    if (!('error' in outcome) && !outcome.done) {
      const id = outcome.id === undefined ? '' : `id: ${outcome.id}\n`
      return { done: false, value: `${id}data: ${outcome.value}\n\n` }
    }
    this.isOver = true
    return { done: false, value: 'error' in outcome ? `event: error\ndata: ${problemJson(outcome.error)}\n\n` : END }
  }

  async return(): Promise<IteratorResult<string, undefined>> {
    this.isOver = true
    this.wake()
    await this.items.return?.()
    return { done: true, value: undefined }
  }
}
