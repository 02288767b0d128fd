import { once } from 'node:events'
import { defineApi } from '@methodbox/core'
import { expect, onTestFinished, test, vi } from 'vitest'
import { jsonRpc } from './json-rpc.js'

function startStream() {
  vi.useFakeTimers()
  onTestFinished(vi.useRealTimers)
  const api = defineApi({
    async *idle() {
      yield await once(this.signal, 'abort')
    },
  })
  const sent = []
  const session = jsonRpc(api).connect({ send: (text) => void sent.push(JSON.parse(text)) })
  session.receive('{"jsonrpc":"2.0","id":1,"method":"idle"}')
  return { session, sent }
}

test('drain ends a stream once its grace is over', async () => {
  const { session, sent } = startStream()
  const drained = session.drain(1000)
  await vi.advanceTimersByTimeAsync(999)
  expect(sent).toEqual([])
  await vi.advanceTimersByTimeAsync(1)
  await drained
  expect(sent).toMatchObject([{ id: 1, error: { data: { code: 'unavailable' } } }])
})

test('drain(Infinity) lets a stream run on, and close ends it without a word', async () => {
  const { session, sent } = startStream()
  const drained = session.drain(Number.POSITIVE_INFINITY)
  await vi.advanceTimersByTimeAsync(86_400_000)
  session.close()
  await drained
  expect(sent).toEqual([])
})
