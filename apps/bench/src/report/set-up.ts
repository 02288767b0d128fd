import type { Environment } from '../harness/environment.js'
import { groupOf } from '../harness/row.js'
import type { Measured } from '../harness/store.js'
import { markdownTable } from './markdown-table.js'

function distinct(measured: readonly Measured[], key: keyof Environment): string[] {
  const values = [...new Set(measured.flatMap(({ environment }) => environment[key]))]
  if (values.length > 1 && (key === 'hardware' || key === 'versions')) {
    throw new Error(`The kept results differ in ${key}. Measure every row again.`)
  }
  return values
}

/** When and on what the results were measured, in a sentence. */
export function machineLine(measured: readonly Measured[]): string {
  const [dates, hardware, runtimes] = (['date', 'hardware', 'runtimes'] as const).map((key) =>
    distinct(measured, key).join(', '),
  )
  return `Measured on ${dates}: ${hardware}; ${runtimes}.`
}

/** The commands, dates, hardware and versions behind the results. */
export function setUpList(measured: readonly Measured[]): string {
  return [
    `- ${machineLine(measured)}`,
    `- Command: \`${distinct(measured, 'command').join('`, `')}\``,
    `- Versions: ${distinct(measured, 'versions')}`,
  ].join('\n')
}

/** For how long the rows were really measured. A group is named as one where all its rows were measured alike. */
export function planTable(measured: readonly Measured[]): string {
  const keyOf = ({ plan }: Measured) =>
    [plan.rounds, plan.seconds, plan.warmUpSeconds, Math.ceil(plan.rounds / plan.roundsPerProcess)].join()
  const nameOf = (one: Measured) =>
    measured.every((other) => groupOf(other.row) !== groupOf(one.row) || keyOf(other) === keyOf(one))
      ? groupOf(one.row)
      : one.row.id
  return markdownTable(
    [...new Set(measured.map(keyOf))].map((key) => {
      const names = new Set(measured.filter((one) => keyOf(one) === key).map(nameOf))
      const [rounds = '', seconds, warmUp, starts = ''] = key.split(',')
      return {
        Rows: `\`${[...names].join('`, `')}\``,
        Rounds: rounds,
        'A sample': seconds === '0' ? 'one run' : `${seconds} s`,
        'Warm-up': warmUp === '0' ? '' : `${warmUp} s`,
        'Fresh starts': starts,
      }
    }),
  )
}
