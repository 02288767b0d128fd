import { pino } from 'pino'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { describeModel } from '../model-suite.fixture.js'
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
