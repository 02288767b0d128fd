import type { Measured } from '../harness/store.js'
import { cellsOf } from './cells.js'
import type { Headline } from './headlines.js'
import { judge } from './judge.js'
import { markdownTable } from './markdown-table.js'

const cellsOfAll = ({ row, samples }: Measured) => judge(row, samples).map((finding) => cellsOf(row, finding))

const figuresOf = ({ work, ours, against, theirs, ratio, spread }: ReturnType<typeof cellsOf>) => ({
  Work: work,
  Methodbox: ours,
  Against: against,
  Theirs: theirs,
  Ratio: ratio,
  Spread: spread,
})

/** A line for each comparison. */
export function longTable(measured: readonly Measured[]): string {
  return markdownTable(
    measured.flatMap(cellsOfAll).map((cells) => ({ ...figuresOf(cells), Target: cells.target, Met: cells.met })),
  )
}

/** A line for each headline whose row has a result. */
export function headlineTable(headlines: readonly Headline[], measured: readonly Measured[]): string {
  return markdownTable(
    headlines.flatMap(({ title, id, against, figure }) =>
      measured
        .filter(({ row }) => row.id === id)
        .map(({ row, samples }) => {
          const finding = judge(row, samples).find((one) => one.against === against && one.figure === figure)
          if (!finding) throw new Error(`The row ${id} does not compare "${figure}" with ${against}.`)
          return { ...figuresOf(cellsOf(row, finding)), Work: title, Rounds: String(samples[against]?.length) }
        }),
    ),
  )
}

const missesOf = ({ row, samples }: Measured) => judge(row, samples).filter(({ isMet }) => isMet === false)

/** A line for each target that is missed. */
export function missedTable(measured: readonly Measured[]): string {
  return markdownTable(
    measured.flatMap((one) =>
      missesOf(one)
        .map((finding) => cellsOf(one.row, finding))
        .map((cells) => ({ Row: `\`${one.row.id}\``, ...figuresOf(cells), Target: cells.target })),
    ),
  )
}

/** A line for each row and a column for each peer, for many rows with one figure. */
export function wideTable(measured: readonly Measured[]): string {
  const all = measured.map(cellsOfAll)
  const peers = [...new Set(all.flat().map(({ against }) => against))]
  return markdownTable(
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

export function countOfTargets(measured: readonly Measured[]): string {
  const targets = measured.flatMap(({ row }) => row.comparisons.filter(({ target }) => target)).length
  return `Targets met: ${targets - measured.flatMap(missesOf).length} of ${targets}.`
}

/** How many targets are met, and which rows miss one. */
export function tally(measured: readonly Measured[]): string {
  const missed = measured.filter((one) => missesOf(one).length > 0).map(({ row }) => row.id)
  return countOfTargets(measured) + (missed.length > 0 ? ` Rows that fall short: ${missed.join(' ')}` : '')
}
