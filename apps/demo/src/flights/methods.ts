import { type Checked, type Context, method } from '@methodbox/core'
import type { Database } from '../database/database.js'
import { NotFound } from '../errors.js'
import type { Id } from '../id.js'
import type { TEXTS } from '../texts.js'
import { FLIGHT_DETAILS, type Flight, type SeatsLeft } from './flight.js'
import type { SeatFeed } from './seat-feed.js'

type Airport<Example extends string> = Checked<
  string,
  { pattern: '^[A-Za-z]{3}$'; errorMessage: typeof TEXTS.airport; examples: [Example] }
>

/** @format date */
type Day = Date

export function flightMethods(db: Database, seats: SeatFeed) {
  /**
   * Lists the pairs of airports that have flights.
   * @readonly
   */
  function routes(): Promise<{ fromCode: string; toCode: string }[]> {
    return db.query(
      `select distinct from_code as "fromCode", to_code as "toCode" from flights where departs_at > now() order by 1, 2`,
    )
  }

  /**
   * Lists the flights between two airports that are yet to depart, soonest first. `date` is in UTC.
   * @readonly
   */
  function find(fromCode: Airport<'JFK'>, toCode: Airport<'LAX'>, date?: Day): Promise<Flight[]> {
    return db.query<Flight>(
      `select id, ${FLIGHT_DETAILS} from flights, to_timestamp($3) as midnight
       where from_code = $1 and to_code = $2 and departs_at > now()
         and (midnight is null or departs_at >= midnight and departs_at < midnight + interval '24 hours')
       order by departs_at, id`,
      [fromCode.toUpperCase(), toCode.toUpperCase(), date ? date.getTime() / 1000 : null],
    )
  }

  /**
   * Streams the seats left on a flight: the number now, then the new one whenever it changes.
   * @readonly
   */
  async function* watch(flightId: Id, { signal }: Context): AsyncGenerator<{ flightId: Id; seatsLeft: SeatsLeft }> {
    for await (const seatsLeft of seats.watch(flightId, signal)) yield { flightId, seatsLeft }
  }

  const open = method.with({ noAuth: true })
  return {
    routes: open({ handler: routes }),
    find: open({ handler: find }),
    watch: open({ handler: watch, errors: [NotFound] }),
  }
}
