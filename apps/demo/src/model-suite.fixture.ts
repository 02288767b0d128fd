import { pino } from 'pino'
import { beforeAll, describe, expect, test } from 'vitest'
import { createApi, type DemoApi } from './api.js'
import type { Database } from './database/database.js'
import { migrate } from './database/migrate.js'
import { addSampleFlights } from './flights/sample-flights.js'
import { SeatFeed } from './flights/seat-feed.js'
import { addFlight, addUser, password } from './rows.fixture.js'
import { deleteExpiredSessions } from './users/sessions.js'

const route = { fromCode: 'JFK', toCode: 'LAX' }
const failsWith = (call: Promise<unknown>, code: string, rest = {}) =>
  expect(call).rejects.toMatchObject({ code, ...rest })

/** What the methods do, on either database. */
export function describeModel(database: () => Database) {
  describe('the model', () => {
    let db: Database
    let api: DemoApi
    let ada: Awaited<ReturnType<typeof signUp>>
    let bob: typeof ada
    const log: string[] = []

    async function signUp(username: string) {
      await api.call('users.create', { username, password })
      const { token } = await api.call('users.login', { username, password })
      return { headers: { authorization: `Bearer ${token}` } }
    }

    beforeAll(async () => {
      db = database()
      await migrate(db)
      await addSampleFlights(db)
      api = createApi(db, await SeatFeed.open(db), pino({ level: 'trace' }, { write: (line) => log.push(line) }))
      ada = await signUp('ada')
      bob = await addUser(db, 'bob')
    })

    test('add refuses text', async () => {
      await expect(api.call('add', { a: '1', b: 2 })).rejects.toMatchObject({ code: 'invalid_arg' })
    })

    test('add and sub need no token, and take arguments by name or position', async () => {
      expect([await api.call('add', { a: 1, b: 2 }), await api.call('sub', [5, 3])]).toEqual([3, 2])
    })

    test('a user has a default name, and a username is taken in any case', async () => {
      const user = await api.call('users.create', { username: 'Zoë', password })
      expect(user).toEqual({ id: expect.any(Number), username: 'Zoë', name: 'New User' })
      const again = api.call('users.create', { username: 'ZOE\u0308', password })
      await failsWith(again, 'name_taken', { status: 409, data: { username: 'ZOE\u0308' } })
    })

    test('a wrong password and an unknown user get the same refusal', async () => {
      for (const username of ['ada', 'nobody']) {
        const message = 'The username or the password is wrong.'
        await failsWith(api.call('users.login', { username, password: 'wrong' }), 'unauthorized', { message })
      }
    })

    test('passwords and tokens are in neither the database nor the log', async () => {
      const stored = await db.query('select * from users join sessions on user_id = id')
      const everything = JSON.stringify(stored) + log.join('')
      expect(everything).toContain('"params":{"username":"ada"')
      expect(everything).not.toContain(password)
      expect(everything).not.toContain(ada.headers.authorization.slice('Bearer '.length))
    })

    test('a missing, unknown or expired token is refused, and only expired ones are deleted', async () => {
      const eve = await addUser(db, 'eve')
      await db.query(`update sessions set expires_at = now() from users where user_id = id and username = 'eve'`)
      for (const caller of [{}, { headers: { authorization: 'Bearer 123' } }, eve]) {
        await failsWith(api.call('bookings.list', {}, caller), 'unauthorized')
      }
      await deleteExpiredSessions(db)
      expect(await db.query(`select from sessions where expires_at <= now()`)).toEqual([])
      expect(await api.call('bookings.list', {}, bob)).toEqual([])
    })

    test('logging out ends that token, and no other', async () => {
      const first = await addUser(db, 'cy')
      const { token } = await api.call('users.login', { username: 'cy', password })
      await api.call('users.logout', {}, first)
      for (const name of ['users.me', 'users.logout']) await failsWith(api.call(name, {}, first), 'unauthorized')
      const me = await api.call('users.me', {}, { headers: { authorization: `Bearer ${token}` } })
      expect(me).toEqual({ id: expect.any(Number), username: 'cy', name: 'cy' })
    })

    test('a query that fails is logged without its values, or the row that was refused', async () => {
      await db.query(`alter table users add constraint no_dan check (username <> 'dan')`)
      await failsWith(api.call('users.create', { username: 'dan', password }), 'internal_error')
      const { err } = JSON.parse(log.findLast((line) => line.includes('"err"')))
      expect(err).toMatchObject({ code: '23514', constraint: 'no_dan', sql: expect.stringContaining('into users') })
      expect(log.join('')).not.toContain('scrypt:')
    })

    test('a write whose caller has left by its turn is not made', async () => {
      const leaver = new AbortController()
      const write = db.query(`update users set name = 'Gone'`, [], leaver.signal)
      leaver.abort()
      await expect(write).rejects.toThrow()
      expect(await db.query(`select from users where name = 'Gone'`)).toEqual([])
    })

    test('what a traveller may get wrong is said in their language', async () => {
      const german = { ...bob, locale: 'de' }
      const issues = [{ instancePath: '/toCode', message: expect.stringContaining('Flughafencode') }]
      await failsWith(api.call('flights.find', { ...route, toCode: 'L' }, german), 'invalid_arg', { issues })
      const full = api.call('bookings.create', { flightId: await addFlight(db, 0) }, german)
      await failsWith(full, 'flight_full', { message: 'Der Flug ist ausgebucht.' })
    })

    test('what the database could not take is refused as an argument', async () => {
      await failsWith(api.call('users.create', { username: 'a\0', password }), 'invalid_arg')
      await failsWith(api.call('users.create', { username: 'a', password, name: '\0' }), 'invalid_arg')
      await failsWith(api.call('users.login', { username: 'a\0', password }), 'invalid_arg')
      await failsWith(api.call('bookings.create', { flightId: 2 ** 31 }, ada), 'invalid_arg')
    })

    test('flights are found by route in any case, and by day', async () => {
      const flights = await api.call('flights.find', { fromCode: 'jfk', toCode: 'Lax' })
      expect(flights).toHaveLength(14)
      expect((await api.call('flights.routes')).filter(({ toCode }) => toCode === 'LAX')).toEqual([route])
      const day = await api.call('flights.find', { ...route, date: flights[2].departsAt.slice(0, 10) })
      expect(day).toEqual(flights.slice(2, 4))
      expect(day.map(({ departsAt, seatsLeft }) => `${departsAt.slice(11, 16)} ${seatsLeft}`)).toEqual([
        '13:00 180',
        '22:30 3',
      ])
      for (const date of ['0000-01-01', '1970-01-01', '9999-12-31']) {
        expect(await api.call('flights.find', { ...route, date })).toEqual([])
      }
    })

    test('sample flights are added once, and again when the old ones have flown', async () => {
      const [{ id: flightId }] = await api.call('flights.find', route)
      await api.call('bookings.create', { flightId }, ada)
      await addSampleFlights(db)
      expect((await api.call('flights.find', route))[0]).toMatchObject({ id: flightId, seatsLeft: 179 })
      await db.query(`update flights set departs_at = departs_at - interval '1 year'`)
      expect(await api.call('flights.find', route)).toEqual([])
      await addSampleFlights(db)
      expect((await api.call('flights.find', route))[0]).toMatchObject({ seatsLeft: 180 })
    })

    test('a booking is seen and cancelled only by its owner, and frees its seat once', async () => {
      const flightId = await addFlight(db, 1)
      const { id } = await api.call('bookings.create', { flightId }, ada)
      await failsWith(api.call('bookings.create', { flightId }, bob), 'flight_full', { data: { flightId } })
      expect(await api.call('bookings.list', {}, bob)).toEqual([])
      await failsWith(api.call('bookings.cancel', { id }, bob), 'not_found')
      expect((await api.call('bookings.list', {}, ada)).at(-1)).toMatchObject({ id, flight: { id: flightId } })
      const cancels = await Promise.allSettled([1, 2, 3].map(() => api.call('bookings.cancel', { id }, ada)))
      expect(cancels.map(({ reason }) => reason?.code ?? 'ok').sort()).toEqual(['not_found', 'not_found', 'ok'])
      expect(await api.call('bookings.create', { flightId }, bob)).toMatchObject({ flight: { seatsLeft: 0 } })
    })

    test('a flight that has departed can be neither booked nor cancelled', async () => {
      const flightId = await addFlight(db, 5)
      const { id } = await api.call('bookings.create', { flightId }, ada)
      await db.query('update flights set departs_at = now() where id = $1', [flightId])
      await failsWith(api.call('bookings.create', { flightId }, ada), 'flight_departed', { data: { flightId } })
      await failsWith(api.call('bookings.cancel', { id }, ada), 'flight_departed', { data: { flightId } })
    })

    test('an unknown flight can be neither booked nor watched', async () => {
      await failsWith(api.call('bookings.create', { flightId: 999_999 }, ada), 'not_found')
      await failsWith(api.stream('flights.watch', { flightId: 999_999 }).next(), 'not_found')
    })

    test('a watcher gets the seats now, and after each booking and cancellation', async () => {
      const flightId = await addFlight(db, 2)
      const seats = api.stream('flights.watch', { flightId })
      expect((await seats.next()).value).toEqual({ flightId, seatsLeft: 2 })
      const { id } = await api.call('bookings.create', { flightId }, ada)
      expect((await seats.next()).value).toEqual({ flightId, seatsLeft: 1 })
      await api.call('bookings.cancel', { id }, ada)
      expect((await seats.next()).value).toEqual({ flightId, seatsLeft: 2 })
      await seats.return()
    })
  })
}
