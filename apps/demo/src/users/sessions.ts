import { createHash, randomBytes } from 'node:crypto'
import type { Context } from '@methodbox/core'
import type { Database } from '../database/database.js'
import { Unauthorized } from '../errors.js'

interface Session {
  readonly userId: number
  readonly tokenHash: string
}

/** Finds the caller by their bearer token, or refuses the call. */
export type Authenticate = (ctx: Context) => Promise<Session>

/** The context of a caller whom `authenticate` has admitted. */
export interface Member extends Context, Session {}

// A token is too long to guess, so a fast hash is enough to make a copy of the database useless for logging in.
const hashToken = (token: string) => createHash('sha256').update(token).digest('base64url')

/** Gives a new token for the user, good for 30 days. Only its hash is stored. */
export async function startSession(db: Database, userId: number): Promise<string> {
  const token = randomBytes(32).toString('hex')
  await db.query(`insert into sessions (token_hash, user_id, expires_at) values ($1, $2, now() + interval '30 days')`, [
    hashToken(token),
    userId,
  ])
  return token
}

export async function endSession(db: Database, tokenHash: string): Promise<void> {
  await db.query('delete from sessions where token_hash = $1', [tokenHash])
}

export function authenticator(db: Database): Authenticate {
  return async (ctx) => {
    const [, token] = /^bearer +(\S+)$/i.exec(ctx.headers.authorization ?? '') ?? []
    if (token) {
      const [session] = await db.query<Session>(
        `select user_id as "userId", token_hash as "tokenHash" from sessions
         where token_hash = $1 and expires_at > now()`,
        [hashToken(token)],
      )
      if (session) return session
    }
    ctx.setHeader('www-authenticate', 'Bearer')
    const message = token
      ? 'The token is unknown or has expired. Get another from users.login.'
      : 'Send the token from users.login in the header "Authorization: Bearer <token>".'
    throw new Unauthorized(undefined, { message })
  }
}

export async function deleteExpiredSessions(db: Database): Promise<void> {
  await db.query('delete from sessions where expires_at <= now()')
}
