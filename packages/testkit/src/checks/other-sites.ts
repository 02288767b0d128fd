import assert from 'node:assert/strict'
import { FORM_TYPE } from '../caller.js'
import { type Check, check, onBoth } from '../check.js'
import { plain } from '../protocols.js'

const FRIEND = 'https://app.example'
const STRANGER = 'https://stranger.example'
const NO_TYPE = { 'content-type': undefined }
const cors = { origins: [FRIEND], credentials: true }

/** What a page may send to any site without asking, and what only looks like JSON. */
const OTHER_TYPES = [
  undefined,
  'text/plain',
  'application/jsonp',
  'multipart/form-data; boundary=x',
  FORM_TYPE['content-type'],
]

/** A browser takes these for text. They are malformed, so a framework may refuse them in its own words. */
const DISGUISED_TYPES = ['text/plain; application/json', 'application/json; a=b, text/plain']

const preflight = (origin: string) => ({
  origin,
  'access-control-request-method': 'POST',
  'access-control-request-headers': 'authorization, content-type',
})

export const otherSites: Check[] = [
  ...onBoth('any content type but JSON is 415, with what to send', async (via, { seen }) => {
    for (const type of OTHER_TYPES) {
      await via.failure(
        via.call('add', [1, 2], { 'content-type': type }),
        'unsupported_media_type',
        /application\/json/,
      )
    }
    for (const type of DISGUISED_TYPES)
      assert.equal((await via.call('add', [1, 2], { 'content-type': type })).status, 415)
    assert.equal(seen.handled, 0)
  }),

  check('an empty POST with no content type is refused from another site', async ({ caller, seen }) => {
    for (const headers of [{ origin: STRANGER }, { origin: 'null' }, { 'sec-fetch-site': 'cross-site' }]) {
      plain.failure(await caller.post('/api/nothing', undefined, { ...NO_TYPE, ...headers }), 'unsupported_media_type')
    }
    plain.failure(await caller.post('/api/nothing', undefined, FORM_TYPE), 'unsupported_media_type')
    assert.equal(seen.handled, 0)
    for (const headers of [{ origin: caller.origin }, { origin: STRANGER, 'sec-fetch-site': 'same-origin' }]) {
      assert.equal((await caller.post('/api/nothing', undefined, { ...NO_TYPE, ...headers })).status, 204)
    }
  }),

  check(
    'a form is taken only from this site and those that cors lists',
    async ({ caller }) => {
      const submit = (origin: string) => caller.post('/api/add', 'a=1&b=2', { ...FORM_TYPE, origin })
      for (const origin of [caller.origin, FRIEND]) assert.equal(plain.result(await submit(origin)), 3)
      plain.failure(await submit(STRANGER), 'forbidden')
    },
    { forms: true, cors },
  ),

  ...(['*', [FRIEND]] as const).map((origins) =>
    check(
      `what needs no preflight may not bring cookies from ${origins} without credentials`,
      async ({ caller, seen }) => {
        const from = { origin: FRIEND, 'sec-fetch-site': 'cross-site', 'sec-fetch-mode': 'no-cors' }
        for (const user of [{ cookie: 'session=1' }, { authorization: 'Basic YTpi' }]) {
          for (const type of [NO_TYPE, FORM_TYPE]) {
            plain.failure(await caller.post('/api/nothing', undefined, { ...from, ...type, ...user }), 'forbidden')
          }
        }
        assert.equal(seen.handled, 0)
        assert.equal((await caller.post('/api/nothing', undefined, { ...from, ...FORM_TYPE })).status, 204)
      },
      { forms: true, cors: { origins } },
    ),
  ),

  ...onBoth(
    'a test of origins that throws admits nobody, and is reported',
    async (via, { seen }) => {
      const { headers } = await via.call('add', [1, 2], { origin: 'null' })
      assert.equal(headers['access-control-allow-origin'], undefined)
      await via.failure(via.post('nothing', undefined, { ...NO_TYPE, origin: 'null' }), 'unsupported_media_type')
      assert.deepEqual(
        seen.errors.map((error) => Object(error).name),
        ['TypeError', 'TypeError'],
      )
    },
    { cors: { origins: (origin) => new URL(origin).hostname.endsWith('.example') } },
  ),

  ...onBoth(
    'with credentials, a page may read the headers that a handler sets',
    async (via) => {
      const { headers } = await via.call('setHeaders', { pairs: [['X-Total', '3']] }, { origin: FRIEND })
      assert.match(headers['access-control-expose-headers'] ?? '', /\bx-total\b/)
    },
    { cors },
  ),

  ...onBoth('without cors, no origin is granted anything', async (via, { caller }) => {
    const asked = await caller.send('OPTIONS', via.protocol.target('add'), preflight(STRANGER))
    const called = await via.call('add', [1, 2], { origin: STRANGER })
    for (const { headers } of [asked, called]) assert.equal(headers['access-control-allow-origin'], undefined)
  }),

  ...onBoth(
    'cors answers the preflights of listed origins',
    async (via, { caller }) => {
      const ask = (origin: string) => caller.send('OPTIONS', via.protocol.target('add'), preflight(origin))
      const { status, headers } = await ask(FRIEND)
      assert.equal(status, 204)
      assert.equal(headers['access-control-allow-origin'], FRIEND)
      assert.equal(headers['access-control-allow-credentials'], 'true')
      assert.equal(headers['access-control-allow-headers'], 'authorization, content-type')
      assert.match(headers['access-control-allow-methods'] ?? '', /POST/)
      assert.equal((await ask(STRANGER)).headers['access-control-allow-origin'], undefined)
    },
    { cors },
  ),

  ...onBoth(
    'a listed origin may read results, errors and refusals',
    async (via) => {
      for (const params of ['[1,2]', '[]', '{']) {
        const { headers } = await via.call('add', params, { origin: FRIEND })
        assert.equal(headers['access-control-allow-origin'], FRIEND)
        assert.match(headers.vary ?? '', /Origin/)
      }
    },
    { cors },
  ),
]
