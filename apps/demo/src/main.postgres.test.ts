import pg from 'pg'
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest'
import { expectBookingsToSurviveKill, expectOneWinnerOfLastSeat } from './booking-load.fixture.js'
import { caller, JFK_TO_LAX, signUp, watchSeats } from './callers.fixture.js'
import { startCluster } from './database/cluster.fixture.js'
import { spawnDemo, startDemo } from './demo-process.fixture.js'
import { tally, times } from './rows.fixture.js'

vi.setConfig({ testTimeout: 90_000 })
const PATIENTLY = { timeout: 30_000 }

let cluster
beforeAll(async () => {
  cluster = await startCluster()
})
afterAll(() => cluster.remove())

describe('an Express and a Koa instance, started at once on an empty database', () => {
  let DATABASE_URL
  let demos
  let users

  const health = () => Promise.all(demos.map(async ({ url }) => (await fetch(`${url}/healthz`)).status))
  const watchOnBoth = (flightId) => Promise.all(demos.map(({ url }) => watchSeats(url, flightId)))
  const expectLatest = (watches, seatsLeft) =>
    expect.poll(() => watches.map((watch) => watch.seats().at(-1)), PATIENTLY).toEqual([seatsLeft, seatsLeft])

  beforeAll(async () => {
    DATABASE_URL = await cluster.createDatabase('pair')
    demos = await Promise.all(['express', 'koa'].map((FRAMEWORK) => startDemo({ DATABASE_URL, FRAMEWORK })))
    const token = await signUp(caller(demos[0].url), 'ada')
    users = demos.map(({ url }) => caller(url, 'api', token))
  })
  afterAll(() => Promise.all(demos.map((demo) => demo.stop())))

  test('have one set of flights', async () => {
    const [first, second] = await Promise.all(users.map((call) => call('flights.find', JFK_TO_LAX)))
    expect(first).toHaveLength(14)
    expect(second).toEqual(first)
  })

  test('sell the last seat once', () => expectOneWinnerOfLastSeat(demos.map(({ url }) => url)))

  test('make one booking of fifty retries with one key', async () => {
    const [{ id: flightId, seatsLeft }] = await users[0]('flights.find', { fromCode: 'SFO', toCode: 'NRT' })
    const answers = await Promise.all(times(50, (n) => users[n % 2]('bookings.create', { flightId, key: 'once' })))
    const bookings = (await users[0]('bookings.list')).filter((booking) => booking.flightId === flightId)
    expect(bookings).toMatchObject([{ flight: { seatsLeft: seatsLeft - 1 } }])
    expect(answers).toEqual(Array(50).fill(bookings[0]))
  })

  test('share the limit on logins, and a logout', async () => {
    const token = await signUp(caller(demos[0].url), 'bob')
    const guesses = times(50, (n) => users[n % 2]('users.login', { username: 'bob', password: `guess ${n}` }))
    expect(await tally(guesses)).toEqual({ unauthorized: 10, too_many_requests: 40 })

    await caller(demos[0].url, 'rpc', token)('users.logout')
    await expect(caller(demos[1].url, 'rpc', token)('users.me')).rejects.toMatchObject({ code: 'unauthorized' })
  })

  test('sell exactly the seats there are, while each one’s watcher counts down to none', async () => {
    const [{ id: flightId }] = await users[0]('flights.find', { fromCode: 'LAX', toCode: 'JFK' })
    const watches = await watchOnBoth(flightId)
    const attempts = Array.from({ length: 250 }, (_, n) => users[n % 2]('bookings.create', { flightId }))
    const refusals = (await Promise.allSettled(attempts)).flatMap(({ reason }) => (reason ? [reason.code] : []))
    expect(refusals).toEqual(Array(70).fill('flight_full'))
    expect((await users[0]('bookings.list')).filter((booking) => booking.flightId === flightId)).toHaveLength(180)
    await expectLatest(watches, 0)
    for (const { seats } of watches) expect(seats()).toEqual([...new Set(seats())].sort((a, b) => b - a))
  })

  test('see each other’s bookings in flights.watch', async () => {
    const [{ id: flightId, seatsLeft }] = await users[0]('flights.find', JFK_TO_LAX)
    const watches = await watchOnBoth(flightId)
    await expectLatest(watches, seatsLeft)
    for (const [n, call] of users.entries()) {
      await call('bookings.create', { flightId })
      await expectLatest(watches, seatsLeft - n - 1)
    }
  })

  test.each(['fast', 'immediate'])('recover from a stop of the database in %s mode, watches too', async (mode) => {
    const [{ id: flightId }] = await users[0]('flights.find', JFK_TO_LAX)
    const { id, flight } = await users[0]('bookings.create', { flightId })
    const watches = await watchOnBoth(flightId)
    await expectLatest(watches, flight.seatsLeft)

    await cluster.stop(mode)
    try {
      expect(await health()).toEqual([503, 503])
      await expect(users[1]('bookings.list')).rejects.toMatchObject({ status: 503, code: 'unavailable' })
      expect(await spawnDemo({ DATABASE_URL }).exited).toMatchObject({
        code: 1,
        stderr: expect.stringMatching(/^Cannot connect to the database at DATABASE_URL \(.*ECONNREFUSED.*\n$/),
      })
    } finally {
      await cluster.start()
    }

    await expect.poll(health, PATIENTLY).toEqual([200, 200])
    await users[1]('bookings.cancel', { id })
    await expectLatest(watches, flight.seatsLeft + 1)
  })

  test('catch up on a change that was made while they were not listening', async () => {
    const watches = await watchOnBoth(2)
    await expect.poll(() => watches.map((watch) => watch.seats().length), PATIENTLY).toEqual([1, 1])
    const admin = new pg.Client(DATABASE_URL)
    await admin.connect()
    // With triggers off, nobody is told.
    await admin.query('set session_replication_role = replica; update flights set seats_left = 7 where id = 2')
    await admin.query(`select pg_terminate_backend(pid) from pg_stat_activity where query like 'listen%'`)
    await admin.end()
    await expectLatest(watches, 7)
  })

  test('stop cleanly, even while the database is down', async () => {
    expect(await demos[0].stop()).toMatchObject({ code: 0, stderr: '' })
    await cluster.stop('fast')
    expect(await demos[1].stop().finally(cluster.start)).toMatchObject({ code: 0, stderr: '' })
  })
})

test('kill -9 under load loses no acknowledged booking', async () => {
  await expectBookingsToSurviveKill({ DATABASE_URL: await cluster.createDatabase('killed') })
})
