import { DateOnly } from '@methodbox/codec'
import { method, Type } from '@methodbox/core'
import type { Database } from '../database/database.js'
import { NotFound } from '../errors.js'
import { Id } from '../id.js'
import { FLIGHT_DETAILS, Flight, SeatsLeft } from './flight.js'
import type { SeatFeed } from './seat-feed.js'

const airport = (example: string) =>
  Type.String({
    pattern: '^[A-Za-z]{3}$',
    errorMessage: `must be an airport's three-letter code, such as ${example}`,
    examples: [example],
  })

export function flightMethods(db: Database, seats: SeatFeed) {
  return {
    'flights.find': method({
      description: 'Lists the flights between two airports that are yet to depart, soonest first. `date` is in UTC.',
      noAuth: true,
      readonly: true,
      params: Type.Object({ fromCode: airport('JFK'), toCode: airport('LAX'), date: Type.Optional(DateOnly) }),
      result: Type.Array(Flight),
      handler: ({ fromCode, toCode, date }) =>
        db.query<Flight>(
          `select id, ${FLIGHT_DETAILS} from flights, to_timestamp($3) as midnight
           where from_code = $1 and to_code = $2 and departs_at > now()
             and (midnight is null or departs_at >= midnight and departs_at < midnight + interval '24 hours')
           order by departs_at, id`,
          [fromCode.toUpperCase(), toCode.toUpperCase(), date ? date.getTime() / 1000 : null],
        ),
    }),

    'flights.watch': method({
      description: 'Streams the seats left on a flight: the number now, then the new one whenever it changes.',
      noAuth: true,
      readonly: true,
      params: Type.Object({ flightId: Id }),
      yields: Type.Object({ flightId: Id, seatsLeft: SeatsLeft }),
      errors: [NotFound],
      async *handler({ flightId }, { signal }) {
        for await (const seatsLeft of seats.watch(flightId, signal)) yield { flightId, seatsLeft }
      },
    }),
  }
}
