import { CallError } from '@methodbox/errors'
import type { Context } from '../context.js'
import type { Answered, RunningCall, RunOptions } from '../plugin.js'
import { CallContext } from './call-context.js'
import { Deadline } from './deadline.js'
import { Exchange } from './exchange.js'
import { ItemStream } from './item-stream.js'
import { outwardError } from './outward-error.js'
import { isThenable, runPipeline } from './pipeline.js'
import type { Plan } from './plan.js'
import { report } from './report.js'

/** The life of one call. It ends exactly once, whichever comes first: a result, an error, a timeout or a cancel. */
export class Call implements RunningCall {
  readonly exchange: Exchange
  readonly ctx: Context
  readonly startedAt: number
  private ended = false
  private abortReason: CallError | undefined = undefined
  private controller: AbortController | undefined = undefined
  private deadline: Deadline | undefined = undefined
  private stream: ItemStream | undefined = undefined
  private onAbort: (() => void) | undefined = undefined

  constructor(
    readonly plan: Plan,
    readonly options: RunOptions,
    private readonly answered: Answered,
  ) {
    this.exchange = options.exchange ?? new Exchange()
    this.ctx = new CallContext(this)
    this.startedAt = plan.settings.logger ? performance.now() : 0
  }

  /** Gives itself back if it is still running. */
  start(params: unknown): RunningCall | undefined {
    if (this.options.signal?.aborted) return void this.cancel()
    let result: unknown
    try {
      result = runPipeline(this, params)
      if (isThenable(result)) {
        Promise.resolve(result).then(
          (value) => this.succeed(value),
          (error) => this.fail(error),
        )
        return this.watch()
      }
    } catch (error) {
      return void this.fail(error)
    }
    this.succeed(result)
    return this.ended ? undefined : this.watch()
  }

  private watch(): this {
    const { timeoutMs } = this.plan
    this.deadline = new Deadline(timeoutMs, () => this.abort(new CallError('timeout', { detail: `(${timeoutMs} ms)` })))
    const { signal } = this.options
    if (signal?.aborted) this.cancel()
    else if (signal) {
      this.onAbort = () => this.cancel()
      signal.addEventListener('abort', this.onAbort)
    }
    return this
  }

  get signal(): AbortSignal {
    if (!this.controller) {
      this.controller = new AbortController()
      if (this.abortReason) this.controller.abort(this.abortReason)
    }
    return this.controller.signal
  }

  cancel(reason = new CallError('cancelled')): void {
    this.abort(reason)
  }

  private abort(reason: CallError): void {
    if (this.ended) return
    this.abortReason = reason
    this.fail(reason)
    this.controller?.abort(reason)
  }

  throwIfEnded(): void {
    if (this.abortReason) throw this.abortReason
  }

  private succeed(result: unknown): void {
    let json: string | undefined
    try {
      if (this.plan.isStream) this.stream = new ItemStream(this, result)
      else json = this.plan.stringify(result)
    } catch (error) {
      this.fail(error)
      return
    }
    if (this.ended) this.stream?.interrupt(this.abortReason)
    else if (this.stream) this.answered(undefined, this.stream)
    else {
      this.end(undefined)
      this.answered(undefined, json)
    }
  }

  fail(thrown: unknown): void {
    if (this.ended) {
      this.failLate(thrown)
      return
    }
    const error = outwardError(this, thrown)
    this.end(error)
    if (this.stream) this.stream.interrupt(error)
    else this.answered(error, undefined)
  }

  /** Nobody waits for this any more, but a bug is still a bug. Giving up because of the signal is not one. */
  private failLate(thrown: unknown): void {
    if (thrown instanceof Error && thrown.name === 'AbortError' && this.abortReason) return
    const error = outwardError(this, thrown)
    if (error.code === 'internal_error') report(this, error, 'error after the call had ended')
  }

  end(error: CallError | undefined): void {
    if (this.ended) return
    this.ended = true
    this.deadline?.cancel()
    if (this.onAbort) this.options.signal?.removeEventListener('abort', this.onAbort)
    if (error || this.plan.settings.logger) report(this, error)
  }
}
