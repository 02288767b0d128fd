import { CallError } from '@methodbox/errors'
import type { Context } from '../context.js'
import type { Answered, RunningCall, RunOptions } from '../plugin.js'
import { isThenable } from './attempt.js'
import { CallContext } from './call-context.js'
import { type EndListener, EndListeners } from './call-end.js'
import { Cancellation } from './cancellation.js'
import { type AsyncScope, captureScope, reportStray } from './continuation.js'
import { Deadline } from './deadline.js'
import { Exchange } from './exchange.js'
import { extend } from './extend-context.js'
import { ItemStream } from './item-stream.js'
import { type Failure, failureOf, isFromClient } from './outward-error.js'
import { type Passage, runPipeline } from './pipeline.js'
import { type Plan, Refused } from './plan.js'
import { dropRaw, isRaw, type RawResult, rawAsJson } from './raw-result.js'

/** The life of one call. It ends exactly once, whichever comes first: a result, an error, a timeout or a cancel. */
export class Call implements RunningCall, Passage {
  readonly exchange: Exchange
  readonly cancellation: Cancellation<Call> = new Cancellation(this)
  readonly ctx: Context
  streamScope: AsyncScope | undefined = undefined
  /** Set once it has to wait, so that it ends as its own caller, whoever ends it. */
  private scope: AsyncScope | undefined = undefined
  private readonly startedAt: number
  private ended = false
  private isUntimed = false
  private deadline: Deadline | undefined = undefined
  private stream: ItemStream | undefined = undefined
  private onAbort: (() => void) | undefined = undefined
  private listeners: EndListeners | undefined = undefined
  private failure: Failure | undefined = undefined

  constructor(
    readonly plan: Plan,
    readonly options: RunOptions,
    private readonly answered: Answered,
  ) {
    const { logger } = plan.reporter
    this.exchange = options.exchange ?? new Exchange()
    if (plan.isGuarded) this.exchange.isGuarded = true
    this.ctx = new CallContext(plan.name, this.exchange, this.cancellation, logger)
    this.startedAt = logger ? performance.now() : 0
  }

  /** Gives itself back if it is still running. */
  start(params: unknown): RunningCall | undefined {
    if (this.options.signal?.aborted) return void this.cancel()
    let result: unknown
    try {
      if (this.plan.takesRawBody) this.takeRawBody()
      result = runPipeline(this, params)
      if (isThenable(result)) {
        this.settle(result)
        return this.watch()
      }
    } catch (error) {
      return void this.fail(error)
    }
    this.succeed(result)
    return this.ended ? undefined : this.watch()
  }

  private takeRawBody(): void {
    const { rawBody } = this.options
    const detail = `"${this.plan.name}" takes the body of an HTTP request as it was sent. Call it over plain HTTP.`
    if (!rawBody) throw new CallError('invalid_request', { detail })
    // A Buffer where there are any, since libraries that check signatures ask for one.
    extend(this.ctx, {
      rawBody: globalThis.Buffer?.from(rawBody.buffer, rawBody.byteOffset, rawBody.length) ?? rawBody,
    })
  }

  untimed<Value>(wait: Promise<Value>): Promise<Value> {
    this.isUntimed = true
    this.deadline?.cancel()
    return wait.finally(() => this.ended || this.startClock())
  }

  private startClock(): void {
    const { timeoutMs } = this.plan
    this.deadline = new Deadline(
      timeoutMs,
      () => this.cancel(new CallError('timeout', { detail: `(${timeoutMs} ms)` })),
      true,
    )
  }

  private watch(): this {
    this.scope = captureScope()
    if (!this.isUntimed) this.startClock()
    const { signal } = this.options
    if (signal?.aborted) this.cancel()
    else if (signal) {
      this.onAbort = () => this.cancel()
      signal.addEventListener('abort', this.onAbort)
    }
    return this
  }

  cancel(reason: CallError = new CallError('cancelled')): void {
    if (this.scope) this.scope.runInAsyncScope(this.abort, this, reason)
    else this.abort(reason)
  }

  private abort(reason: CallError): void {
    if (this.ended) return
    this.cancellation.reason = reason
    this.fail(reason)
    this.cancellation.announce()
  }

  private settle(result: PromiseLike<unknown>): void {
    Promise.resolve(result).then(
      (value) => this.succeed(value),
      (error) => this.fail(error),
    )
  }

  private succeed(result: unknown): void {
    if (result instanceof Refused) return void this.fail(result.error)
    let json: string | undefined
    try {
      if (this.plan.isStream) this.stream = new ItemStream(result, this.plan, this.streamScope ?? captureScope(), this)
      else if (isRaw(result)) return void this.succeedRaw(result)
      else json = this.plan.stringify(result)
    } catch (error) {
      this.fail(error)
      return
    }
    if (this.ended) this.stream?.interrupt(this.cancellation.reason)
    else if (this.stream) this.answer(undefined, this.stream)
    else {
      this.end()
      this.answer(undefined, json)
    }
  }

  private succeedRaw(result: RawResult): void {
    const { onRaw } = this.options
    if (this.ended) return void dropRaw(result)
    if (!onRaw) return void this.settle(rawAsJson(result, this.plan.name))
    // First, so that a result that the protocol refuses is still this call's failure.
    onRaw(result, () => {
      this.cancellation.reason ??= new CallError('cancelled')
      this.cancellation.announce()
    })
    this.end()
  }

  fail(thrown: unknown): void {
    if (this.ended && this.isGivingUp(thrown)) return
    const failure = failureOf(thrown, this.plan, this.ctx)
    if (this.ended) {
      // Nobody waits for this any more, but a bug is still a bug.
      if (failure.isUnexpected) this.report(failure, 'error after the call had ended')
      return
    }
    this.end(failure)
    if (this.stream) this.stream.interrupt(failure.error)
    else this.answer(failure.error, undefined)
  }

  /** Whether this is only how the handler, or a client that it gave the signal to, has obeyed the signal. */
  private isGivingUp(thrown: unknown): boolean {
    const { reason } = this.cancellation
    try {
      if (!reason || !(thrown instanceof Error)) return false
      return isFromClient(thrown) ? thrown.cause === reason : thrown.name === 'AbortError'
    } catch {
      return false
    }
  }

  end(failure?: Failure): void {
    if (this.ended) return
    this.ended = true
    this.deadline?.cancel()
    if (this.onAbort) this.options.signal?.removeEventListener('abort', this.onAbort)
    this.failure = failure
    if (this.listeners) this.listeners.tell(failure?.error, this.reportEnd.bind(this))
    else this.reportEnd()
  }

  onEnd(listener: EndListener): void {
    this.listeners ??= new EndListeners((fault) => this.fail(fault))
    this.listeners.add(listener)
    if (this.ended) this.listeners.tell(this.failure?.error)
  }

  private reportEnd(): void {
    if (this.failure?.isUnexpected || this.plan.reporter.logger) this.report(this.failure, 'call')
  }

  private report(failure: Failure | undefined, message: string): void {
    const { name: method, reporter } = this.plan
    const line = reporter.logger && {
      method,
      requestId: this.exchange.requestId,
      outcome: failure?.error.code ?? 'ok',
      durationMs: Math.round((performance.now() - this.startedAt) * 1000) / 1000,
    }
    if (failure?.isUnexpected) {
      const { error } = failure
      reporter.unexpected('cause' in error ? error.cause : error, this.ctx, line ?? { method }, message)
    } else if (line) reporter.ended(line)
  }

  /** This is often reached from a promise or a timer, where a protocol's bug would end the process. */
  private answer(error: CallError | undefined, answer: Parameters<Answered>[1]): void {
    try {
      this.answered(error, answer)
    } catch (fault) {
      reportStray(fault)
    }
  }
}
