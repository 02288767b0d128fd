import type { Row, Samples } from '../harness/row.js'
import { summarize } from '../harness/statistics.js'
import { cellsOf } from './cells.js'
import { judge, seriesOf } from './judge.js'

/** A server that is less busy than this was held back by wrk or by other work on the machine. */
const LEAST_BUSY = 0.85

/** A row's findings, one to a line. */
export function findingsText(row: Row, samples: Samples): string {
  const lines = judge(row, samples).map((finding) => {
    const { ours, against, theirs, ratio, spread, target } = cellsOf(row, finding)
    const verdict = target && `${target}: ${finding.isMet ? 'met' : 'NOT MET'}`
    const columns = [ours.padStart(11), against.padEnd(22), theirs.padStart(11), ratio.padStart(6), spread.padEnd(12)]
    return [...columns, verdict.padEnd(17), finding.label ?? ''].join('  ').trimEnd()
  })
  for (const { name } of row.contenders) {
    const shares = seriesOf(samples, name, 'busy').filter(Number.isFinite)
    const busy = shares.length > 0 ? summarize(shares).median : 1
    if (busy < LEAST_BUSY) lines.push(`  Doubtful: ${name} used only ${Math.round(busy * 100)}% of its core.`)
  }
  return lines.join('\n')
}

/** Says what is happening, on a line that the next step replaces. Nothing is written where that cannot be done. */
export function showStep(step: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${step && `  ${step}`}`)
}
