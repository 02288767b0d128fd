import { method, type Static, Type } from '@methodbox/core'
import type { Database } from '../database/database.js'
import { NameTaken, TooManyRequests, Unauthorized, WrongPassword } from '../errors.js'
import { Id } from '../id.js'
import { TEXTS } from '../texts.js'
import { passwordGuard } from './password-guard.js'
import { hashPassword, verifyPassword } from './passwords.js'
import { type Authenticate, endSession, startSession } from './sessions.js'

const NAME = {
  maxLength: 100,
  // Any script will do, but PostgreSQL cannot store a NUL, and other control characters are never meant.
  pattern: '^[^\\x00-\\x20\\x7f][^\\x00-\\x1f\\x7f]*$',
  errorMessage: TEXTS.name,
}

// The format keeps it out of the logs.
const PASSWORD = { format: 'password', maxLength: 1000, examples: ['correct horse'] }

const Username = Type.String({ ...NAME, description: 'Upper and lower case count as the same.', examples: ['ada'] })

const User = Type.Object({ id: Id, username: Type.String(), name: Type.String() }, { $id: 'User' })
type User = Static<typeof User>

const keyOf = (username: string) => username.normalize('NFKC').toLowerCase().trim()

export function userMethods(db: Database, authenticate: Authenticate) {
  const guard = passwordGuard(db)
  const member = method.with({ use: [authenticate] })
  return {
    create: method({
      description: 'Signs up.',
      noAuth: true,
      use: [guard.countSignUp],
      params: Type.Object({
        username: Username,
        password: Type.String({ ...PASSWORD, minLength: 8 }),
        name: Type.Optional(Type.String({ ...NAME, default: 'New User' })),
      }),
      result: User,
      errors: [NameTaken, TooManyRequests],
      around: (ctx, next, { username }) => guard.inTurn(ctx, keyOf(username), next),
      async handler({ username, password, name }, ctx) {
        const [user] = await db.query<User>(
          `insert into users (username, username_key, name, password_hash) values ($1, $2, $3, $4)
           on conflict (username_key) do nothing
           returning id, username, name`,
          [username, keyOf(username), name, await hashPassword(password)],
          ctx.signal,
        )
        if (!user) throw new NameTaken({ username })
        await guard.trust(ctx, keyOf(username))
        return user
      },
    }),

    login: method({
      description: 'Gives a bearer token that is good for 30 days.',
      noAuth: true,
      params: Type.Object({ username: Username, password: Type.String(PASSWORD) }),
      result: Type.Object({ token: Type.String() }),
      errors: [WrongPassword, TooManyRequests],
      around: (ctx, next, { username }) => guard.inTurn(ctx, keyOf(username), next),
      async handler({ username, password }, ctx) {
        const account = keyOf(username)
        await guard.countLogin(ctx, account)
        const [user] = await db.query<{ id: number; hash: string }>(
          'select id, password_hash as hash from users where username_key = $1',
          [account],
        )
        // The hash comes first, so that an unknown user takes as long as a known one.
        if (!(await verifyPassword(password, user?.hash)) || !user) throw new WrongPassword()
        await guard.trust(ctx, account)
        return { token: await startSession(db, user.id) }
      },
    }),

    me: member({
      description: 'Tells whose token this is.',
      readonly: true,
      params: Type.Object({}),
      result: User,
      async handler(_, { userId }) {
        const [user] = await db.query<User>('select id, username, name from users where id = $1', [userId])
        if (!user) throw new Unauthorized()
        return user
      },
    }),

    logout: member({
      description: 'Makes this token useless. Your other tokens keep working.',
      params: Type.Object({}),
      result: Type.Void(),
      handler: (_, { tokenHash }) => endSession(db, tokenHash),
    }),
  }
}
