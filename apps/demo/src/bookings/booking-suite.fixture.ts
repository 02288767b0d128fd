import ICAL from 'ical.js'
import { pino } from 'pino'
import { beforeAll, describe, expect, test } from 'vitest'
import { createApi, type DemoApi } from '../api.js'
import type { Database } from '../database/database.js'
import { migrate } from '../database/migrate.js'
import { SeatFeed } from '../flights/seat-feed.js'
import { addFlight, addUser, tally, times } from '../rows.fixture.js'

/** Keys and tickets, on either database. */
export function describeBookings(database: () => Database) {
  describe('a booking', () => {
    let db: Database
    let api: DemoApi
    const book = (user, flightId, key) => api.call('bookings.create', { flightId, key }, user)
    const seatsOn = async (id) => (await db.query('select seats_left from flights where id = $1', [id]))[0].seats_left

    beforeAll(async () => {
      db = database()
      await migrate(db)
      api = createApi(db, await SeatFeed.open(db), pino({ enabled: false }))
    })

    test.each([1, 5])('that is tried many times at once with one key takes one of %i seats', async (seats) => {
      const [ada, flightId] = [await addUser(db), await addFlight(db, seats)]
      const answers = await Promise.all(times(20, () => book(ada, flightId, 'one')))
      const bookings = await api.call('bookings.list', {}, ada)
      expect(bookings).toHaveLength(1)
      expect(answers).toEqual(Array(20).fill(bookings[0]))
      expect(await seatsOn(flightId)).toBe(seats - 1)
    })

    test('with no key, another key or another user’s key is a new one', async () => {
      const [ada, bob, flightId] = [await addUser(db), await addUser(db), await addFlight(db, 9)]
      for (const [user, key] of [[ada], [ada], [ada, 'a'], [ada, 'b'], [bob, 'a']]) await book(user, flightId, key)
      expect(await seatsOn(flightId)).toBe(4)
    })

    test('cannot use a key for a second flight, even at the same moment', async () => {
      const [ada, first, second] = [await addUser(db), await addFlight(db, 3), await addFlight(db, 3)]
      expect(await tally([book(ada, first, 'a'), book(ada, second, 'a')])).toEqual({ ok: 1, key_used: 1 })
      expect((await seatsOn(first)) + (await seatsOn(second))).toBe(5)
    })

    test('that was cancelled is not made again by a late retry', async () => {
      const [ada, flightId] = [await addUser(db), await addFlight(db, 3)]
      await api.call('bookings.cancel', { id: (await book(ada, flightId, 'a')).id }, ada)
      await expect(book(ada, flightId, 'a')).rejects.toMatchObject({ code: 'key_used', status: 409 })
      expect(await seatsOn(flightId)).toBe(3)
    })

    test('that was refused leaves its key free, and one that was made is given again after departure', async () => {
      const [ada, full, flightId] = [await addUser(db), await addFlight(db, 0), await addFlight(db, 3)]
      await expect(book(ada, full, 'a')).rejects.toMatchObject({ code: 'flight_full' })
      const { id } = await book(ada, flightId, 'a')
      await db.query('update flights set departs_at = now() where id = $1', [flightId])
      expect(await book(ada, flightId, 'a')).toMatchObject({ id })
    })

    test('refuses a key that is empty or that the database could not hold, and takes the longest', async () => {
      const [ada, flightId] = [await addUser(db), await addFlight(db, 3)]
      const keys = ['', 'a\0', 'a'.repeat(256), 7, '😀'.repeat(255)]
      expect(await tally(keys.map((key) => book(ada, flightId, key)))).toEqual({ invalid_arg: 4, ok: 1 })
    })

    test('has a ticket that a calendar can read, for its owner alone', async () => {
      const [ada, bob, flightId] = [await addUser(db), await addUser(db), await addFlight(db, 3)]
      await db.query('update flights set number = $2 where id = $1', [flightId, `MB7, the; "long"\n${'é'.repeat(80)}`])
      const { id, flight } = await book(ada, flightId)
      const file = await api.call('bookings.ticket', { id }, ada)
      expect([file.name, file.type]).toEqual([`ticket-${id}.ics`, 'text/calendar'])
      const text = Buffer.from(file.data, 'base64').toString()
      const event = new ICAL.Event(ICAL.Component.fromString(text).getFirstSubcomponent('vevent'))
      expect(event.summary).toBe(`Flight ${flight.number} from AAA to BBB`)
      expect(event.startDate.toString()).toBe(`${flight.departsAt.slice(0, 19)}Z`)
      expect(await api.call('bookings.ticket', { id }, ada)).toEqual(file)
      await expect(api.call('bookings.ticket', { id }, bob)).rejects.toMatchObject({ code: 'not_found' })
    })
  })
}
