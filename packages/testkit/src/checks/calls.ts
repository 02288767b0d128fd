import assert from 'node:assert/strict'
import { type Check, onBoth } from '../check.js'
import { requireKey } from '../sample-model.js'

export const calls: Check[] = [
  ...onBoth('params go by name or by position', async (via) => {
    assert.equal(await via.result(via.call('add', { a: 1, b: 2 })), 3)
    assert.equal(await via.result(via.call('add', [4, 5])), 9)
  }),

  ...onBoth('a result arrives whole, whatever its kind and size', async (via) => {
    for (const value of [null, false, 0, '', '<p>', 'é€😀', [], { a: [1] }, '€'.repeat(300_000)]) {
      assert.deepEqual(await via.result(via.call('echo', { value })), value)
    }
  }),

  ...onBoth('faults in params are ranked, and carry issues that do not echo the value', async (via) => {
    await via.failure(via.call('add', { a: 'x', c: 1 }), 'invalid_arg_name')
    await via.failure(via.call('add', { a: 'x' }), 'missing_arg')
    const reply = await via.call('add', { a: 1, b: 'my secret' })
    const { issues } = await via.failure(reply, 'invalid_arg')
    assert.deepEqual(
      issues?.map(({ keyword, instancePath }) => [keyword, instancePath]),
      [['type', '/b']],
    )
    assert.doesNotMatch(reply.text, /my secret/)
  }),

  ...onBoth("a declared error keeps its code and data, in the caller's language", async (via) => {
    const { data } = await via.failure(via.call('register', ['Ada']), 'name_taken', /^Ada is taken$/)
    assert.deepEqual(data, { name: 'Ada' })
    const french = { 'accept-language': 'tlh, en;q=0.2, fr-CA;q=0.8' }
    await via.failure(via.call('register', ['Ada'], french), 'name_taken', /^Ada est déjà pris$/)
  }),

  ...onBoth('the context has the headers, the locale and the native request', async (via) => {
    const headers = { 'X-Probe': 'Value', 'accept-language': 'de', 'x-request-id': 'r1' }
    const expected = { method: 'context', probe: 'Value', locale: 'de', requestId: 'r1', hasNative: true }
    assert.deepEqual(await via.result(via.call('context', {}, headers)), expected)
  }),

  ...onBoth('setHeader reaches the caller, and cookies stay apart', async (via) => {
    const cookies = ['a=1; Expires=Wed, 21 Oct 2099 07:28:00 GMT', 'b=2']
    const pairs = [['Cache-Control', 'no-store'], ...cookies.map((cookie) => ['set-cookie', cookie])]
    const { headers } = await via.call('setHeaders', { pairs })
    assert.deepEqual([headers['cache-control'], headers['set-cookie']], ['no-store', cookies])
  }),

  ...onBoth(
    'auth runs before params are looked at',
    async (via) => {
      await via.failure(via.call('add', { a: 'x' }), 'unauthorized')
      assert.equal(await via.result(via.call('add', [1, 2], { authorization: 'Bearer key' })), 3)
    },
    { api: { auth: requireKey } },
  ),

  ...onBoth('calls run side by side, and each gets its own answer', async (via, { seen, until }) => {
    const replies = []
    for (const count of [1, 2, 3]) {
      replies.push(via.call('wait'))
      await until('the call to start', () => seen.waiting.length === count)
    }
    for (const index of [2, 0, 1]) seen.waiting[index]?.resolve(index)
    assert.deepEqual(await Promise.all(replies.map((reply) => via.result(reply))), [0, 1, 2])
  }),

  ...onBoth('one connection serves call after call, and none looks abandoned', async (via, { caller, seen, until }) => {
    for (let round = 0; round < 15; round++) {
      const { request, reply } = via.open('wait')
      request.end(via.body('wait'))
      await until('the call to start', () => seen.waiting[round])
      seen.waiting[round]?.resolve(round)
      assert.equal(await via.result(reply()), round)
      assert.equal(request.reusedSocket, round > 0, 'The connection was not kept alive.')
    }
    caller.leave()
    await via.carryOn()
    assert.ok(!seen.waiting.some(({ signal }) => signal.reason), 'The signal of a call that was answered has aborted.')
  }),
]
