import { expect, test } from 'vitest'
import { summarize, summarizeRatios } from './statistics.js'

test('a summary orders by size, and an outlier moves only its range', () => {
  expect(summarize([9, 1000, 10])).toEqual({ median: 10, lowest: 9, highest: 1000 })
  expect(summarize([7])).toEqual({ median: 7, lowest: 7, highest: 7 })
})

test('the median of an even count lies between the middle two', () => {
  expect(summarize([4, 1, 100, 2]).median).toBe(3)
})

test('ratios are taken within each round, not between the medians', () => {
  expect(summarizeRatios([10, 20, 90], [5, 40, 30])).toEqual({ median: 2, lowest: 0.5, highest: 3 })
})

test('missing samples and division by zero are errors, not figures', () => {
  expect(() => summarize([])).toThrow('finite')
  expect(() => summarizeRatios([1], [0])).toThrow('finite')
  expect(() => summarizeRatios([1], [1, 2])).toThrow('same rounds')
})
