/** A median, and the range that it was taken from. */
export interface Summary {
  readonly median: number
  readonly lowest: number
  readonly highest: number
}

export function summarize(values: readonly number[]): Summary {
  if (values.length === 0 || !values.every(Number.isFinite)) {
    throw new RangeError(`A summary needs finite numbers, but got [${values.join(', ')}].`)
  }
  const sorted = values.toSorted((a, b) => a - b)
  const middle = sorted.slice((sorted.length - 1) >> 1, (sorted.length >> 1) + 1)
  return {
    median: middle.reduce((sum, value) => sum + value) / middle.length,
    lowest: Math.min(...values),
    highest: Math.max(...values),
  }
}

/** Each round is compared with itself, so that a slow spell of the machine falls on both sides of a ratio. */
export function summarizeRatios(ours: readonly number[], theirs: readonly number[]): Summary {
  if (ours.length !== theirs.length) throw new RangeError('Both sides of a ratio need the same rounds.')
  return summarize(ours.map((value, round) => value / (theirs[round] ?? Number.NaN)))
}
