import { parseArgs } from 'node:util'
import type { Plan } from './harness/row.js'

export const USAGE = `Usage: node apps/bench/dist/main.js [group or row …] [options]

With no arguments, measures every row. "check", "check/tagged" and "check/tagged/valid" each select fewer.

  --list         show the ids of the rows
  --quick        one short round, to see that everything works; its results are kept apart
  --rounds N     rounds for each row
  --seconds S    the length of one sample; wrk rounds it up to whole seconds
  --profile      write a CPU profile of Methodbox's side of each row, and list its hottest functions
  --kept         measure nothing, and use the results that were kept
  --write        rewrite the tables in docs/performance.md, and draw docs/performance.svg
  --help         show this`

export function readOptions(args: string[]) {
  const flag = { type: 'boolean', default: false } as const
  const text = { type: 'string' } as const
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      list: flag,
      quick: flag,
      rounds: text,
      seconds: text,
      profile: flag,
      kept: flag,
      write: flag,
      help: flag,
    },
  })
  const [rounds, seconds] = [values.rounds, values.seconds].map((given) =>
    given === undefined ? given : Number(given),
  )
  if (rounds !== undefined && !(Number.isInteger(rounds) && rounds > 0)) {
    throw new Error('--rounds takes a whole number, 1 or more.')
  }
  if (seconds !== undefined && !(Number.isFinite(seconds) && seconds > 0))
    throw new Error('--seconds takes a number above 0.')
  if (values.profile && positionals.length === 0) throw new Error('--profile needs a row, such as http/small.')
  if (values.profile && (values.write || values.kept))
    throw new Error('--profile goes with neither --write nor --kept.')
  return { ...values, rounds, seconds, selectors: positionals }
}

export type Options = ReturnType<typeof readOptions>

const QUICK = { rounds: 1, seconds: 0.02, warmUpSeconds: 0 }
const PROFILE = { seconds: 5 }

/** A row's own plan, with what the options change. */
export function planFor(own: Plan, { quick, profile, rounds, seconds }: Options): Plan {
  const plan = { ...own, ...(profile && PROFILE), ...(quick && QUICK) }
  return { ...plan, rounds: rounds ?? plan.rounds, seconds: seconds ?? plan.seconds }
}
