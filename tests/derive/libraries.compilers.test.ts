import { expect, test } from 'vitest'
import { project } from '../../packages/derive/src/project.fixture.js'
import { MODULES, tsconfig, typeErrors } from './compilers.fixture.js'

const DATABASE = `import { PGlite } from '@electric-sql/pglite'
export const pg = new PGlite()
await pg.exec(\`create table users (
    id serial primary key, name text not null, role text not null default 'member', bio text, visits bigint not null default 0,
    tags text[] not null default '{}', settings jsonb, created_at timestamptz not null default '2030-01-31T09:00:00Z');
  create table posts (id serial primary key, author_id integer not null, title text not null)\`)
export const close = () => pg.close()`

const DRIZZLE = `import { count, eq, relations } from 'drizzle-orm'
import { bigint, integer, jsonb, pgTable, serial, text, timestamp } from 'drizzle-orm/pg-core'
import { drizzle } from 'drizzle-orm/pglite'
import { pg } from './database.js'
const users = pgTable('users', {
  id: serial().primaryKey(),
  name: text().notNull(),
  role: text({ enum: ['member', 'admin'] }).notNull().default('member'),
  bio: text(),
  visits: bigint({ mode: 'bigint' }).notNull().default(0n),
  tags: text().array().notNull().default([]),
  settings: jsonb().$type<{ theme: 'dark' | 'light' }>(),
  createdAt: timestamp('created_at', { withTimezone: true }).notNull().defaultNow(),
})
const posts = pgTable('posts', { id: serial().primaryKey(), authorId: integer('author_id').notNull(), title: text().notNull() })
const ofUsers = relations(users, ({ many }) => ({ posts: many(posts) }))
const ofPosts = relations(posts, ({ one }) => ({ author: one(users, { fields: [posts.authorId], references: [users.id] }) }))
const db = drizzle(pg, { schema: { users, posts, ofUsers, ofPosts } })
type User = typeof users.$inferSelect

export async function create(user: typeof users.$inferInsert): Promise<User> {
  return (await db.insert(users).values(user).returning())[0]!
}
export async function find(id: User['id']) {
  const [row] = await db.select().from(users).where(eq(users.id, id))
  return row
}
export const joined = () => db.select({ name: users.name, post: posts }).from(users).leftJoin(posts, eq(posts.authorId, users.id))
export const withPosts = () => db.query.users.findMany({ columns: { createdAt: true }, with: { posts: true } })
export const counted = () => db.select({ n: count() }).from(users)`

const KYSELY = `import { type ColumnType, type Generated, type Insertable, Kysely, PGliteDialect, type Selectable, type Updateable } from 'kysely'
import { pg } from './database.js'
interface UserTable {
  /** @integer @minimum 1 */
  id: Generated<number>
  /** @minLength 1 */
  name: string
  role: Generated<'member' | 'admin'>
  bio: string | null
  created_at: ColumnType<Date, Date | undefined, never>
}
type Person = Selectable<UserTable>
const db = new Kysely<{ users: UserTable }>({ dialect: new PGliteDialect({ pglite: pg }) })

export const create = (user: Insertable<UserTable>): Promise<Person> =>
  db.insertInto('users').values(user).returningAll().executeTakeFirstOrThrow()
export const update = (id: number, patch: Updateable<UserTable>) =>
  db.updateTable('users').set(patch).where('id', '=', id).returning(['bio', 'created_at as since']).executeTakeFirst()`

const { serve, read, folder, write } = project(
  {
    'tsconfig.json': tsconfig(['use.ts']),
    'database.ts': DATABASE,
    'drizzle.ts': DRIZZLE,
    'kysely.ts': KYSELY,
    'use.ts': `import { defineApi } from '@methodbox/core'
import { contracts as ofDrizzle } from './drizzle.gen.js'
import * as drizzle from './drizzle.js'
import { contracts as ofKysely } from './kysely.gen.js'
import * as kysely from './kysely.js'
defineApi(drizzle, { contracts: ofDrizzle })
defineApi(kysely, { contracts: ofKysely })`,
    'schemas.ts': `import { type Static, Type } from '@methodbox/core'
import { z } from 'zod'
const SignUp = z.object({ email: z.email(), id: z.string().brand('Id') })
type SignUp = z.infer<typeof SignUp>
const Page = Type.Object({ size: Type.Integer() })
const DEFAULTS = { size: 1, static: true }
export const direct = (input: z.infer<typeof SignUp>) => {}
export const aliased = (input: { all: SignUp[] }) => {}
export const boxed = (input: Static<typeof Page>) => {}
export const plain = (input: typeof DEFAULTS) => {}`,
  },
  MODULES,
)

const AT = '2030-01-31T09:00:00.000Z'

test("drizzle-orm's rows and query results derive, and are called", async () => {
  const { call, problems, unchecked, contracts, logged, text } = await serve('drizzle.ts')
  write('drizzle.gen.ts', text('ts'))
  expect([problems, unchecked.size, Object.keys(contracts.schemas)]).toEqual([[], 0, ['User']])
  const given = { name: 'Ada', visits: '9007199254740993', tags: ['a'], settings: { theme: 'dark' }, createdAt: AT }
  const row = { id: 1, role: 'member', bio: null, ...given }
  expect(await call('create', [given])).toEqual(row)
  for (const wrong of [{}, { name: 'a', role: 'owner' }, { name: 'a', settings: { theme: 1 } }]) {
    expect(await call('create', [wrong])).toBe('invalid_arg')
  }
  expect([await call('find', [1]), await call('find', [2])]).toEqual([row, undefined])
  expect(await call('joined')).toEqual([{ name: 'Ada', post: null }])
  expect(await call('withPosts')).toEqual([{ createdAt: AT, posts: [] }])
  expect([await call('counted'), logged]).toEqual([[{ n: 1 }], []])
})

test("Kysely's Selectable, Insertable and Updateable derive, and are called", async () => {
  const { call, problems, unchecked, logged, text } = await serve('kysely.ts')
  write('kysely.gen.ts', text('ts'))
  expect([problems, unchecked.size]).toEqual([[], 0])
  const row = await call('create', [{ name: 'Bob', created_at: AT }])
  expect(row).toEqual({ id: expect.any(Number), name: 'Bob', role: 'member', bio: null, created_at: AT })
  for (const wrong of [{ bio: '' }, { name: '' }, { name: 'a', id: 0 }, { name: 'a', created_at: 'soon' }]) {
    expect([wrong, await call('create', [wrong])]).toEqual([wrong, 'invalid_arg'])
  }
  expect(await call('update', [row.id, { bio: 'Hi', created_at: AT }])).toEqual({ bio: 'Hi', since: AT })
  expect([await call('update', [99, { bio: null }]), logged]).toEqual([undefined, []])
  await (await import(`${folder}/database.ts`)).close()
})

test('their generated files are not taken for stale', async () => {
  expect(await typeErrors(7, folder)).toEqual([])
})

test('a type that is inferred from a schema derives, with a warning to give the schema', () => {
  const { warningOf, problems, contracts } = read('schemas.ts')
  expect(problems).toEqual([])
  expect(contracts.schemas.SignUp.properties).toEqual({ email: { type: 'string' }, id: { type: 'string' } })
  expect(['direct', 'aliased', 'boxed', 'plain'].map(warningOf)).toEqual([
    expect.stringMatching(/input: its type comes from SignUp.*Give SignUp as the schema/),
    expect.stringMatching(/Give SignUp as the schema/),
    expect.stringMatching(/Give Page as the schema/),
    '',
  ])
})
