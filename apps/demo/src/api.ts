import { defineApi, type Logger, method } from '@methodbox/core'
import { contracts } from './api.gen.js'
import { bookingMethods } from './bookings/methods.js'
import type { Database } from './database/database.js'
import { flightMethods } from './flights/methods.js'
import type { SeatFeed } from './flights/seat-feed.js'
import { userMethods } from './users/methods.js'
import { authenticator } from './users/sessions.js'

/** Gives a + b. */
const add = (a: number, b: number) => a + b

/** Gives a - b. */
const sub = (a: number, b: number) => a - b

const info = {
  title: 'Flight booking',
  version: '1.0.0',
  description: 'Sign up with users.create, get a token from users.login, find a flight, and book it.',
}

/** The model. A method needs a token unless it says `noAuth`, so a new one is private until decided otherwise. */
export function createApi(db: Database, seats: SeatFeed, logger: Logger) {
  const authenticate = authenticator(db)
  return defineApi(
    {
      add: method({ handler: add, noAuth: true, readonly: true }),
      sub: method({ handler: sub, noAuth: true, readonly: true }),
      users: userMethods(db, authenticate),
      flights: flightMethods(db, seats),
      bookings: bookingMethods(db, authenticate),
    },
    { info, auth: authenticate, logger, contracts, strict: true },
  )
}

/** The model's type, for `createClient<DemoApi>(…)`. */
export type DemoApi = ReturnType<typeof createApi>
