import type { Measured } from '../harness/store.js'
import { cellsOf } from './cells.js'
import { judge } from './judge.js'

/** Figures are set to the right. A column with nothing in it is left out. */
function table(lines: readonly Record<string, string>[]): string {
  const cellsUnder = (head: string) => lines.map((line) => line[head] ?? '')
  const heads = [...new Set(lines.flatMap(Object.keys))].filter((head) => cellsUnder(head).some(Boolean))
  const rules = heads.map((head, index) =>
    index > 0 && cellsUnder(head).every((cell) => /^(\d|$)/.test(cell)) ? '---:' : '---',
  )
  const body = lines.map((line) => heads.map((head) => line[head] ?? ''))
  return [heads, rules, ...body].map((cells) => `| ${cells.join(' | ')} |`).join('\n')
}

const cellsOfAll = ({ row, samples }: Measured) => judge(row, samples).map((finding) => cellsOf(row, finding))

/** A line for each comparison. */
export function longTable(measured: readonly Measured[]): string {
  return table(
    measured.flatMap(cellsOfAll).map(({ work, ours, against, theirs, ratio, spread, target, met }) => ({
      Work: work,
      Methodbox: ours,
      Against: against,
      Theirs: theirs,
      Ratio: ratio,
      Spread: spread,
      Target: target,
      Met: met,
    })),
  )
}

/** A line for each row and a column for each peer, for many rows with one figure. */
export function wideTable(measured: readonly Measured[]): string {
  const all = measured.map(cellsOfAll)
  const peers = [...new Set(all.flat().map(({ against }) => against))]
  return table(
    all.map((cells) => {
      const ratios = peers.map((peer) => {
        const { ratio = '', spread = '' } = cells.find(({ against }) => against === peer) ?? {}
        return [`Ratio to ${peer}`, spread ? `${ratio} (${spread})` : ratio]
      })
      const aim = cells.find(({ target }) => target)
      return {
        Work: cells[0]?.work,
        Methodbox: cells[0]?.ours,
        ...Object.fromEntries(ratios),
        Target: aim && `${aim.target} × ${aim.against}`,
        Met: aim?.met,
      }
    }),
  )
}

/** How many targets are met, and which rows miss one. */
export function tally(measured: readonly Measured[]): string {
  const verdicts = measured.flatMap(({ row, samples }) =>
    judge(row, samples).flatMap(({ isMet }) => (isMet === undefined ? [] : [{ id: row.id, isMet }])),
  )
  const missed = verdicts.filter(({ isMet }) => !isMet).map(({ id }) => `\`${id}\``)
  const count = `Targets met: ${verdicts.length - missed.length} of ${verdicts.length}.`
  return missed.length > 0 ? `${count} Rows that fall short: ${[...new Set(missed)].join(', ')}.` : count
}

/** The commands, dates, hardware and versions behind the results. */
export function setUpList(measured: readonly Measured[]): string {
  const distinct = (key: keyof Measured['environment']) => [
    ...new Set(measured.map(({ environment }) => environment[key])),
  ]
  for (const key of ['hardware', 'versions'] as const) {
    if (distinct(key).length > 1) throw new Error(`The kept results differ in ${key}. Measure every row again.`)
  }
  return [
    `- Command: \`${distinct('command').join('`, `')}\``,
    `- Date: ${distinct('date').sort().join(', ')}`,
    `- Hardware: ${distinct('hardware')}`,
    `- Versions: ${distinct('versions')}`,
  ].join('\n')
}
