import { summarize } from '../harness/statistics.js'
import type { Figures } from '../harness/subject.js'

export const HEAP_CAP_MB = 128

/** Over the calls that count, this is under 8 bytes a call. */
export const MOST_GROWTH = 1_000_000

/** What the callers know that the server must have seen. */
export interface Expected {
  readonly held: number
  readonly reported: number
}

/** From the checkpoints after the first fifth, in which code is still being compiled, to the last three. */
export function growthOf(checkpoints: readonly Figures[]): number {
  const heaps = checkpoints.slice(Math.floor(checkpoints.length / 5)).map(({ heap = Number.NaN }) => heap)
  return summarize(heaps.slice(-3)).median - summarize(heaps.slice(0, 3)).median
}

/** What is wrong with a server that has no callers, by its checkpoints. */
export function faultsOf(checkpoints: readonly Figures[], expected: Expected): string[] {
  const { heapLimit = Number.NaN, held, released, reported, warnings, sockets, timers } = checkpoints.at(-1) ?? {}
  const { stores = 0, strangers } = checkpoints.at(-1) ?? {}
  const growth = growthOf(checkpoints)
  const rules: [boolean, string][] = [
    [heapLimit <= HEAP_CAP_MB * 2 ** 20, `The heap was not capped at ${HEAP_CAP_MB} MB.`],
    [growth <= MOST_GROWTH, `The heap grew by ${growth} bytes; ${MOST_GROWTH} are allowed.`],
    [held === expected.held, `${expected.held} handlers were abandoned, but ${held} began.`],
    [released === held, `${held} handlers were abandoned, but ${released} were told so.`],
    [reported === expected.reported, `${expected.reported} handlers crashed, but onError heard of ${reported}.`],
    [stores > 0 && strangers === 0, `Of ${stores} looks at a call's store, ${strangers} found another's.`],
    [warnings === 0, `Node gave ${warnings} warnings.`],
    [sockets === 0, `${sockets} sockets are still open.`],
    [timers === 0, `${timers} timers are still set.`],
  ]
  return rules.filter(([holds]) => !holds).map(([, fault]) => fault)
}
