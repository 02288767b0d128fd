import type { CallError } from '@methodbox/errors'
import { attempt } from './attempt.js'
import { captureScope } from './continuation.js'

/** Hears of an abort listener that has failed. */
export interface Owner {
  fail(thrown: unknown): void
}

/** Whether a call has been given up, and why. Its signal is made when it is first asked for. */
export class Cancellation<Call extends Owner = Owner> {
  reason: CallError | undefined = undefined
  private controller: AbortController | undefined = undefined

  constructor(readonly owner: Call) {}

  get signal(): AbortSignal {
    if (!this.controller) {
      this.controller = new AbortController()
      guardListeners(this.controller.signal, this.owner)
      this.announce()
    }
    return this.controller.signal
  }

  /** Aborts the signal, once there is a reason. */
  announce(): void {
    if (this.reason) this.controller?.abort(this.reason)
  }

  throwIfCancelled(): void {
    if (this.reason) throw this.reason
  }
}

type Listener = EventListenerOrEventListenerObject

/** A listener that throws would end the process, and any caller can set one off by leaving. */
function guardListeners(signal: AbortSignal, owner: Owner): void {
  const guards = new WeakMap<Listener, EventListener>()
  const guardOf = (listener: Listener): EventListener => {
    const scope = captureScope()
    const hear = (event: Event) =>
      typeof listener === 'function' ? listener.call(signal, event) : listener.handleEvent(event)
    return (event) =>
      attempt(
        () => scope.runInAsyncScope(hear, undefined, event),
        (fault) => owner.fail(fault),
      )
  }
  const { addEventListener: add, removeEventListener: remove }: EventTarget = signal
  const methods: Omit<EventTarget, 'dispatchEvent'> = {
    addEventListener(type, listener, options) {
      if (listener && !guards.has(listener)) guards.set(listener, guardOf(listener))
      add.call(signal, type, listener && (guards.get(listener) ?? null), options)
    },
    removeEventListener(type, listener, options) {
      remove.call(signal, type, listener && (guards.get(listener) ?? null), options)
    },
  }
  for (const [name, value] of Object.entries(methods)) {
    Object.defineProperty(signal, name, { value, writable: true, configurable: true })
  }
}
