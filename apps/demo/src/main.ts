import { inspect } from 'node:util'
import { pino } from 'pino'
import { readConfig } from './config.js'
import { startService } from './service.js'
import { StartupError } from './startup-error.js'

try {
  const config = readConfig(process.env)
  const logger = pino({ level: config.LOG_LEVEL })
  const service = await startService(config, logger)
  // Not `once`: under npm, Ctrl-C arrives twice, and the second must not cut the first one's work short.
  const signalled = new Promise((resolve) => process.on('SIGTERM', resolve).on('SIGINT', resolve))

  console.log(`Flight booking is listening on ${service.url} (${config.FRAMEWORK}, data in ${service.dataLocation})`)
  console.log(`App: ${service.url}/app/`)
  console.log(`Try: curl '${service.url}/api/flights.find?fromCode=JFK&toCode=LAX'`)
  console.log(`Docs: ${service.url}/docs`)

  logger.info({ signal: await signalled }, 'stopping')
  await service.stop()
  logger.info('stopped')
  // A database that has gone silent leaves sockets open.
  process.exit(0)
} catch (error) {
  // `pg` leaves its socket open after some failed logins, which would keep the process alive.
  process.stderr.write(`${error instanceof StartupError ? error.message : inspect(error)}\n`, () => process.exit(1))
}
