import { AsyncLocalStorage } from 'node:async_hooks'
import { expect, test, vi } from 'vitest'
import { CallError, defineApi, method, onCallEnd, Type } from '../index.js'

const never = () => new Promise(() => {})

function watched(options = {}) {
  const ends = []
  const onError = vi.fn()
  const methods = {
    ok: () => 1,
    refuse: () => Promise.reject(new CallError('forbidden')),
    unwritable: () => ({ toJSON: () => JSON.parse('{') }),
    hang: method({ timeoutMs: 1, handler: never }),
    items: method({
      yields: Type.Integer(),
      async *handler() {
        yield* [1, 2]
      },
    }),
  }
  const around = (ctx, next) => {
    onCallEnd(ctx, (error) => ends.push(error?.code ?? 'ok'))
    return next()
  }
  return { ends, onError, api: defineApi(methods, { around: [options.outer ?? [], around].flat(), onError }) }
}

test.each([
  ['ok', 'ok'],
  ['refuse', 'forbidden'],
  ['unwritable', 'internal_error'],
  ['hang', 'timeout'],
])('the listener hears once of the end of %s, as the caller does', async (name, outcome) => {
  const { api, ends } = watched()
  await api.call(name).catch(() => {})
  expect(ends).toEqual([outcome])
})

test('a stream ends after its last item, or when its reader leaves', async () => {
  const { api, ends } = watched()
  for await (const _ of api.stream('items')) expect(ends).toEqual([])
  for await (const _ of api.stream('items')) break
  expect(ends).toEqual(['ok', 'cancelled'])
})

test('one who asks after the end is told at once', async () => {
  let resume
  const { api, ends } = watched({ outer: (_ctx, next) => new Promise(() => (resume = next)) })
  await api.call('hang').catch(() => {})
  resume()
  expect(ends).toEqual(['timeout'])
})

test('a listener that fails is reported, and changes no answer', async () => {
  const fault = new Error('broken')
  const { api, ends, onError } = watched({
    outer(ctx, next) {
      onCallEnd(ctx, () => Promise.reject(fault))
      return next()
    },
  })
  expect(await api.call('ok')).toBe(1)
  expect([ends, onError.mock.calls.map(([error]) => error)]).toEqual([['ok'], [fault]])
})

test('onError, then the listener, run in the store that the listener was added in', async () => {
  const store = new AsyncLocalStorage()
  const seen = []
  const around = (ctx, next) =>
    store.run('span', () => {
      onCallEnd(ctx, () => seen.push(['listener', store.getStore()]))
      return next()
    })
  const onError = () => seen.push(['onError', store.getStore()])
  await defineApi({ fail: () => JSON.parse('{') }, { around, onError })
    .call('fail')
    .catch(() => {})
  expect(seen).toEqual([
    ['onError', 'span'],
    ['listener', 'span'],
  ])
})

test('what is no context is refused', () => {
  expect(() => onCallEnd({ method: 'a' }, () => {})).toThrow(/the context of a call/)
})
