import { defineApi } from '@methodbox/core'
import { expect, test } from 'vitest'
import { toFetch } from './index.js'

const api = defineApi({ ping: () => 1 })
const FRIEND = 'https://app.example'

const ask = (cors, headers, method = 'POST') =>
  toFetch(api, { cors })(new Request('https://api.example/ping', { method, headers }))
const granted = async (cors, origin) => (await ask(cors, { origin })).headers.get('access-control-allow-origin')

test.each([FRIEND, `${FRIEND}/`, 'HTTPS://App.Example:443/path'])('%s lists the origin', async (listed) => {
  expect(await granted({ origins: [listed] }, FRIEND)).toBe(FRIEND)
})

test.each(['http://app.example', `${FRIEND}:8443`, `${FRIEND}.stranger.example`, 'https://sub.app.example', 'null'])(
  '%s is another origin',
  async (origin) => {
    expect(await granted({ origins: [FRIEND] }, origin)).toBeNull()
  },
)

test("'*' grants every origin, but never with credentials", async () => {
  expect(await granted({ origins: '*' }, FRIEND)).toBe('*')
  for (const origins of ['*', [FRIEND, '*']]) {
    expect(() => toFetch(api, { cors: { origins, credentials: true } })).toThrow(/List the origins/)
  }
})

test('a test grants only by returning true, so an async one grants nothing', async () => {
  const origins = (origin) => origin === FRIEND
  expect([await granted({ origins }, FRIEND), await granted({ origins }, 'https://b.example')]).toEqual([FRIEND, null])
  expect(await granted({ origins: async () => false }, FRIEND)).toBeNull()
})

test.each(['app.example', 'localhost:3000', ''])('%j is refused as an origin', (origin) => {
  expect(() => toFetch(api, { cors: { origins: [origin] } })).toThrow(/is not an origin/)
})

test('a response varies by origin even where there is none, and only credentials allow cookies', async () => {
  expect((await ask({ origins: [FRIEND] }, {})).headers.get('vary')).toBe('Origin')
  const { headers } = await ask({ origins: [FRIEND] }, { origin: FRIEND })
  expect(headers.get('access-control-allow-credentials')).toBeNull()
  expect(headers.get('access-control-expose-headers')).toBe('x-request-id, *')
})

test('a preflight echoes only a list of header names, and a bare OPTIONS is not one', async () => {
  const asking = { origin: FRIEND, 'access-control-request-method': 'POST', 'access-control-request-headers': '<b>' }
  const { headers } = await ask({ origins: '*' }, asking, 'OPTIONS')
  expect(headers.get('access-control-allow-headers')).toBe('content-type')
  expect((await ask({ origins: '*' }, { origin: FRIEND }, 'OPTIONS')).status).toBe(405)
})

test.each([
  [200, {}],
  [200, { origin: 'https://api.example' }],
  [200, { origin: 'https://public.example', 'x-forwarded-host': 'Public.Example' }],
  [200, { 'sec-fetch-site': 'none' }],
  [415, { origin: 'https://api.example:8443' }],
  [415, { origin: 'https://sub.api.example', 'sec-fetch-site': 'same-site' }],
  [415, { origin: 'https://api.example', 'sec-fetch-site': 'cross-site' }],
  [415, { origin: 'not a URL' }],
])('an empty POST is %i with %j', async (status, headers) => {
  expect((await ask(undefined, headers)).status).toBe(status)
})
