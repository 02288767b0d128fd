import { setTimeout as sleep } from 'node:timers/promises'
import { jsonRpc } from '@methodbox/jsonrpc'
import { expect, test } from 'vitest'
import { createModel } from './model.fixture.js'
import { cancelRequest, failure, plateau, progress, request, success, until } from './service.fixture.js'

function start(whenSent = () => {}) {
  const model = createModel()
  const sent = []
  const session = jsonRpc(model.api).connect({
    send(text) {
      sent.push(JSON.parse(text))
      return whenSent()
    },
  })
  return { ...model, sent, session, send: (value) => session.receive(JSON.stringify(value)) }
}

test("a stream waits for the channel's promise before it makes another item", async () => {
  const waiting = []
  const { send, seen } = start(() => new Promise((resolve) => waiting.push(resolve)))
  send(request(1, 'flood', [1]))
  expect(await plateau(() => seen.produced)).toBe(1)
  waiting.pop()()
  await until(() => expect(seen.produced).toBe(2))
})

test('a generator and a channel that never wait leave room for a cancel', async () => {
  const { send, sent } = start()
  send(request(1, 'flood', [1]))
  await sleep(1)
  send(cancelRequest(1))
  await until(() => expect(sent.at(-1)).toMatchObject(failure(1, 'cancelled')))
})

test("a stream in a batch sends its items before the batch's reply", async () => {
  const { send, sent } = start()
  send([request(1, 'count', [1]), request(2, 'add', [1, 2])])
  await until(() => expect(sent).toEqual([progress(1, 1), [success(1, null), success(2, 3)]]))
})

test('a stream that is sent as a notification does not start', async () => {
  const { send, sent, seen, session } = start()
  send(request(undefined, 'idle'))
  await session.drain()
  expect([sent, seen.started]).toEqual([[], 0])
})
