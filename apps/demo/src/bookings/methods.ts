import { IsoDate } from '@methodbox/codec'
import { method, type StaticDecode, Type } from '@methodbox/core'
import type { Database } from '../database/database.js'
import { FlightDeparted, FlightFull, NotFound } from '../errors.js'
import { FLIGHT_DETAILS, Flight, readStatus } from '../flights/flight.js'
import { Id } from '../id.js'
import type { Authenticate } from '../users/sessions.js'

const Booking = Type.Object({ id: Id, flightId: Id, createdAt: IsoDate, flight: Flight }, { $id: 'Booking' })

type Booking = StaticDecode<typeof Booking>
type Row = Omit<Booking, 'flight'> & Omit<Flight, 'id'>

const COLUMNS = `booking.id, flight_id as "flightId", created_at as "createdAt", ${FLIGHT_DETAILS}`

function toBooking({ id, flightId, createdAt, ...details }: Row): Booking {
  return { id, flightId, createdAt, flight: { id: flightId, ...details } }
}

// Each write is one statement that changes the seats and the booking together, so neither can happen alone.
export function bookingMethods(db: Database, authenticate: Authenticate) {
  return {
    'bookings.create': method({
      description: 'Books one seat on a flight.',
      use: [authenticate],
      params: Type.Object({ flightId: Id }),
      result: Booking,
      errors: [FlightFull, FlightDeparted, NotFound],
      async handler({ flightId }, { userId }) {
        // Rivals for a seat wait for the flight's row, and each then checks `seats_left` again.
        const [row] = await db.query<Row>(
          `with flight as (
             update flights set seats_left = seats_left - 1
             where id = $1 and seats_left > 0 and departs_at > now() returning *
           ), booking as (
             insert into bookings (user_id, flight_id) select $2, id from flight returning *
           )
           select ${COLUMNS} from booking, flight`,
          [flightId, userId],
        )
        if (row) return toBooking(row)
        const { hasDeparted } = await readStatus(db, flightId)
        throw hasDeparted ? new FlightDeparted({ flightId }) : new FlightFull({ flightId })
      },
    }),

    'bookings.list': method({
      description: 'Lists your bookings, oldest first.',
      use: [authenticate],
      readonly: true,
      params: Type.Object({}),
      result: Type.Array(Booking),
      async handler(_, { userId }) {
        const rows = await db.query<Row>(
          `select ${COLUMNS} from bookings as booking join flights on flights.id = flight_id
           where user_id = $1 order by booking.id`,
          [userId],
        )
        return rows.map(toBooking)
      },
    }),

    'bookings.cancel': method({
      description: 'Cancels one of your bookings, frees its seat, and gives what was cancelled.',
      use: [authenticate],
      params: Type.Object({ id: Id }),
      result: Booking,
      errors: [FlightDeparted, NotFound],
      async handler({ id }, { userId }) {
        const [row] = await db.query<Row>(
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
        )
        if (row) return toBooking(row)
        const [kept] = await db.query<{ flightId: number }>(
          'select flight_id as "flightId" from bookings where id = $1 and user_id = $2',
          [id, userId],
        )
        throw kept ? new FlightDeparted(kept) : new NotFound(undefined, { message: `You have no booking ${id}.` })
      },
    }),
  }
}
