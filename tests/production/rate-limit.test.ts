import { defineApi, method, rateLimit } from '@methodbox/core'
import { toFetch } from '@methodbox/http'
import { jsonRpc } from '@methodbox/jsonrpc'
import { RateLimiterMemory } from 'rate-limiter-flexible'
import { expect, test, vi } from 'vitest'

function limited(key, limiter = new RateLimiterMemory({ points: 2, duration: 60 })) {
  const [warn, onError] = [vi.fn(), vi.fn()]
  const ping = method({ use: [rateLimit(limiter, key)], handler: () => 'pong' })
  const api = defineApi({ ping }, { strict: true, onError, logger: { warn, trace() {}, info() {}, error() {} } })
  async function outcomes(...calls) {
    const all = []
    for (const options of calls) all.push(await api.call('ping', {}, options).catch(({ code }) => code))
    return all
  }
  return { api, outcomes, onError, warnings: () => warn.mock.calls.map(([, message]) => message) }
}

const [one, other] = [{ address: '192.0.2.1' }, { address: '192.0.2.2' }]

test('each address has its own share', async () => {
  const { outcomes, warnings } = limited()
  expect(await outcomes(one, one, one, other)).toEqual(['pong', 'pong', 'too_many_requests', 'pong'])
  expect(warnings()).toEqual([])
})

test('over HTTP the refusal is 429, in the language of the caller, and says when to come back', async () => {
  const handle = toFetch(limited().api, { address: () => one.address })
  const ask = () =>
    handle(new Request('http://127.0.0.1/ping', { method: 'POST', headers: { 'accept-language': 'fr' } }))
  await Promise.all([ask(), ask()])
  const response = await ask()
  const problem = await response.json()
  expect(problem).toMatchObject({ status: 429, code: 'too_many_requests', detail: expect.stringContaining('trop') })
  expect(problem.data.retryAfter).toBeGreaterThan(30)
  expect(response.headers.get('retry-after')).toBe(`${problem.data.retryAfter}`)
})

test('each call of a batch counts', async () => {
  const batch = Array.from({ length: 50 }, (_, id) => ({ jsonrpc: '2.0', id, method: 'ping' }))
  const replies = JSON.parse(await jsonRpc(limited().api).handleText(JSON.stringify(batch), one))
  expect(replies.map(({ result, error }) => result ?? error.code)).toEqual(['pong', 'pong', ...Array(48).fill(-32029)])
})

test('an `address` that auth has added is not what is counted', async () => {
  const ping = method({ use: [rateLimit(new RateLimiterMemory({ points: 1, duration: 60 }))], handler: () => 'pong' })
  const api = defineApi({ ping }, { auth: ({ headers }) => ({ address: headers.street }) })
  await api.call('ping', {}, { ...one, headers: { street: 'High' } })
  await expect(api.call('ping', {}, { ...one, headers: { street: 'Low' } })).rejects.toMatchObject({ status: 429 })
})

test('a key takes the place of the address', async () => {
  const as = (user) => ({ ...one, headers: { user } })
  const { outcomes } = limited(async ({ headers }) => headers.user)
  expect(await outcomes(as('a'), as('a'), as('b'), as('a'))).toEqual(['pong', 'pong', 'pong', 'too_many_requests'])
})

test.each([
  ['no address', undefined, {}, 'address is not known'],
  ['no key', () => undefined, one, 'gave nothing'],
  ['a proxy that is not trusted', undefined, { ...one, headers: { 'x-forwarded-for': '192.0.2.9' } }, 'a proxy'],
])('with %s, callers share one count, and the owner is told once', async (_, key, options, warning) => {
  const { outcomes, warnings } = limited(key)
  expect(await outcomes(options, options, options)).toEqual(['pong', 'pong', 'too_many_requests'])
  expect(warnings()).toEqual([expect.stringContaining(warning)])
})

test('a store that fails admits no one', async () => {
  const fault = new Error('The store is down.')
  const { outcomes, onError } = limited(undefined, { consume: () => Promise.reject(fault) })
  expect(await outcomes(one)).toEqual(['internal_error'])
  expect(onError.mock.calls[0][0]).toBe(fault)
})

test('what would count nothing is refused', async () => {
  expect(() => rateLimit({ points: 5, duration: 60 })).toThrow('needs a limiter')
  expect(() => limited('user')).toThrow('must be a function')
  expect(await limited(() => ({ id: 1 })).outcomes(one)).toEqual(['internal_error'])
})
