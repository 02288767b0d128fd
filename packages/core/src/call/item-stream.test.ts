import { expect, test, vi } from 'vitest'
import { CallError, defineApi, method, Type } from '../index.js'

function streamOf(items, options) {
  const state = { made: 0, closed: false }
  async function* handler(_, ctx) {
    state.signal = ctx.signal
    try {
      for (const item of items) {
        state.made++
        yield typeof item === 'function' ? await item(ctx) : item
      }
    } finally {
      state.closed = true
    }
  }
  const onError = vi.fn()
  const api = defineApi(
    { m: method({ params: Type.Object({}), yields: Type.Object({ n: Type.Integer() }), handler, ...options }) },
    { onError, timeoutMs: 1 },
  )
  return { api, state, onError }
}

async function readAll(stream) {
  const read = []
  try {
    for await (const item of stream) read.push(item)
  } catch (error) {
    read.push(error.code)
  }
  return read
}

const untilAborted = ({ signal }) =>
  new Promise((_, reject) => signal.addEventListener('abort', () => reject(signal.reason)))

test("items are encoded like results, and the model's timeout does not apply", async () => {
  const { api } = streamOf([{ n: 1, secret: 's' }, () => new Promise((resolve) => setTimeout(resolve, 20, { n: 2 }))])
  expect(await readAll(api.stream('m'))).toEqual([{ n: 1 }, { n: 2 }])
})

test('a plain generator is a stream', async () => {
  const api = defineApi({
    async *count(to) {
      for (let n = 1; n <= to; n++) yield n
    },
  })
  expect(await readAll(api.stream('count', { to: 2 }))).toEqual([1, 2])
  expect(await readAll(api.stream('count'))).toEqual(['missing_arg'])
})

test('nothing is made before it is read, and leaving runs finally', async () => {
  const { api, state } = streamOf([{ n: 1 }, { n: 2 }])
  for await (const _ of api.stream('m')) break
  expect(state).toMatchObject({ made: 1, closed: true, signal: { aborted: true } })
})

test('an error or an invalid item ends the stream with a CallError, and runs finally', async () => {
  const refused = streamOf([{ n: 1 }, () => Promise.reject(new CallError('forbidden'))])
  expect(await readAll(refused.api.stream('m'))).toEqual([{ n: 1 }, 'forbidden'])
  const broken = streamOf([{ n: 1 }, { n: 'x' }, { n: 3 }])
  expect(await readAll(broken.api.stream('m'))).toEqual([{ n: 1 }, 'internal_error'])
  await vi.waitFor(() => expect(broken.state).toMatchObject({ made: 2, closed: true }))
  expect([refused.onError.mock.calls.length, broken.onError.mock.calls.length]).toEqual([0, 1])
})

test("a signal or the method's own timeout ends a stream that is waiting", async () => {
  const cancelled = streamOf([{ n: 1 }, untilAborted])
  expect(await readAll(cancelled.api.stream('m', {}, { signal: AbortSignal.timeout(50) }))).toEqual([
    { n: 1 },
    'cancelled',
  ])
  const timed = streamOf([untilAborted], { timeoutMs: 5 })
  expect(await readAll(timed.api.stream('m'))).toEqual(['timeout'])
  await vi.waitFor(() => expect([cancelled.state.closed, timed.state.closed]).toEqual([true, true]))
})

test('call and stream each say when the other is needed', async () => {
  await expect(streamOf([]).api.call('m')).rejects.toThrow('use api.stream')
  await expect(
    defineApi({ m() {} })
      .stream('m')
      .next(),
  ).rejects.toThrow('use api.call')
})
