import { afterEach, expect, test, vi } from 'vitest'
import { Deadline } from './deadline.js'

afterEach(() => vi.useRealTimers())

test('only the deadlines that are not cancelled expire, in whatever order the others are', () => {
  vi.useFakeTimers()
  const expired = []
  const deadlines = [10, 11, 12, 13, 14, 0, Number.POSITIVE_INFINITY].map(
    (ms) => new Deadline(ms, () => expired.push(ms)),
  )
  for (const index of [1, 4, 1, 5]) deadlines[index].cancel()
  vi.advanceTimersByTime(1)
  deadlines[2].cancel()
  vi.runAllTimers()
  expect(expired).toEqual([10, 13])
})
