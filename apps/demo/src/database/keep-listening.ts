import { setTimeout as sleep } from 'node:timers/promises'
import pg from 'pg'
import type { Logger } from 'pino'
import type { Subscriber } from './database.js'

const RETRY_MS = 500

/** Holds a connection that listens on a channel, and makes a new one whenever it is lost. Gives the way to stop. */
export async function keepListening(
  settings: pg.ClientConfig,
  channel: string,
  subscriber: Subscriber,
  logger: Logger,
): Promise<() => Promise<void>> {
  let isStopped = false

  async function connect() {
    const client = new pg.Client(settings)
    const lost = new Promise<unknown>((resolve) => client.on('error', resolve).on('end', () => resolve('closed')))
    client.on('notification', ({ payload = '' }) => subscriber.notified(payload))
    try {
      await client.connect()
      await client.query(`listen ${pg.escapeIdentifier(channel)}`)
    } catch (error) {
      await client.end()
      throw error
    }
    return { client, lost }
  }

  async function reconnect() {
    while (!isStopped) {
      const connection = await connect().catch(() => sleep(RETRY_MS))
      if (connection) return connection
    }
    return undefined
  }

  async function supervise(): Promise<void> {
    while (current && !isStopped) {
      const error = await current.lost
      if (isStopped) return
      logger.warn({ channel, reason: String(error) }, 'lost the connection for notifications')
      await current.client.end()
      current = await reconnect()
      if (!current) return
      logger.info({ channel }, 'listening for notifications again')
      subscriber.resumed()
    }
  }

  let current: Awaited<ReturnType<typeof reconnect>> = await connect()
  const supervised = supervise()
  return async () => {
    isStopped = true
    await current?.client.end()
    await supervised
    // An attempt that was under way may have succeeded meanwhile.
    await current?.client.end()
  }
}
