import { continuation } from './continuation.js'

const LONGEST_TIMER = 2 ** 31 - 1

/** On Cloudflare Workers, one request cannot set a timer for another, and its own are dropped once it is answered. */
const TIMERS_END_WITH_REQUEST = 'WebSocketPair' in globalThis

/** In no order. Each knows its own index, which makes leaving cheaper than it is from a Set. */
const unarmed: Deadline[] = []
/** The `setImmediate` that will arm them. A test may swap it for a fake, and drop what was scheduled on it. */
let scheduledOn: unknown

/**
 * A timeout that costs next to nothing when it is not reached. Most waits end within the turn of the event loop
 * that began them, so only those that outlast it get a timer.
 */
export class Deadline {
  #timer: ReturnType<typeof setTimeout> | undefined
  #index = -1
  readonly #ms: number
  readonly #onExpiry: () => void

  /** With 0 or Infinity, it never expires. `leadsToContinuation` spares `onExpiry` a scope of its own. */
  constructor(ms: number, onExpiry: () => void, leadsToContinuation = false) {
    this.#ms = ms
    // One caller's turn sets the timers of all.
    this.#onExpiry = leadsToContinuation ? onExpiry : continuation(onExpiry)
    if (ms <= 0 || ms > LONGEST_TIMER) return
    this.#index = unarmed.push(this) - 1
    if (typeof setImmediate !== 'function' || TIMERS_END_WITH_REQUEST) Deadline.#armAll()
    else if (scheduledOn !== setImmediate) {
      scheduledOn = setImmediate
      setImmediate(Deadline.#armAll)
    }
  }

  cancel(): void {
    if (this.#timer !== undefined) clearTimeout(this.#timer)
    else if (this.#index >= 0) {
      const last = unarmed.pop() as Deadline
      if (last !== this) unarmed[this.#index] = last
      last.#index = this.#index
      this.#index = -1
    }
  }

  static #armAll(): void {
    scheduledOn = undefined
    for (const deadline of unarmed.splice(0)) deadline.#timer = setTimeout(deadline.#onExpiry, deadline.#ms)
  }
}
