import { mkdirSync, readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setFlagsFromString } from 'node:v8'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { describeBookings } from '../bookings/booking-suite.fixture.js'
import { describeModel } from '../model-suite.fixture.js'
import { scratchFolder } from '../scratch-folder.fixture.js'
import { describeSite } from '../site-suite.fixture.js'
import { describeGuard } from '../users/guard-suite.fixture.js'
import { openEmbedded } from './embedded.js'
import { describeMigrations } from './migration-suite.fixture.js'

// Optimizing PostgreSQL's WebAssembly takes longer than these tests could gain by it.
setFlagsFromString('--liftoff-only')

const [folder, other] = [scratchFolder(), scratchFolder()]
let db

function plant(file, text) {
  mkdirSync(join(file, '..'), { recursive: true })
  writeFileSync(file, text)
}

beforeAll(async () => {
  plant(join(folder, 'pglite.unfinished/PG_VERSION'), '19')
  db = await openEmbedded(folder)
}, 180_000)
afterAll(() => db.close())

test('what an interrupted first start left behind is replaced', () => {
  expect(readdirSync(folder)).toEqual(['lock', 'pglite'])
})

test('files of another PostgreSQL version are refused and kept, and the folder is let go', async () => {
  plant(join(other, 'pglite/PG_VERSION'), '99\n')
  for (const _ of ['first', 'again']) await expect(openEmbedded(other)).rejects.toThrow('those of PostgreSQL 99')
  expect(readdirSync(join(other, 'pglite'))).toEqual(['PG_VERSION'])
})

test('a DATA_DIR that cannot be made is named', async () => {
  plant(join(other, 'file'), '')
  await expect(openEmbedded(join(other, 'file'))).rejects.toThrow(/^Cannot write to DATA_DIR .*file /)
})

test('tidying makes a checkpoint, after which the log before it can be reused', async () => {
  const checkpoint = () => db.query('select checkpoint_lsn::text from pg_control_checkpoint()')
  const before = await checkpoint()
  await db.tidy()
  expect(await checkpoint()).not.toEqual(before)
})

test('other work goes on between queued queries', async () => {
  const order = []
  const first = db.query('select 1').then(() => setImmediate(() => order.push('other work')))
  await Promise.all([first, ...[2, 3].map((n) => db.query(`select ${n}`).then(() => order.push(n)))])
  expect(order.indexOf('other work')).toBeOneOf([0, 1])
})

describeMigrations(() => db)
describeModel(() => db)
describeBookings(() => db)
describeGuard(() => db)
describeSite(() => db)
