import type { CallError } from '@methodbox/errors'
import { idOf, itemOf } from '../with-id.js'
import type { AsyncScope } from './continuation.js'
import type { Plan } from './plan.js'

/** The call that a stream belongs to, which is told how it ends. */
interface Owner {
  end(): void
  fail(thrown: unknown): void
  cancel(): void
}

type Step = IteratorResult<string, undefined> & { readonly id?: string | undefined }

const DONE: Step = { done: true, value: undefined }

/** A handler's items as JSON texts. Nothing is asked of the handler until the reader asks, which is the backpressure. */
export class ItemStream implements AsyncIterableIterator<string> {
  private readonly source: AsyncIterator<unknown> | Iterator<unknown>
  private state: 'open' | 'done' | CallError = 'open'
  private reader: { resolve(step: Step): void; reject(error: CallError): void } | undefined
  private closed: Promise<void> | undefined
  private turn: Promise<unknown> = Promise.resolve()

  constructor(
    iterable: unknown,
    private readonly plan: Pick<Plan, 'name' | 'encode' | 'stringify'>,
    /** A generator runs in the async context of whoever asks for its next item, unless it is given one. */
    private readonly scope: AsyncScope,
    private readonly call: Owner,
  ) {
    const open = Object(iterable)[Symbol.asyncIterator] ?? Object(iterable)[Symbol.iterator]
    if (typeof open !== 'function' || typeof iterable === 'string') {
      throw new TypeError(`The handler of the stream "${plan.name}" must be an async generator.`)
    }
    this.source = scope.runInAsyncScope(open, iterable)
  }

  [Symbol.asyncIterator](): this {
    return this
  }

  next(): Promise<Step> {
    const step = this.turn.then(() => this.read())
    this.turn = step.catch(() => {})
    return step
  }

  /** The reader has left. Resolves once the generator's `finally` has run, unless it is busy with something else. */
  async return(): Promise<Step> {
    const wasWaiting = this.reader !== undefined
    this.reader?.resolve(DONE)
    this.reader = undefined
    this.call.cancel()
    this.state = 'done'
    if (!wasWaiting) await this.closed
    return DONE
  }

  /** The call has ended before the generator did. */
  interrupt(error: CallError | undefined): void {
    if (this.state !== 'open') return
    this.state = error ?? 'done'
    this.closed = this.scope.runInAsyncScope(this.close, this)
    this.answer()
  }

  private async close(): Promise<void> {
    try {
      await this.source.return?.()
    } catch (error) {
      this.call.fail(error)
    }
  }

  private read(): Promise<Step> {
    return new Promise((resolve, reject) => {
      this.reader = { resolve, reject }
      if (this.state === 'open') void this.scope.runInAsyncScope(this.pull, this)
      else this.answer()
    })
  }

  private async pull(): Promise<void> {
    const { encode, stringify } = this.plan
    try {
      const step = await this.source.next()
      if (this.state !== 'open') return
      if (step.done) {
        this.state = 'done'
        this.call.end()
        this.answer()
        return
      }
      const id = idOf(step.value)
      const value = id === undefined ? step.value : itemOf(step.value)
      const item = encode ? encode(value) : value
      const text = stringify(encode && item instanceof Promise ? await item : item) ?? 'null'
      if (this.state === 'open') this.answer(text, id)
    } catch (error) {
      this.call.fail(error)
    }
  }

  /** Gives a waiting reader an item, or else how the stream ended. */
  private answer(item?: string, id?: string): void {
    const { reader, state } = this
    if (!reader) return
    this.reader = undefined
    if (typeof state === 'object') {
      this.state = 'done'
      reader.reject(state)
    } else reader.resolve(item === undefined ? DONE : { done: false, value: item, id })
  }
}
