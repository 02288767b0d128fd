import type { RequestListener } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import { type Serving, serve } from '@methodbox/http/node'
import { jsonRpc } from '@methodbox/jsonrpc'
import { attachWebSocket } from '@methodbox/jsonrpc/node'
import type { Logger } from 'pino'
import { createApi } from './api.js'
import type { Config } from './config.js'
import type { Database } from './database/database.js'
import { migrate } from './database/migrate.js'
import { addSampleFlights } from './flights/sample-flights.js'
import { SeatFeed } from './flights/seat-feed.js'
import { frameworks } from './frameworks.js'
import { createSite } from './site.js'
import { StartupError } from './startup-error.js'
import { scheduleUpkeep } from './upkeep.js'

/** How long calls in flight have to finish. With what follows, it is within the ten seconds that Docker allows. */
const GRACE_MS = 5000

/** How long those that have not finished then have to tell their callers so. */
const LAST_WORDS_MS = 1000

export interface Service {
  readonly url: string
  readonly dataLocation: string
  /** Ends streams, lets calls in flight finish, and closes the database. */
  stop(): Promise<void>
}

/** Opens the database, brings it up to date, and serves the model. */
export async function startService(config: Config, logger: Logger): Promise<Service> {
  const db = await openDatabase(config, logger)
  try {
    await migrate(db)
    await addSampleFlights(db)
    const { url, close } = await serveModel(db, config, logger)
    const stopUpkeep = scheduleUpkeep(db, logger)
    return {
      url,
      dataLocation: db.location,
      async stop() {
        stopUpkeep()
        const closed = close()
        await Promise.race([closed, sleep(GRACE_MS, undefined, { ref: false })])
        // Before the connections are cut, so that a caller who is told `unavailable` has had their query cancelled.
        await db.close()
        await closed
      },
    }
  } catch (error) {
    await db.close()
    throw error
  }
}

/** Serves the model from a database that is ready, over HTTP and WebSocket. */
export async function serveModel(db: Database, config: Config, logger: Logger): Promise<Serving> {
  const { FRAMEWORK, TRUST_PROXY: trustProxy } = config
  const seats = await SeatFeed.open(db)
  const api = createApi(db, seats, logger)
  const rpc = jsonRpc(api, { describe: 'public', trustProxy })
  const serving = await listen(frameworks[FRAMEWORK](createSite(api, rpc, db, trustProxy), logger), config)
  attachWebSocket(serving.server, rpc, { path: '/rpc' })
  serving.server.on('closing', () => seats.close())
  return serving
}

/** Only the driver that is used gets loaded. */
async function openDatabase({ DATABASE_URL, DATA_DIR }: Config, logger: Logger): Promise<Database> {
  return DATABASE_URL
    ? (await import('./database/postgres.js')).openPostgres(DATABASE_URL, logger)
    : (await import('./database/embedded.js')).openEmbedded(DATA_DIR)
}

function listen(app: RequestListener, { PORT: port, HOST: host }: Config): Promise<Serving> {
  return serve(app, { port, host, graceMs: GRACE_MS + LAST_WORDS_MS }).catch((error) => {
    throw error.code === 'EADDRINUSE'
      ? new StartupError(`Port ${port} on ${host} is already in use. Stop what uses it, or set PORT to another.`)
      : StartupError.because(`Cannot listen on port ${port} of ${host}`, error, 'Check HOST and PORT.')
  })
}
