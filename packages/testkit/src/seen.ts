import { AsyncLocalStorage } from 'node:async_hooks'
import type { Context } from '@methodbox/core'

/** What has happened behind the host, and the means to let a waiting method go on. */
export class Seen {
  requests = 0
  answers = 0
  secondAnswers = 0
  /** How many calls have got past `auth` and their params. */
  handled = 0
  rowsChecked = 0
  /** What `onError` got. */
  readonly errors: unknown[] = []
  readonly logged: [level: string, fields: object, message: string | undefined][] = []
  /** The calls that are in `wait`, oldest first. On workerd, a check may read a signal's `reason` but not `aborted`. */
  readonly waiting: { signal: AbortSignal; resolve(value: unknown): void; reject(error: unknown): void }[] = []
  /** Who the request is from, as middleware would store it: the header `x-user`. */
  readonly user = new AsyncLocalStorage<string | undefined>()
  /** Each header `x-user` that a signal's listener has seen, with the store that it ran in. */
  readonly aborted: [header: string | undefined, store: string | undefined][] = []
  itemsMade = 0
  streamsClosed = 0

  /** A promise that only the check can settle. */
  wait({ signal }: Context): Promise<unknown> {
    return new Promise((resolve, reject) => this.waiting.push({ signal, resolve, reject }))
  }
}
