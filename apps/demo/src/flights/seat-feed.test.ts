import { expect, test, vi } from 'vitest'
import { SeatFeed } from './seat-feed.js'

/** A feed on a database whose answers the test gives one by one, to put reads and changes in any order. */
async function openFeed() {
  const unanswered = []
  let subscriber = { notified(_) {}, resumed() {} }
  const feed = await SeatFeed.open({
    query: () => new Promise((resolve) => unanswered.push(resolve)),
    listen: async (_, given) => {
      subscriber = given
    },
  })
  const answer = async (seatsLeft) => (await vi.waitUntil(() => unanswered.shift()))([{ seatsLeft }])
  const watch = (signal = new AbortController().signal) => feed.watch(1, signal)
  const read = async (watcher, seatsLeft) => (await Promise.all([watcher.next(), answer(seatsLeft)]))[0].value
  return { feed, subscriber, unanswered, answer, watch, read }
}

test('a change during the first read is not missed', async () => {
  const { subscriber, answer, watch, read } = await openFeed()
  const watcher = watch()
  const first = watcher.next()
  subscriber.notified('1')
  await answer(3)
  expect((await first).value).toBe(3)
  expect(await read(watcher, 2)).toBe(2)
})

test('watchers share a read, unless a change has overtaken it', async () => {
  const { subscriber, unanswered, answer, watch } = await openFeed()
  const early = [watch().next(), watch().next()]
  expect(unanswered).toHaveLength(1)
  subscriber.notified('1')
  const late = watch().next()
  await answer(3)
  await answer(2)
  expect((await Promise.all([...early, late])).map(({ value }) => value)).toEqual([3, 3, 2])
})

test('after an outage the number is read again, and sent only if it differs', async () => {
  const { subscriber, answer, watch, read } = await openFeed()
  const watcher = watch()
  await read(watcher, 3)
  const next = watcher.next()
  subscriber.resumed()
  await answer(3)
  subscriber.resumed()
  await answer(1)
  expect((await next).value).toBe(1)
})

test('a waiting watch ends when its caller leaves, and fails when the feed closes', async () => {
  const { feed, watch, read } = await openFeed()
  const leaving = new AbortController()
  const [leaver, stayer] = [watch(leaving.signal), watch()]
  await read(leaver, 3)
  await read(stayer, 3)
  const [left, stayed] = [leaver.next(), stayer.next()]
  leaving.abort()
  expect((await left).done).toBe(true)
  feed.close()
  await expect(stayed).rejects.toMatchObject({ code: 'unavailable' })
})
