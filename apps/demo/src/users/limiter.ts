import { RateLimiterPostgres } from 'rate-limiter-flexible'
import type { Database } from '../database/database.js'

/** Allows so many `points` for each key in so many `minutes`. The count is in the database, so instances share it. */
export function createLimiter(db: Database, name: string, { points, minutes }: { points: number; minutes: number }) {
  async function query({ text, values }: { text: string; values: unknown[] }) {
    const rows = await db.query(text, values)
    return { rows, rowCount: rows.length }
  }
  return new RateLimiterPostgres({
    storeClient: { query },
    storeType: 'pool',
    tableName: 'rate_limits',
    tableCreated: true,
    clearExpiredByTimeout: false,
    keyPrefix: name,
    points,
    duration: minutes * 60,
    // After the first refusal, the rest of a flood costs no query.
    inMemoryBlockOnConsumed: points + 1,
  })
}

export async function deleteExpiredCounts(db: Database): Promise<void> {
  await db.query('delete from rate_limits where expire <= $1', [Date.now()])
}
