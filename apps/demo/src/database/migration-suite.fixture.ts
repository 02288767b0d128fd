import { pino } from 'pino'
import { afterEach, describe, expect, test } from 'vitest'
import { createApi } from '../api.js'
import { SeatFeed } from '../flights/seat-feed.js'
import type { Database } from './database.js'
import { migrate, readMigrations } from './migrate.js'
import { RELEASED_DATA, taro, zoe } from './released-data.fixture.js'

/** Rows as they were stored at migration 1. People have data like this, so never change them to suit new code. */
const FIRST_DATA = `
  insert into users (username, username_key, name, password_hash)
  values ('Ada', 'ada', 'Ada', 'scrypt:16384:8:5:Fjrhj8QxI9ZR3fe4kWTIQQ:A6Fd_be3X3MlZAO0NvXC8PNT-ggc_1koY1L2Dc8dxzI');
  insert into sessions values ('m98QppGhz9qJ2f9mYp0WCasXbOybajFGqJKfKJN6n84', 1, '2999-01-01Z');
  insert into flights (number, from_code, to_code, departs_at, seats_left)
  values ('MB2', 'JFK', 'LAX', '2999-01-01 22:30Z', 2);
  insert into bookings (user_id, flight_id, created_at) values (1, 1, '2020-01-01Z')`

/** How stored data is carried forward, on either database. It needs an empty one, and leaves it empty. */
export function describeMigrations(database: () => Database) {
  const run = (sql: string) => database().transaction(async ({ runScript }) => void (await runScript(sql)))
  const versions = async () => (await database().query('select version from migrations')).map((row) => row.version)

  describe('migrations', () => {
    const migrations = readMigrations()
    afterEach(() => run('drop schema public cascade; create schema public'))

    test('data written at migration 1 opens, with its password, token and booking', async () => {
      const db = database()
      await migrate(db, migrations.slice(0, 1))
      await run(FIRST_DATA)
      await migrate(db)
      const api = createApi(db, await SeatFeed.open(db), pino({ enabled: false }))
      const ada = { headers: { authorization: 'Bearer old-token' } }
      expect(await api.call('users.login', { username: 'ada', password: 'correct horse' })).toHaveProperty('token')
      expect(await api.call('bookings.list', {}, ada)).toMatchObject([
        { id: 1, createdAt: '2020-01-01T00:00:00.000Z', flight: { number: 'MB2', seatsLeft: 2 } },
      ])
      const seats = api.stream('flights.watch', { flightId: 1 })
      await seats.next()
      await api.call('bookings.cancel', { id: 1 }, ada)
      expect((await seats.next()).value).toEqual({ flightId: 1, seatsLeft: 3 })
      await seats.return()
    })

    test('the first release’s data opens whole, and takes keys, tickets and logging out', async () => {
      const db = database()
      const tables = ['users', 'sessions', 'flights', 'bookings']
      const everything = () => Promise.all(tables.map((table) => db.query(`select * from ${table} order by 1`)))
      await migrate(db, migrations.slice(0, 2))
      await run(RELEASED_DATA)
      const before = await everything()
      await migrate(db)
      expect(await everything()).toMatchObject(before)

      const api = createApi(db, await SeatFeed.open(db), pino({ enabled: false }))
      expect(await api.call('users.login', { username: 'ZOË', password: 'café au lait' })).toHaveProperty('token')
      expect(await api.call('users.me', {}, zoe)).toEqual({ id: 1, username: 'Zoë', name: 'Zoë O’Neil' })
      expect(await api.call('bookings.list', {}, zoe)).toMatchObject([
        { id: 1, createdAt: '2026-12-21T09:22:25.377Z', flight: { number: 'MB2', seatsLeft: 0 } },
        { id: 3, flightId: 5 },
      ])
      expect(atob((await api.call('bookings.ticket', { id: 4 }, taro)).data)).toContain('DTSTART:29981222T223000Z')
      await api.call('bookings.cancel', { id: 3 }, zoe)
      expect(await api.call('bookings.create', { flightId: 5, key: 'a' }, taro)).toMatchObject({ id: 5 })
      await api.call('users.logout', {}, taro)
      await expect(api.call('bookings.list', {}, taro)).rejects.toMatchObject({ code: 'unauthorized' })
    })

    test('data from a newer release is refused', async () => {
      await migrate(database(), [...migrations, 'create table meals ()'])
      await expect(migrate(database())).rejects.toThrow(
        `is at migration ${migrations.length + 1}, and this release knows only ${migrations.length}`,
      )
    })

    test('a migration that fails undoes those that ran with it', async () => {
      await migrate(database(), migrations.slice(0, 1))
      await expect(migrate(database(), [...migrations, 'drop table meals'])).rejects.toThrow(
        /Migration \d+ failed.*meals/,
      )
      expect(await versions()).toEqual([1])
      await migrate(database())
      expect(await versions()).toHaveLength(migrations.length)
    })
  })
}
