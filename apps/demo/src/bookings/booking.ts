import type { Database } from '../database/database.js'
import { FLIGHT_DETAILS, type Flight } from '../flights/flight.js'
import type { Id } from '../id.js'

export interface Booking {
  id: Id
  flightId: Id
  createdAt: Date
  flight: Flight
}

export type BookingRow = Omit<Booking, 'flight'> & Omit<Flight, 'id'>

/** Selects a `BookingRow` from a flight and a `booking`. */
export const COLUMNS = `booking.id, flight_id as "flightId", created_at as "createdAt", ${FLIGHT_DETAILS}`

export function toBooking({ id, flightId, createdAt, ...details }: BookingRow): Booking {
  return { id, flightId, createdAt, flight: { id: flightId, ...details } }
}

/** A user's bookings, oldest first: all of them, or the one with this id. */
export async function readBookings(db: Database, userId: number, id?: number): Promise<Booking[]> {
  const rows = await db.query<BookingRow>(
    `select ${COLUMNS} from bookings as booking join flights on flights.id = flight_id
     where user_id = $1 and booking.id = coalesce($2, booking.id) order by booking.id`,
    [userId, id ?? null],
  )
  return rows.map(toBooking)
}
