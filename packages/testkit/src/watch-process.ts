import { AsyncLocalStorage, createHook } from 'node:async_hooks'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { inspect } from 'node:util'
import type { Patience } from './patience.js'

/** The timers that a check has set, by async id. Those of the test runner are outside its context. */
const timersOfCheck = new AsyncLocalStorage<Map<number, NodeJS.Timeout>>()

/** Runs a check, and fails it for an unhandled rejection or exception, or for a leaked listener or timer. */
export async function watchProcess(patience: Patience, run: () => Promise<void>): Promise<void> {
  const timers = new Map<number, NodeJS.Timeout>()
  const hook = createHook({
    init(id, type, _trigger, resource) {
      if (type === 'Timeout') timersOfCheck.getStore()?.set(id, resource as NodeJS.Timeout)
    },
    destroy: (id) => void timers.delete(id),
  })
  const escaped: Error[] = []
  const note = (what: string) => (cause: unknown) => escaped.push(new Error(`${what}: ${inspect(cause)}`, { cause }))
  const listeners = Object.entries({
    unhandledRejection: note('An unhandled rejection'),
    uncaughtException: note('An uncaught exception'),
    warning: (warning: Error) => warning.name === 'MaxListenersExceededWarning' && note('A leaked listener')(warning),
  })
  for (const [event, listener] of listeners) process.on(event, listener)
  hook.enable()
  try {
    await timersOfCheck.run(timers, run)
    // A deadline gets its timer, and a rejection its event, only at the end of a turn.
    await nextTurn()
    await patience.until('a leaked timer to be cleared', () => ![...timers.values()].some((timer) => timer.hasRef()))
  } catch (failure) {
    throw escaped[0] ?? failure
  } finally {
    hook.disable()
    for (const [event, listener] of listeners) process.off(event, listener)
  }
  if (escaped[0]) throw escaped[0]
}
