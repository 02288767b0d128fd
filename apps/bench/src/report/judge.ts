import type { Comparison, Row, Samples, Target } from '../harness/row.js'
import { type Summary, summarize, summarizeRatios } from '../harness/statistics.js'

/** A comparison, with what was measured for it. */
export interface Finding extends Comparison {
  /** Medians. */
  readonly ours: number
  readonly theirs: number | undefined
  readonly ratio: Summary | undefined
  /** Undefined where there is no target. */
  readonly isMet: boolean | undefined
}

function meets(value: number, [relation, bound]: Target): boolean {
  return { 'at least': value >= bound, above: value > bound, 'at most': value <= bound, below: value < bound }[relation]
}

/** One figure of one contender, round by round. */
export function seriesOf(samples: Samples, contender: string, figure: string): number[] {
  return (samples[contender] ?? []).map((figures) => figures[figure] ?? Number.NaN)
}

/** A target is judged by the median, before any rounding. */
export function judge({ contenders, comparisons }: Row, samples: Samples): Finding[] {
  return comparisons.map((comparison) => {
    const { figure, against, target } = comparison
    const ourSeries = seriesOf(samples, contenders[0].name, figure)
    const theirSeries = against === undefined ? undefined : seriesOf(samples, against, figure)
    const ours = summarize(ourSeries).median
    const ratio = theirSeries && summarizeRatios(ourSeries, theirSeries)
    const theirs = theirSeries && summarize(theirSeries).median
    return { ...comparison, ours, theirs, ratio, isMet: target && meets(ratio?.median ?? ours, target) }
  })
}
