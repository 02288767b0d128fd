import { randomUUID, scryptSync } from 'node:crypto'
import type { Database } from './database/database.js'
import { startSession } from './users/sessions.js'

export const password = 'correct horse'

/** A hash names its own cost, and this one's is next to nothing. */
const CHEAP_HASH = `scrypt:2:1:1:salt:${scryptSync(password, 'salt', 32, { N: 2, r: 1, p: 1 }).toString('base64url')}`

/** Adds a user who is logged in, and whose password is quick to try. It serves as the options of a call. */
export async function addUser(db: Database, username = randomUUID()) {
  const [{ id }] = await db.query(
    'insert into users (username, username_key, name, password_hash) values ($1, $1, $1, $2) returning id',
    [username, CHEAP_HASH],
  )
  const token = await startSession(db, id)
  return { username, token, headers: { authorization: `Bearer ${token}` } }
}

/** Adds a flight for tomorrow, and gives its id. */
export async function addFlight(db: Database, seats: number): Promise<number> {
  const [{ id }] = await db.query(
    `insert into flights (number, from_code, to_code, departs_at, seats_left)
     values (gen_random_uuid(), 'AAA', 'BBB', now() + interval '1 day', $1) returning id`,
    [seats],
  )
  return id
}

/** How many of the calls ended in each way: `{ ok: 1, flight_full: 49 }`. */
export async function tally(calls: Promise<unknown>[]) {
  const counts = {}
  for (const { reason } of await Promise.allSettled(calls)) {
    const outcome = reason ? reason.code : 'ok'
    counts[outcome] = (counts[outcome] ?? 0) + 1
  }
  return counts
}

export const times = (count: number, make) => Array.from({ length: count }, (_, n) => make(n))
