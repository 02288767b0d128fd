import { CallError } from '@methodbox/core'
import pg from 'pg'
import type { Logger } from 'pino'
import { StartupError } from '../startup-error.js'
import type { Database, Query } from './database.js'
import { keepListening } from './keep-listening.js'

const STATEMENT_TIMEOUT_MS = 10_000

/** Connection faults, lack of resources, and a shutdown or a timeout, as classes of SQLSTATE. */
const OUTAGE = /^(08|53|57)/

/** Connects to a PostgreSQL server. Once open, it outlives the server's restarts: calls meanwhile are `unavailable`. */
export async function openPostgres(url: string, logger: Logger): Promise<Database> {
  const settings: pg.ClientConfig = {
    connectionString: url,
    connectionTimeoutMillis: 5000,
    statement_timeout: STATEMENT_TIMEOUT_MS,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
  }
  const pool = new pg.Pool(settings)
  // The pool replaces a broken connection by itself, and whoever was using it gets the error from their query.
  pool.on('error', () => {}).on('connect', (client) => client.on('error', () => {}))
  const closers = [() => pool.end()]

  const query: Query = async (text, values) => {
    // The later, client-side limit is for a server that has gone silent.
    const statement = { text, values, query_timeout: STATEMENT_TIMEOUT_MS + 2000 }
    try {
      return (await pool.query(statement)).rows
    } catch (error) {
      if (error instanceof pg.DatabaseError && !OUTAGE.test(error.code ?? '')) throw error
      logger.warn({ err: error }, 'the database is unavailable')
      throw new CallError('unavailable', { cause: error })
    }
  }

  return {
    location: await reach(pool),
    query,
    async transaction(work) {
      const client = await pool.connect()
      try {
        await client.query('begin')
        await work({
          query: async (sql, values) => (await client.query(sql, values)).rows,
          runScript: (sql) => client.query(sql),
        })
        await client.query('commit')
        client.release()
      } catch (error) {
        // Ending the connection rolls back, and works even if the connection is what failed.
        client.release(true)
        throw error
      }
    },
    async listen(channel, subscriber) {
      closers.push(await keepListening(settings, channel, subscriber, logger))
    },
    // Autovacuum and the checkpointer see to it.
    async tidy() {},
    async close() {
      await Promise.all(closers.map((close) => close()))
    },
  }
}

/** Makes the first connection, and tells where it led. */
async function reach(pool: pg.Pool): Promise<string> {
  try {
    const client = await pool.connect()
    client.release()
    return `PostgreSQL at ${client.host}:${client.port}/${client.database}`
  } catch (error) {
    const remedy = 'Check the URL, and that PostgreSQL is running.'
    throw StartupError.because('Cannot connect to the database at DATABASE_URL', error, remedy)
  }
}
