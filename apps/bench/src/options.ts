import { parseArgs } from 'node:util'
import type { Plan } from './harness/row.js'

export const USAGE = `Usage: node apps/bench/dist/main.js [group or row …] [options]

With no arguments, measures every row. "check", "check/tagged" and "check/tagged/valid" each select fewer.

  --list         show the ids of the rows
  --quick        one short round, to see that everything works; its results are kept apart
  --rounds N     rounds for each row
  --seconds S    the length of one sample
  --warm-up S    how long a new process works before its first sample, in rows that warm up
  --profile      write a CPU profile of Methodbox's side of each row, and list its hottest functions
  --kept         measure nothing, and use the results that were kept
  --write        rewrite the tables in docs/performance.md and apps/bench/RESULTS.md, and draw the chart
  --help         show this`

function readNumber(name: string, given: string | undefined): number | undefined {
  if (given === undefined) return undefined
  if (!(Number.isFinite(Number(given)) && Number(given) > 0)) throw new Error(`--${name} takes a number above 0.`)
  return Number(given)
}

export function readOptions(args: string[]) {
  const flag = { type: 'boolean', default: false } as const
  const text = { type: 'string' } as const
  const flags = { list: flag, quick: flag, profile: flag, kept: flag, write: flag, help: flag }
  const options = { ...flags, rounds: text, seconds: text, 'warm-up': text }
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true })
  const [rounds, seconds, warmUp] = (['rounds', 'seconds', 'warm-up'] as const).map((name) =>
    readNumber(name, values[name]),
  )
  if (!Number.isInteger(rounds ?? 1)) throw new Error('--rounds takes a whole number.')
  if (values.profile && positionals.length === 0) throw new Error('--profile needs a row, such as http/small.')
  if (values.profile && (values.write || values.kept)) {
    throw new Error('--profile goes with neither --write nor --kept.')
  }
  return { ...values, rounds, seconds, warmUp, selectors: positionals }
}

export type Options = ReturnType<typeof readOptions>

const QUICK = { rounds: 1, seconds: 0.02, warmUpSeconds: 0 }
const PROFILE = { seconds: 5 }

/** A row's own plan, with what the options change. */
export function planFor(own: Plan, { quick, profile, rounds, seconds, warmUp }: Options): Plan {
  const plan = { ...own, ...(profile && PROFILE), ...(quick && QUICK) }
  return {
    ...plan,
    rounds: rounds ?? plan.rounds,
    seconds: own.seconds && (seconds ?? plan.seconds),
    // A row that measures a cold start stays cold.
    warmUpSeconds: own.warmUpSeconds && (warmUp ?? plan.warmUpSeconds),
  }
}
