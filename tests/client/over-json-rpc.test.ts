import { once } from 'node:events'
import { createClient, overJsonRpc } from '@methodbox/client'
import jayson from 'jayson'
import { expect, onTestFinished, test } from 'vitest'
import { success, until } from '../streams/service.fixture.js'
import { connect } from './links.fixture.js'

/** A client of a real service, and the bodies that it has sent. */
async function recorded(linkOptions = {}, serviceOptions = {}) {
  const bodies = []
  const record = (url, init) => {
    bodies.push(init.body)
    return fetch(url, init)
  }
  const sizes = () => bodies.map((body) => JSON.parse(body).length ?? 'alone')
  return { bodies, sizes, ...(await connect('overJsonRpc', { ...linkOptions, fetch: record }, serviceOptions)) }
}

const answering = (reply) =>
  createClient(overJsonRpc('/rpc', { fetch: async (_, { body }) => Response.json(reply(JSON.parse(body))) }))

const range = (length) => Array.from({ length }, (_, index) => index)

test('the calls of one tick go as one batch, in which an error spoils only itself', async () => {
  const { client, sizes } = await recorded()
  const later = Promise.resolve().then(() => client.tryCall('add', [3, 4]))
  const outcomes = await Promise.all([client.tryCall('add', [1, 2]), client.tryCall('absent'), later])
  expect(outcomes).toMatchObject([{ result: 3 }, { error: { code: 'method_not_found' } }, { result: 7 }])
  await client.call('add', [1, 2])
  expect(sizes()).toEqual([3, 'alone'])
})

test.each([
  [undefined, 2001, [1000, 1000, 'alone']],
  [2, 4, [2, 2]],
  [1, 2, ['alone', 'alone']],
])('with a batchSize of %s, %i calls go as %j', async (batchSize, count, expected) => {
  const { client, sizes } = await recorded({ batchSize })
  expect(await Promise.all(range(count).map((n) => client.call('echo', [n])))).toEqual(range(count))
  expect(sizes()).toEqual(expected)
})

test("a batch is split at the server's default body limit, in bytes, and a call past it fails alone", async () => {
  const { client, sizes } = await recorded()
  const lengths = [150_000, 150_000, 150_000, 400_000, 1]
  const outcomes = await Promise.all(lengths.map((length) => client.tryCall('echo', ['€'.repeat(length)])))
  expect(outcomes.map(({ error }) => error?.code ?? 'ok')).toEqual(['ok', 'ok', 'ok', 'payload_too_large', 'ok'])
  expect(sizes()).toEqual([2, 'alone', 'alone', 'alone'])
})

test('a batch may fill bodyBytes to the last byte', async () => {
  const send = async (bodyBytes) => {
    const { client, bodies } = await recorded({ bodyBytes })
    await Promise.all([client.call('echo', [1]), client.call('echo', [2])])
    return bodies
  }
  const [{ length }] = await send(undefined)
  expect(await send(length)).toHaveLength(1)
  expect(await send(length - 1)).toHaveLength(2)
})

test('a refusal of the whole batch reaches each call', async () => {
  const { client } = await recorded({}, { rpc: { limits: { batchSize: 2 } } })
  for (const { error } of await Promise.all(range(3).map((n) => client.tryCall('echo', [n]))))
    expect(error).toMatchObject({ code: 'invalid_request', message: expect.stringContaining('at most 2') })
})

test('aborting one call leaves the rest of its batch alone', async () => {
  const { client, seen, gate } = await recorded()
  const controller = new AbortController()
  const [first, second] = [client.tryCall('held', {}, { signal: controller.signal }), client.call('held')]
  await until(() => expect(seen.started).toBe(2))
  controller.abort()
  expect((await first).error.code).toBe('cancelled')
  gate.open()
  expect(await second).toBe('released')
})

test('replies are matched by id, and a call that gets none is unavailable', async () => {
  const client = answering(([a, , c]) => [success(c.id, 'c'), null, success(99, 'stray'), success(a.id, 'a')])
  const outcomes = await Promise.all(['a', 'b', 'c'].map((name) => client.tryCall(name)))
  expect(outcomes).toMatchObject([{ result: 'a' }, { error: { code: 'unavailable' } }, { result: 'c' }])
})

test.each([
  [{ result: 1, error: null }, { result: 1 }],
  [{}, { error: { code: 'unavailable' } }],
  [{ error: 'It broke.' }, { error: { code: 'rpc_error', message: '"It broke."' } }],
  [{ error: { code: -32001, message: 'Busy' } }, { error: { code: 'rpc_error', rpcCode: -32001 } }],
  [
    { error: { code: 2, message: 'No file', data: { code: 'ENOENT', path: 'a' } } },
    { error: { code: 'rpc_error', data: { code: 'ENOENT', path: 'a' } } },
  ],
])("another server's reply %j is understood", async (reply, outcome) => {
  expect(await answering(({ id }) => ({ id, ...reply })).tryCall('a')).toMatchObject(outcome)
})

test('a jayson server answers calls, batches and errors', async () => {
  const server = new jayson.Server({
    add: ([a, b], done) => done(null, a + b),
    greet: ({ name }, done) => done(null, `hello ${name}`),
    ping: (_, done) => done(null, 'pong'),
    strict: (_, done) => done({ code: -32602, message: 'Wrong params' }),
    refuse: (_, done) => done({ code: 42, message: 'Not today', data: { retry: 5 } }),
  }).http()
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => server.close().closeAllConnections())
  const client = createClient(overJsonRpc(`http://127.0.0.1:${server.address().port}`))
  expect(await client.call('ping')).toBe('pong')
  const calls = [['add', [1, 2]], ['greet', { name: 'Zoë' }], ['absent'], ['strict'], ['refuse']]
  expect(await Promise.all(calls.map((args) => client.tryCall(...args)))).toMatchObject([
    { result: 3 },
    { result: 'hello Zoë' },
    { error: { code: 'method_not_found', rpcCode: -32601 } },
    { error: { code: 'invalid_arg', message: 'Wrong params' } },
    { error: { code: 'rpc_error', rpcCode: 42, message: 'Not today', data: { retry: 5 } } },
  ])
})
