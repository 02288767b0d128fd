import type { CallError } from '@methodbox/errors'
import type { StreamOptions } from './client.js'
import { AUTHOR, asCallError } from './failures.js'

const FIRST_WAIT_MS = 250
const LONGEST_WAIT_MS = 10_000

/** A stream's items, which after a drop go on from a new one. */
export async function* reconnecting(
  first: AsyncIterator<unknown>,
  reopen: () => AsyncIterator<unknown>,
  { reconnect }: StreamOptions,
  signal: AbortSignal,
): AsyncGenerator<unknown> {
  for (let items = first, failures = 0; ; items = reopen()) {
    const openedAt = Date.now()
    try {
      for (let step = await items.next(); !step.done; step = await items.next()) {
        failures = 0
        yield step.value
      }
      return
    } catch (thrown) {
      const drop = !signal.aborted && dropIn(thrown)
      // One that has only been idle has worked too.
      if (Date.now() - openedAt > LONGEST_WAIT_MS) failures = 0
      failures++
      if (!drop || (typeof reconnect === 'function' && reconnect(drop, failures) === false)) throw thrown
    }
    // In part at random, so that the callers of a server that restarts do not all come back at once.
    await pause(Math.min(FIRST_WAIT_MS * 2 ** (failures - 1), LONGEST_WAIT_MS) * (0.5 + Math.random() / 2), signal)
  }
}

function pause(ms: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted()
    const timer = setTimeout(() => resolve(signal.removeEventListener('abort', abort)), ms)
    const abort = () => {
      clearTimeout(timer)
      reject(signal.reason)
    }
    signal.addEventListener('abort', abort)
  })
}

/** The error, if it says that the connection or the server has gone, and not that the call is wrong. */
function dropIn(thrown: unknown): CallError | undefined {
  const error = asCallError(thrown)
  // A page that is not the service's own comes from a wrong URL, unless it is a proxy's word that the service is down.
  const isAstray = Reflect.get(error, AUTHOR) === 'client' && Number(error.response?.status) < 500
  return error.code === 'unavailable' && !isAstray && !('isFinal' in error) ? error : undefined
}
