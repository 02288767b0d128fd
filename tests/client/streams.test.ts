import { CallError } from '@methodbox/client'
import { describe, expect, test } from 'vitest'
import { drain, plateau, until } from '../streams/service.fixture.js'
import { connect } from './links.fixture.js'

test('overJsonRpc says which links carry streams', async () => {
  const { client } = await connect('overJsonRpc')
  const { error } = await drain(client.stream('count', { to: 3 }))
  expect(error).toMatchObject({ code: 'invalid_request', message: expect.stringContaining('overWebSocket') })
})

describe.each(['overHttp', 'overWebSocket'])('%s', (link) => {
  test('items come in order, and streams side by side stay apart', async () => {
    const { client } = await connect(link)
    const items = [null, 0, '', 'event: end\n\ndata: 1', { a: [1] }, '😀'.repeat(100_000)]
    const streams = [client.stream('each', { items }), client.stream('count', [0]), client.stream('count', [5000])]
    expect(await Promise.all(streams.map(drain))).toEqual([
      { items },
      { items: [] },
      { items: Array.from({ length: 5000 }, (_, index) => index + 1) },
    ])
  })

  test('a stream starts when it is first read', async () => {
    const { client, seen } = await connect(link)
    const stream = client.stream('idle')
    await client.call('add', [1, 2])
    expect(seen.started).toBe(0)
    expect(await stream.next()).toEqual({ done: false, value: 'first' })
  })

  test("leaving the loop runs the generator's finally", async () => {
    const { client, seen } = await connect(link)
    for await (const _ of client.stream('idle')) break
    for await (const _ of client.stream('flood', [10])) break
    await until(() => expect(seen.cleanedUp).toBe(2))
    expect(await client.call('add', [1, 2])).toBe(3)
  })

  test('return() does not wait for an item that may never come', async () => {
    const { client, seen } = await connect(link)
    const stream = client.stream('idle')
    await stream.next()
    const waiting = stream.next()
    await stream.return()
    expect(await waiting).toEqual({ done: true, value: undefined })
    await until(() => expect(seen.cleanedUp).toBe(1))
  })

  test.each([
    ['idle', []],
    ['flood', [10]],
  ])('aborting %s between reads runs its finally, and the next read is cancelled', async (name, params) => {
    const { client, seen } = await connect(link)
    const controller = new AbortController()
    const stream = client.stream(name, params, { signal: controller.signal })
    await stream.next()
    controller.abort()
    await until(() => expect(seen.cleanedUp).toBe(1))
    expect(await drain(stream)).toMatchObject({ items: [], error: { code: 'cancelled' } })
  })

  test('timeoutMs is for the whole stream', async () => {
    const { client } = await connect(link)
    expect((await drain(client.stream('idle', {}, { timeoutMs: 50 }))).error.code).toBe('timeout')
  })

  test.each([0, 2])('an error after %i items is thrown after them', async (after) => {
    const { client } = await connect(link)
    const { items, error } = await drain(client.stream('sellsOut', { after }))
    expect(items).toHaveLength(after)
    expect(error).toBeInstanceOf(CallError)
    expect(error).toMatchObject({ code: 'sold_out', message: '1A is sold', data: { seat: '1A' } })
  })

  test('an item that breaks the contract is internal_error, and is reported on the server', async () => {
    const { client, seen } = await connect(link)
    expect(await drain(client.stream('goesWrong'))).toMatchObject({ items: [1], error: { code: 'internal_error' } })
    expect(seen.errors).toHaveLength(1)
    await until(() => expect(seen.cleanedUp).toBe(1))
  })

  test.each([
    ['secrets', {}, 'unauthorized'],
    ['count', { to: 'ten' }, 'invalid_arg'],
    ['absent', {}, 'method_not_found'],
    ['add', [1, 2], 'invalid_request'],
  ])('reading %s with %j is %s', async (name, params, code) => {
    const { client } = await connect(link)
    expect(await drain(client.stream(name, params))).toMatchObject({ items: [], error: { code } })
  })

  test('a cut connection is unavailable, not the end', async () => {
    const { client, seen, cut } = await connect(link)
    const stream = client.stream('idle')
    await stream.next()
    cut()
    expect((await drain(stream)).error.code).toBe('unavailable')
    await until(() => expect(seen.cleanedUp).toBe(1))
  })

  test('a reader that stops holds the generator back, and misses nothing when it goes on', async () => {
    const { client, seen } = await connect(link)
    const stream = client.stream('flood', [65_536])
    await stream.next()
    const heldAt = await plateau(() => seen.produced)
    expect(heldAt).toBeLessThan(1000)
    for (let n = 2; n < heldAt + 100; n++) expect((await stream.next()).value.n).toBe(n)
    await stream.return()
  })

  test('a call can be made while a stream is being held back', async () => {
    const { client, seen } = await connect(link)
    for await (const _ of client.stream('flood', [65_536])) {
      await plateau(() => seen.produced)
      expect(await client.call('add', [1, 2])).toBe(3)
      break
    }
    await until(() => expect(seen.cleanedUp).toBe(1))
  })
})
