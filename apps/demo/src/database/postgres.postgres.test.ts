import { pino } from 'pino'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { describeBookings } from '../bookings/booking-suite.fixture.js'
import { describeModel } from '../model-suite.fixture.js'
import { describeSite } from '../site-suite.fixture.js'
import { describeGuard } from '../users/guard-suite.fixture.js'
import { startBouncer } from './bouncer.fixture.js'
import { startCluster } from './cluster.fixture.js'
import { migrate } from './migrate.js'
import { describeMigrations } from './migration-suite.fixture.js'
import { openPostgres } from './postgres.js'

const logger = pino({ enabled: false })
let cluster
let db

beforeAll(async () => {
  cluster = await startCluster()
  db = await openPostgres(await cluster.createDatabase('flights'), logger)
})
afterAll(async () => {
  await db?.close()
  await cluster.remove()
})

test('a lost connection is `unavailable`, and a mistake in a query is not', async () => {
  await expect(db.query('select pg_terminate_backend(pg_backend_pid())')).rejects.toMatchObject({ code: 'unavailable' })
  await expect(db.query('select from meals')).rejects.toMatchObject({ code: '42P01' })
})

test('a statement has ten seconds, directly and through PgBouncer', async () => {
  const bouncer = await startBouncer(await cluster.createDatabase('pooled'))
  onTestFinished(bouncer.stop)
  const pooled = await openPostgres(bouncer.url, logger)
  for (const each of [db, pooled]) {
    expect(await each.query('show statement_timeout')).toEqual([{ statement_timeout: '10s' }])
  }
  await pooled.close()
  await expect(pooled.query('select 1')).rejects.toMatchObject({ code: 'unavailable' })
})

test('migrations started at the same moment take turns', async () => {
  const empty = await openPostgres(await cluster.createDatabase('race'), logger)
  await Promise.all(Array.from({ length: 5 }, () => migrate(empty, ['create table meals (); select pg_sleep(0.1)'])))
  expect(await empty.query('select version from migrations')).toEqual([{ version: 1 }])
  await empty.close()
})

test('a user who may not create tables is told so', async () => {
  await db.query('create user guest')
  const url = await cluster.createDatabase('guarded')
  const guarded = await openPostgres(`${url}?user=guest`, logger)
  await expect(migrate(guarded).finally(guarded.close)).rejects.toThrow('Its user must be able to create tables.')
})

describeMigrations(() => db)
describeModel(() => db)
describeBookings(() => db)
describeGuard(() => db)
describeSite(() => db)
