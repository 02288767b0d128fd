import { createHook } from 'node:async_hooks'
import { pino } from 'pino'
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { createApi, type DemoApi } from '../api.js'
import type { Database } from '../database/database.js'
import { migrate } from '../database/migrate.js'
import { SeatFeed } from '../flights/seat-feed.js'
import { addUser, password, tally, times } from '../rows.fixture.js'
import { deleteExpiredCounts } from './limiter.js'
import { passwordGuard } from './password-guard.js'

/** Counts the passwords that are hashed from now until the test ends. */
function countHashes() {
  let count = 0
  const hook = createHook({ init: (_, type) => void (type === 'SCRYPTREQUEST' && count++) }).enable()
  onTestFinished(() => void hook.disable())
  return () => count
}

/** The limits on logging in and signing up, on either database. */
export function describeGuard(database: () => Database) {
  describe('logging in', () => {
    let db: Database
    let api: DemoApi
    let ada
    const logIn = ({ username }, address, given = password) =>
      api.call('users.login', { username, password: given }, { address })
    const guess = (user, address) => logIn(user, address, 'wrong')

    beforeEach(async () => {
      db = database()
      await migrate(db)
      await db.query('delete from rate_limits')
      api = createApi(db, await SeatFeed.open(db), pino({ enabled: false }))
      ada = await addUser(db)
    })

    test('an unknown user costs one hash, as a known one does', async () => {
      const hashes = countHashes()
      await expect(guess({ username: 'nobody' })).rejects.toMatchObject({ code: 'unauthorized' })
      expect(hashes()).toBe(1)
    })

    test('an address gets ten guesses at an account, however it is spelt, and that holds nobody else back', async () => {
      const hashes = countHashes()
      const spelt = (n) => ({ username: n % 2 ? ada.username.toUpperCase() : `${ada.username} ` })
      expect(await tally(times(200, (n) => guess(spelt(n), '192.0.2.1')))).toEqual({
        unauthorized: 10,
        too_many_requests: 190,
      })
      await expect(logIn(ada, '192.0.2.1')).rejects.toMatchObject({ status: 429 })
      expect(hashes()).toBe(10)
      expect(await tally([logIn(ada, '192.0.2.2'), logIn(await addUser(db), '192.0.2.1')])).toEqual({ ok: 2 })
    })

    test('the addresses of one IPv6 subscriber count as one', async () => {
      const guesses = times(12, (n) => guess(ada, n % 2 ? `2001:db8::${n}` : `2001:db8:0:0:${n}::1`))
      expect(await tally(guesses)).toEqual({ unauthorized: 10, too_many_requests: 2 })
      await logIn(ada, '2001:db8:0:1::1')
    })

    test('the right password is not counted as a guess, but an address gets sixty tries in all', async () => {
      expect(await tally(times(61, () => logIn(ada, '192.0.2.1')))).toEqual({ ok: 60, too_many_requests: 1 })
      await expect(guess(await addUser(db), '192.0.2.1')).rejects.toMatchObject({ status: 429 })
    })

    test('strangers get thirty guesses between them, and keep the owner out only at a new address, for a while', async () => {
      await logIn(ada, '198.51.100.1')
      const guesses = times(40, (n) => guess(ada, `192.0.2.${n}`))
      // The owner's first login was a stranger's too.
      expect(await tally(guesses)).toEqual({ unauthorized: 29, too_many_requests: 11 })
      await logIn(ada, '198.51.100.1')
      await expect(logIn(ada, '198.51.100.2')).rejects.toMatchObject({ status: 429 })

      vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 15 * 60_000 })
      onTestFinished(() => vi.useRealTimers())
      await deleteExpiredCounts(db)
      expect(await db.query('select key from rate_limits')).toEqual([{ key: expect.stringMatching(/^familiar:/) }])
      await logIn(ada, '198.51.100.2')
    })

    test('what was typed as a username is not stored', async () => {
      await guess(ada, '192.0.2.1').catch(() => {})
      const keys = await db.query('select key from rate_limits')
      expect(keys).toHaveLength(3)
      expect(JSON.stringify(keys)).not.toContain(ada.username)
    })

    test('an address may try to sign up sixty times', async () => {
      const signUp = (address) => api.call('users.create', { username: 'eve', password: 'short' }, { address })
      expect(await tally(times(70, () => signUp('192.0.2.1')))).toEqual({ invalid_arg: 60, too_many_requests: 10 })
      await expect(signUp('192.0.2.2')).rejects.toMatchObject({ code: 'invalid_arg' })
    })

    test('an address has two hashes under way, one to an account, and a caller who has left is passed over', async () => {
      const { inTurn } = passwordGuard(db)
      const [started, finish, leaver] = [[], {}, new AbortController()]
      function call(n, address, account, signal = new AbortController().signal) {
        const work = () => new Promise((resolve) => started.push(n) && Object.assign(finish, { [n]: resolve }))
        return inTurn({ address, signal }, account, work)
      }
      const outcomes = tally([
        call(1, 'here', 'ada'),
        call(2, 'here', 'ada'),
        call(3, 'here', 'bob'),
        call(4, 'here', 'cy', leaver.signal),
        call(5, 'here', 'di'),
        call(6, 'there', 'ada'),
      ])
      await expect.poll(() => started).toEqual([1, 3, 6])
      leaver.abort({ code: 'left' })
      finish[3]()
      await expect.poll(() => started).toEqual([1, 3, 6, 5])
      finish[1]()
      await expect.poll(() => started).toEqual([1, 3, 6, 5, 2])
      for (const n of [2, 5, 6]) finish[n]()
      expect(await outcomes).toEqual({ ok: 5, left: 1 })
    })
  })
}
