import type { CallError } from '@methodbox/errors'
import type { Context } from '../context.js'
import { attempt } from './attempt.js'
import { type AsyncScope, captureScope } from './continuation.js'

/** Gets the error that the caller is told, if any. What was thrown in place of an `internal_error` is its `cause`. */
export type EndListener = (error: CallError | undefined) => unknown

/** Registered, so that a plugin with its own copy of this package finds it. */
export const ON_END: unique symbol = Symbol.for('methodbox.onEnd')

/**
 * Calls the listener once, when the call ends: with its result, its stream's last item, an error, a timeout or a cancel.
 * The `next()` of an `around` sees only some of those. If the call has ended already, the listener is called at once.
 */
export function onCallEnd(ctx: Context, listener: EndListener): void {
  const register = Object(ctx)[ON_END]
  if (typeof register !== 'function' || typeof listener !== 'function') {
    throw new TypeError('onCallEnd takes the context of a call, not a copy of it, and a function.')
  }
  register.call(ctx, listener)
}

/** Those who wait for a call's end. Each is told in the async context that it asked in, the last first. */
export class EndListeners {
  private readonly waiting: { readonly listener: EndListener; readonly scope: AsyncScope }[] = []

  constructor(private readonly onFault: (fault: unknown) => void) {}

  add(listener: EndListener): void {
    this.waiting.unshift({ listener, scope: captureScope() })
  }

  /** `report` runs first, in the innermost of those contexts, so that a logger finds the span that is about to end. */
  tell(error: CallError | undefined, report?: () => void): void {
    const waiting = this.waiting.splice(0)
    if (report) waiting[0]?.scope.runInAsyncScope(report, undefined)
    for (const { listener, scope } of waiting) {
      attempt(() => scope.runInAsyncScope(listener, undefined, error), this.onFault)
    }
  }
}
