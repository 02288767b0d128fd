import type { Logger } from 'pino'
import type { Database } from './database/database.js'
import { addSampleFlights } from './flights/sample-flights.js'
import { deleteExpiredCounts } from './users/limiter.js'
import { deleteExpiredSessions } from './users/sessions.js'

const HOUR_MS = 60 * 60 * 1000

/** Does the hourly chores until the returned function is called. Several instances may do them at once. */
export function scheduleUpkeep(db: Database, logger: Logger): () => void {
  const timer = setInterval(async () => {
    try {
      await addSampleFlights(db)
      await deleteExpiredSessions(db)
      await deleteExpiredCounts(db)
      await db.tidy()
    } catch (err) {
      logger.error({ err }, 'upkeep failed, and will be tried again in an hour')
    }
  }, HOUR_MS)
  return () => clearInterval(timer)
}
