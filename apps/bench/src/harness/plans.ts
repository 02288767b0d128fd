import type { Plan } from './row.js'

/** For a server under load. */
export const LOADED: Plan = { rounds: 16, roundsPerProcess: 4, seconds: 0.5, warmUpSeconds: 1.5 }

/** For work that a process does only once, such as starting. */
export const cold = (rounds: number): Plan => ({ rounds, roundsPerProcess: 1, seconds: 0, warmUpSeconds: 0 })
