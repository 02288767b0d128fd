import { IsoDate } from '@methodbox/codec'
import { type StaticDecode, Type } from '@methodbox/core'
import type { Database } from '../database/database.js'
import { NotFound } from '../errors.js'
import { Id } from '../id.js'

export const SeatsLeft = Type.Integer({ minimum: 0 })

export const Flight = Type.Object(
  {
    id: Id,
    number: Type.String(),
    fromCode: Type.String(),
    toCode: Type.String(),
    departsAt: IsoDate,
    seatsLeft: SeatsLeft,
  },
  { $id: 'Flight' },
)

export type Flight = StaticDecode<typeof Flight>

/** Selects a `Flight`, but for its `id`, from the table `flights`. */
export const FLIGHT_DETAILS =
  'number, from_code as "fromCode", to_code as "toCode", departs_at as "departsAt", seats_left as "seatsLeft"'

/** How a flight stands now. Throws `NotFound` if there is none. */
export async function readStatus(db: Database, flightId: number) {
  const [status] = await db.query<{ seatsLeft: number; hasDeparted: boolean }>(
    'select seats_left as "seatsLeft", departs_at <= now() as "hasDeparted" from flights where id = $1',
    [flightId],
  )
  if (!status) throw new NotFound(undefined, { message: `There is no flight ${flightId}.` })
  return status
}
