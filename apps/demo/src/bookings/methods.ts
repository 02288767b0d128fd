import { type Checked, method } from '@methodbox/core'
import type { Database } from '../database/database.js'
import { FlightDeparted, FlightFull, KeyUsed, NoBooking, NotFound } from '../errors.js'
import { readStatus } from '../flights/flight.js'
import type { Id } from '../id.js'
import type { Authenticate, Member } from '../users/sessions.js'
import { type Booking, type BookingRow, COLUMNS, readBookings, toBooking } from './booking.js'
import { calendarFile } from './calendar-file.js'

type Key = Checked<string, { minLength: 1; maxLength: 255; pattern: '^[^\\x00-\\x1f]*$'; examples: ['trip-1'] }>

// Each write is one statement that changes the seats and the booking together, so neither can happen alone.
export function bookingMethods(db: Database, authenticate: Authenticate) {
  /**
   * Books one seat on a flight.
   * @param key Any text that is new for each booking, such as a UUID. A repeat with it gives the same booking, so it is safe to try again.
   */
  async function create({ userId, signal }: Member, flightId: Id, key?: Key): Promise<Booking> {
    // Rivals for a seat wait for the flight's row, and each then checks `seats_left` again.
    const [row] = await db
      .query<BookingRow>(
        `with flight as (
           update flights set seats_left = seats_left - 1
           where id = $1 and seats_left > 0 and departs_at > now()
             and not exists (select from booking_keys where user_id = $2 and key = $3)
           returning *
         ), booking as (
           insert into bookings (user_id, flight_id) select $2, id from flight returning *
         ), keyed as (
           insert into booking_keys (user_id, key, booking_id) select $2, $3, id from booking where $3 is not null
         )
         select ${COLUMNS} from booking, flight`,
        [flightId, userId, key ?? null],
        signal,
      )
      // Another try with the key got in while this one waited, and all of this one is undone.
      .catch((error) => (error.constraint === 'booking_keys_pkey' ? [] : Promise.reject(error)))
    if (row) return toBooking(row)
    const earlier = key && (await bookedWith(key, userId, flightId))
    if (earlier) return earlier
    const { hasDeparted } = await readStatus(db, flightId)
    throw hasDeparted ? new FlightDeparted({ flightId }) : new FlightFull({ flightId })
  }

  async function bookedWith(key: string, userId: number, flightId: number): Promise<Booking | undefined> {
    const [used] = await db.query<{ id: number | null }>(
      'select booking_id as id from booking_keys where user_id = $1 and key = $2',
      [userId, key],
    )
    if (!used) return undefined
    const [booking] = used.id ? await readBookings(db, userId, used.id) : []
    if (booking?.flightId !== flightId) throw new KeyUsed()
    return booking
  }

  /**
   * Lists your bookings, oldest first.
   * @readonly
   */
  function list({ userId }: Member): Promise<Booking[]> {
    return readBookings(db, userId)
  }

  /**
   * Gives the ticket for one of your bookings, as a calendar file.
   * @readonly
   */
  async function ticket({ userId }: Member, id: Id): Promise<File> {
    const [booking] = await readBookings(db, userId, id)
    if (!booking) throw new NoBooking()
    return calendarFile(booking)
  }

  /** Cancels one of your bookings, frees its seat, and gives what was cancelled. */
  async function cancel({ userId, signal }: Member, id: Id): Promise<Booking> {
    const [row] = await db.query<BookingRow>(
      `with booking as (
         delete from bookings using flights
         where bookings.id = $1 and user_id = $2 and flights.id = flight_id and departs_at > now()
         returning bookings.*
       ), flight as (
         update flights set seats_left = seats_left + 1 from booking where flights.id = flight_id
         returning flights.*
       )
       select ${COLUMNS} from booking, flight`,
      [id, userId],
      signal,
    )
    if (row) return toBooking(row)
    const [kept] = await readBookings(db, userId, id)
    throw kept ? new FlightDeparted({ flightId: kept.flightId }) : new NoBooking()
  }

  const member = method.with({ use: [authenticate] })
  return {
    create: member({ handler: create, errors: [FlightFull, FlightDeparted, NotFound, KeyUsed] }),
    list: member({ handler: list }),
    ticket: member({ handler: ticket, errors: [NoBooking] }),
    cancel: member({ handler: cancel, errors: [FlightDeparted, NoBooking] }),
  }
}
