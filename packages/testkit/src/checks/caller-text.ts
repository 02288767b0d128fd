import assert from 'node:assert/strict'
import { type Check, check, onBoth } from '../check.js'
import { plain } from '../protocols.js'

const UUID = /^[\da-f]{8}-[\da-f-]{27}$/
const POLLUTING = '{"__proto__":{"isAdmin":true},"constructor":{"prototype":{"isAdmin":true}}}'

const assertNotPolluted = () => assert.ok(!('isAdmin' in {}), 'Object.prototype has been changed.')

export const callerText: Check[] = [
  ...onBoth('a sane x-request-id comes back, with results and errors alike', async (via) => {
    for (const params of ['[1,2]', '[]', '{']) {
      const { headers } = await via.call('add', params, { 'x-request-id': 'trace-1.a_B' })
      assert.equal(headers['x-request-id'], 'trace-1.a_B')
    }
  }),

  ...onBoth('a request id is made only when it is needed, or in place of one that is not sane', async (via) => {
    assert.equal((await via.call('add', [1, 2])).headers['x-request-id'], undefined)
    for (const given of [undefined, '', 'a b', '"}<script>', 'caf\xe9', 'x'.repeat(500)]) {
      const reply = await via.call('context', {}, { 'x-request-id': given })
      const { requestId } = Object(await via.result(reply))
      assert.match(requestId, UUID)
      assert.equal(reply.headers['x-request-id'], requestId)
    }
  }),

  ...onBoth('setHeader cannot split a response, or change its framing', async (via) => {
    const pairs = [
      ['x-name', 'a\r\nset-cookie: admin=1\0€'],
      ['content-length', '0'],
      ['content-type', 'text/html'],
    ]
    const reply = await via.call('setHeaders', { pairs })
    assert.equal(await via.result(reply), 3)
    assert.equal(reply.headers['x-name'], 'a%0D%0Aset-cookie: admin=1%00%E2%82%AC')
    assert.equal(reply.headers['set-cookie'], undefined)
  }),

  ...onBoth("a caller's text in a message is not a template", async (via) => {
    const name = '{name} $& %s "\n<b>'
    const { message } = await via.failure(via.call('register', { name }), 'name_taken')
    assert.equal(message, `${name} is taken`)
  }),

  ...onBoth(
    "a log line has the caller's text only in its fields, and params only at trace",
    async (via, { seen }) => {
      await via.call('echo', ['\nforged %s'], { 'x-request-id': 'forged line' })
      assert.deepEqual(
        seen.logged.map(([level, , message]) => [level, message]),
        [
          ['trace', 'params'],
          ['info', 'call'],
        ],
      )
      assert.match(JSON.stringify(seen.logged[0]), /forged %s/)
      assert.doesNotMatch(JSON.stringify(seen.logged[1]), /forged/)
    },
    { logs: true },
  ),

  ...onBoth('__proto__ in a body is a key like any other', async (via) => {
    assert.equal(JSON.stringify(await via.result(via.call('echo', `{"value":${POLLUTING}}`))), POLLUTING)
    await via.failure(via.call('search', POLLUTING), 'invalid_arg_name')
    assertNotPolluted()
  }),

  check('__proto__ in a query is a key like any other', async ({ caller }) => {
    const value = plain.result(await caller.get('/api/echo?value[__proto__][isAdmin]=1'))
    assert.equal(JSON.stringify(value), '{"__proto__":{"isAdmin":"1"}}')
    for (const query of ['__proto__[isAdmin]=1', 'constructor[prototype][isAdmin]=1']) {
      plain.failure(await caller.get(`/api/search?${query}`), 'invalid_arg_name')
    }
    assertNotPolluted()
  }),

  ...onBoth('__proto__ in what `use` returns changes no prototype', async (via) => {
    assert.deepEqual(await via.result(via.call('merged', {}, { 'x-claims': POLLUTING })), {
      isAdmin: false,
      locale: 'en',
    })
    assertNotPolluted()
  }),
]
