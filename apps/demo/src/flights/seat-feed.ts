import { CallError } from '@methodbox/core'
import type { Database } from '../database/database.js'
import { readStatus } from './flight.js'

/**
 * Tells watchers how many seats a flight has left. A notification says only which flight has changed, and the
 * number is then read afresh. So it never goes back to an older one, and nothing piles up for a slow watcher.
 */
export class SeatFeed {
  private readonly watchers = new Map<number, Set<() => void>>()
  /** Reads under way that no change has overtaken, so that a thousand watchers cost one query. */
  private readonly reads = new Map<number, ReturnType<typeof readStatus>>()
  private isClosed = false

  private constructor(private readonly db: Database) {}

  static async open(db: Database): Promise<SeatFeed> {
    const feed = new SeatFeed(db)
    await db.listen('seats', { notified: (id) => feed.wake(Number(id)), resumed: () => feed.wakeAll() })
    return feed
  }

  /** The current number, then each new one, until the signal aborts. */
  async *watch(flightId: number, signal: AbortSignal): AsyncGenerator<number> {
    let resolveChange = () => {}
    const wake = () => resolveChange()
    const watchers = this.watchers.get(flightId) ?? new Set()
    this.watchers.set(flightId, watchers.add(wake))
    signal.addEventListener('abort', wake)
    try {
      let latest: number | undefined
      while (!signal.aborted) {
        if (this.isClosed) throw new CallError('unavailable', { detail: 'It is shutting down.' })
        // Made before the read, so that a change during the read or the `yield` is not missed.
        const change = new Promise<void>((resolve) => {
          resolveChange = resolve
        })
        const { seatsLeft } = await this.read(flightId)
        if (seatsLeft !== latest) yield seatsLeft
        latest = seatsLeft
        await change
      }
    } finally {
      signal.removeEventListener('abort', wake)
      watchers.delete(wake)
      if (watchers.size === 0) this.watchers.delete(flightId)
    }
  }

  /** Ends every watch with `unavailable`, which tells its caller to try another instance. */
  close(): void {
    this.isClosed = true
    this.wakeAll()
  }

  private read(flightId: number): ReturnType<typeof readStatus> {
    const shared = this.reads.get(flightId)
    if (shared) return shared
    const read = readStatus(this.db, flightId).finally(() => {
      if (this.reads.get(flightId) === read) this.reads.delete(flightId)
    })
    this.reads.set(flightId, read)
    return read
  }

  private wake(flightId: number): void {
    this.reads.delete(flightId)
    for (const wake of this.watchers.get(flightId) ?? []) wake()
  }

  private wakeAll(): void {
    for (const flightId of this.watchers.keys()) this.wake(flightId)
  }
}
