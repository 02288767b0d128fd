import { method, type Static, Type } from '@methodbox/core'
import type { Database } from '../database/database.js'
import { NameTaken, Unauthorized } from '../errors.js'
import { Id } from '../id.js'
import { hashPassword, verifyPassword } from './passwords.js'
import { startSession } from './sessions.js'

const NAME = {
  maxLength: 100,
  // Any script will do, but PostgreSQL cannot store a NUL, and other control characters are never meant.
  pattern: '^[^\\x00-\\x20\\x7f][^\\x00-\\x1f\\x7f]*$',
  errorMessage: 'must be one line of 1 to 100 characters that does not begin with a space',
}

// The format keeps it out of the logs.
const PASSWORD = { format: 'password', maxLength: 1000, examples: ['correct horse'] }

const Username = Type.String({ ...NAME, description: 'Upper and lower case count as the same.', examples: ['ada'] })

const User = Type.Object({ id: Id, username: Type.String(), name: Type.String() }, { $id: 'User' })

const keyOf = (username: string) => username.normalize('NFKC').toLowerCase().trim()

export function userMethods(db: Database) {
  return {
    'users.create': method({
      description: 'Signs up.',
      noAuth: true,
      params: Type.Object({
        username: Username,
        password: Type.String({ ...PASSWORD, minLength: 8 }),
        name: Type.Optional(Type.String({ ...NAME, default: 'New User' })),
      }),
      result: User,
      errors: [NameTaken],
      async handler({ username, password, name }) {
        const [user] = await db.query<Static<typeof User>>(
          `insert into users (username, username_key, name, password_hash) values ($1, $2, $3, $4)
           on conflict (username_key) do nothing
           returning id, username, name`,
          [username, keyOf(username), name, await hashPassword(password)],
        )
        if (!user) throw new NameTaken({ username })
        return user
      },
    }),

    'users.login': method({
      description: 'Gives a bearer token that is good for 30 days.',
      noAuth: true,
      params: Type.Object({ username: Username, password: Type.String(PASSWORD) }),
      result: Type.Object({ token: Type.String() }),
      errors: [Unauthorized],
      async handler({ username, password }) {
        const [user] = await db.query<{ id: number; hash: string }>(
          'select id, password_hash as hash from users where username_key = $1',
          [keyOf(username)],
        )
        if (!user || !(await verifyPassword(password, user.hash))) {
          throw new Unauthorized(undefined, { message: 'The username or the password is wrong.' })
        }
        return { token: await startSession(db, user.id) }
      },
    }),
  }
}
