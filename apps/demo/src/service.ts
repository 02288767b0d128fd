import type { RequestListener } from 'node:http'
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

/** How long calls in flight have to finish. It is within the ten seconds that Docker allows. */
const GRACE_MS = 5000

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
    const seats = await SeatFeed.open(db)
    const api = createApi(db, seats, logger)
    const rpc = jsonRpc(api, { describe: 'public' })
    const { url, server, close } = await listen(frameworks[config.FRAMEWORK](createSite(api, rpc, db), logger), config)
    attachWebSocket(server, rpc, { path: '/rpc' })
    const stopUpkeep = scheduleUpkeep(db, logger)
    return {
      url,
      dataLocation: db.location,
      async stop() {
        stopUpkeep()
        seats.close()
        await close()
        await db.close()
      },
    }
  } catch (error) {
    await db.close()
    throw error
  }
}

/** Only the driver that is used gets loaded. */
async function openDatabase({ DATABASE_URL, DATA_DIR }: Config, logger: Logger): Promise<Database> {
  return DATABASE_URL
    ? (await import('./database/postgres.js')).openPostgres(DATABASE_URL, logger)
    : (await import('./database/embedded.js')).openEmbedded(DATA_DIR)
}

function listen(app: RequestListener, { PORT: port, HOST: host }: Config): Promise<Serving> {
  return serve(app, { port, host, graceMs: GRACE_MS }).catch((error) => {
    throw error.code === 'EADDRINUSE'
      ? new StartupError(`Port ${port} on ${host} is already in use. Stop what uses it, or set PORT to another.`)
      : StartupError.because(`Cannot listen on port ${port} of ${host}`, error, 'Check HOST and PORT.')
  })
}
