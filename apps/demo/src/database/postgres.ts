import { setTimeout as sleep } from 'node:timers/promises'
import { CallError } from '@methodbox/core'
import pg from 'pg'
import type { Logger } from 'pino'
import { StartupError } from '../startup-error.js'
import { cancelStatement } from './cancel-statement.js'
import type { Database, Query } from './database.js'
import { keepListening } from './keep-listening.js'
import { QueryError } from './query-error.js'

const STATEMENT_TIMEOUT_MS = 10_000

/** The later, client-side limit is for a server that has gone silent. */
const SILENCE_MS = STATEMENT_TIMEOUT_MS + 2000

/** How long closing waits for such a server. */
const CLOSE_MS = 1500

/** Connection faults, lack of resources, and a shutdown, a timeout or a cancel, as classes of SQLSTATE. */
const OUTAGE = /^(08|53|57)/

/** Connects to a PostgreSQL server. Once open, it outlives the server's restarts: calls meanwhile are `unavailable`. */
export async function openPostgres(url: string, logger: Logger): Promise<Database> {
  const settings: pg.ClientConfig = {
    connectionString: url,
    connectionTimeoutMillis: 5000,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
  }
  // A statement, since PgBouncer refuses this as a parameter of the connection.
  const limitTime = { text: `set statement_timeout = ${STATEMENT_TIMEOUT_MS}`, query_timeout: SILENCE_MS }
  const pool = new pg.Pool({ ...settings, onConnect: (client) => client.on('error', () => {}).query(limitTime) })
  // The pool replaces a broken connection by itself, and whoever was using it gets the error from their query.
  pool.on('error', () => {})
  const closers = [() => pool.end()]
  const running = new Map<AbortController, Promise<unknown>>()
  let isClosed = false

  async function run(text: string, values: unknown[] | undefined, signal: AbortSignal) {
    const client = await pool.connect()
    const statement = { text, values, query_timeout: SILENCE_MS }
    let stopCancelling: (() => void) | undefined
    let isSound = true
    try {
      signal.throwIfAborted()
      signal.onabort = () => {
        stopCancelling = cancelStatement(client)
      }
      // This waits even after a cancel: only the server knows whether the statement got in first.
      return (await client.query(statement)).rows
    } catch (error) {
      isSound = error === signal.reason || !isOutage(error)
      throw error
    } finally {
      signal.onabort = null
      stopCancelling?.()
      // A cancel that is still on its way must not meet somebody else's statement.
      client.release(!isSound || stopCancelling !== undefined)
    }
  }

  const query: Query = async (sql, values, signal) => {
    signal?.throwIfAborted()
    if (isClosed) throw new CallError('unavailable')
    const controller = new AbortController()
    const cancel = () => controller.abort()
    signal?.addEventListener('abort', cancel)
    const rows = run(sql, values, controller.signal)
    running.set(controller, rows)
    try {
      return await rows
    } catch (failure) {
      const err = new QueryError(failure, sql, values)
      if (!isOutage(failure)) throw err
      if (!controller.signal.aborted) logger.warn({ err }, 'the database is unavailable')
      throw new CallError('unavailable', { cause: err })
    } finally {
      running.delete(controller)
      signal?.removeEventListener('abort', cancel)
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
          query: (sql, values) =>
            client.query(sql, values).then(
              ({ rows }) => rows,
              (failure) => Promise.reject(new QueryError(failure, sql, values)),
            ),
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
      isClosed = true
      for (const controller of running.keys()) controller.abort()
      const ended = Promise.allSettled(running.values()).then(() => Promise.all(closers.map((close) => close())))
      await Promise.race([ended, sleep(CLOSE_MS, undefined, { ref: false })])
    },
  }
}

const isOutage = (error: unknown) => !(error instanceof pg.DatabaseError) || OUTAGE.test(error.code ?? '')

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
