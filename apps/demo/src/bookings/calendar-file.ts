import ical from 'ical-generator'
import type { Booking } from './booking.js'

/** A booking as an iCalendar file. Its event has a lasting id, so opening it twice makes one entry. */
export function calendarFile({ id, createdAt, flight }: Booking): File {
  const event = {
    id: `${id}-${createdAt.getTime()}@flight-booking`,
    stamp: createdAt,
    start: flight.departsAt,
    summary: `Flight ${flight.number} from ${flight.fromCode} to ${flight.toCode}`,
    location: flight.fromCode,
    description: `Booking ${id}, for one seat.`,
  }
  const calendar = ical({ prodId: '//Methodbox//Flight booking//EN', events: [event] })
  return new File([`${calendar}\r\n`], `ticket-${id}.ics`, { type: 'text/calendar' })
}
