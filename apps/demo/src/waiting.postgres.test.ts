import { once } from 'node:events'
import { connect, createServer } from 'node:net'
import pg from 'pg'
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { caller, JFK_TO_LAX, openSocket, signUp, watchSeats } from './callers.fixture.js'
import { startBouncer } from './database/bouncer.fixture.js'
import { startCluster } from './database/cluster.fixture.js'
import { startDemo } from './demo-process.fixture.js'
import { tally, times } from './rows.fixture.js'

vi.setConfig({ testTimeout: 90_000 })
const PATIENTLY = { timeout: 30_000 }

let cluster
beforeAll(async () => {
  cluster = await startCluster()
})
afterAll(() => cluster.remove())

describe.each(['direct', 'pooled'])('a booking that waits for a locked flight, on a %s connection', (way) => {
  let bouncer
  let admin
  let locker
  let demo
  let token
  let flightId

  const count = async (from) => Number((await admin.query(`select count(*) from ${from}`)).rows[0].count)
  const waiting = () => count(`pg_stat_activity where wait_event_type = 'Lock' and datname = current_database()`)
  const lock = () => locker.query(`begin; select from flights where id = ${flightId} for update`)
  const unlock = () => locker.query('rollback')

  beforeAll(async () => {
    const url = await cluster.createDatabase(way)
    if (way === 'pooled') bouncer = await startBouncer(url)
    demo = await startDemo({ DATABASE_URL: bouncer?.url ?? url })
    ;[admin, locker] = [new pg.Client(url), new pg.Client(url)]
    await Promise.all([admin.connect(), locker.connect()])
    token = await signUp(caller(demo.url), 'ada')
    ;[{ id: flightId }] = await caller(demo.url)('flights.find', JFK_TO_LAX)
  })
  afterAll(async () => {
    await Promise.all([demo?.stop(), admin?.end(), locker?.end()])
    await bouncer?.stop()
  })

  test('is cancelled when its caller gives up', async () => {
    await lock()
    onTestFinished(unlock)
    const socket = await openSocket(demo.url, token)
    socket.send('bookings.create', { flightId })
    await expect.poll(waiting, PATIENTLY).toBe(1)
    socket.close()
    // Sooner than the statement's own time limit would end it.
    await expect.poll(waiting, { timeout: 8000 }).toBe(0)
    expect(demo.output.stdout).not.toContain('statement timeout')
    expect(await count('bookings')).toBe(0)
  })

  test('is one booking when it is tried again with its key meanwhile, and watchers see one seat go', async () => {
    const watch = await watchSeats(demo.url, flightId)
    await lock()
    const call = caller(demo.url, 'api', token)
    const tries = times(3, () => call('bookings.create', { flightId, key: 'one' }))
    await expect.poll(waiting, PATIENTLY).toBe(3)
    expect(await call('bookings.list')).toEqual([])
    await unlock()
    expect(await Promise.all(tries)).toEqual(Array(3).fill((await call('bookings.list'))[0]))
    await expect.poll(watch.seats, PATIENTLY).toEqual([180, 179])
  })

  test('is cancelled by SIGTERM, with those behind it in the pool, so `unavailable` means no booking', async () => {
    await lock()
    const socket = await openSocket(demo.url, token)
    socket.send('bookings.create', { flightId })
    const calls = tally(times(14, () => caller(demo.url, 'api', token)('bookings.create', { flightId })))
    await expect.poll(waiting, PATIENTLY).toBe(10)

    // It exits while the lock is still held, and no statement has had to run out its time.
    const { code, stdout, stderr } = await demo.stop()
    expect([code, stderr, await waiting()]).toEqual([0, '', 0])
    expect(stdout).not.toContain('statement timeout')
    expect(await calls).toEqual({ unavailable: 14 })
    expect((await socket.receive()).error.data.code).toBe('unavailable')
    await unlock()
    expect(await count('bookings')).toBe(1)
  })
})

test('a database that has gone silent does not hold up the exit', async () => {
  const url = new URL(await cluster.createDatabase('silent'))
  const { port } = url
  let isSilent = false
  let swallowed = ''
  const relay = createServer({ allowHalfOpen: true }, (near) => {
    const far = connect(port, '127.0.0.1')
    for (const socket of [near, far]) socket.on('error', () => {}).unref()
    near.on('data', (bytes) => {
      if (isSilent) swallowed += bytes
      else far.write(bytes)
    })
    far.pipe(near)
  })
  await once(relay.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void relay.close())
  url.port = relay.address().port
  const demo = await startDemo({ DATABASE_URL: url.href })

  isSilent = true
  const call = tally([caller(demo.url)('flights.find', JFK_TO_LAX)])
  await expect.poll(() => swallowed, PATIENTLY).toContain('from flights')
  const { code, stdout } = await demo.stop()
  await call
  expect(code).toBe(0)
  // Had it waited, the query would have failed by its own time limit.
  expect(stdout).not.toContain('"outcome":"unavailable"')
  expect(stdout).toContain('"msg":"stopped"')
})
