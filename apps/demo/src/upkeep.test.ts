import { expect, onTestFinished, test, vi } from 'vitest'
import { scheduleUpkeep } from './upkeep.js'

const HOUR_MS = 3_600_000

test('upkeep that fails is logged and tried again an hour later, until it is stopped', async () => {
  vi.useFakeTimers()
  onTestFinished(() => vi.useRealTimers())
  const err = new Error('down')
  const db = { query: vi.fn().mockRejectedValueOnce(err), tidy: vi.fn() }
  const logger = { error: vi.fn() }
  const stop = scheduleUpkeep(db, logger)
  await vi.advanceTimersByTimeAsync(2 * HOUR_MS)
  stop()
  await vi.advanceTimersByTimeAsync(HOUR_MS)
  expect(logger.error).toHaveBeenCalledExactlyOnceWith({ err }, expect.any(String))
  expect(db.tidy).toHaveBeenCalledOnce()
})
