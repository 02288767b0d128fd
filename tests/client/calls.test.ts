import { getEventListeners } from 'node:events'
import { CallError, createClient } from '@methodbox/client'
import { describe, expect, test } from 'vitest'
import { SoldOut } from '../streams/model.fixture.js'
import { until } from '../streams/service.fixture.js'
import { connect, LINKS, otherServer, stoppedServer } from './links.fixture.js'

describe.each(Object.keys(LINKS))('%s', (link) => {
  test('params go by name, by position, as a lone value or not at all', async () => {
    const { client } = await connect(link)
    expect(await client.call('add', { a: 1, b: 2 })).toBe(3)
    expect(await client.call('add', [3, 4])).toBe(7)
    expect(await client.call('double', 21)).toBe(42)
    expect(await client.call('odd/name ?#é')).toBe('found')
  })

  test('every kind of JSON value comes back as it went, and each to its own caller', async () => {
    const { client } = await connect(link)
    const values = [0, false, null, '', 'é😀\n\u2028', [], { error: { code: 'x' } }, '€'.repeat(200_000)]
    expect(await Promise.all(values.map((value) => client.call('echo', { value })))).toEqual(values)
  })

  test('no result is undefined, which JSON-RPC spells null', async () => {
    const { client } = await connect(link)
    expect(await client.call('nothing')).toBe(link === 'overHttp' ? undefined : null)
  })

  test('params are read when the call is made', async () => {
    const { client } = await connect(link)
    const params = { value: 'before' }
    const result = client.call('echo', params)
    params.value = 'after'
    expect(await result).toBe('before')
  })

  test("a declared error keeps its code, data and class, and is in the caller's language", async () => {
    const { client } = await connect(link, { headers: { 'Accept-Language': 'fr' } })
    const error = await client.call('book', { seat: '1A' }).catch((thrown) => thrown)
    expect(error).toBeInstanceOf(SoldOut)
    expect(error).toMatchObject({ code: 'sold_out', message: '1A est vendu', data: { seat: '1A' } })
    expect(error).toMatchObject(link === 'overHttp' ? { status: 409 } : { rpcCode: 4009 })
  })

  test('tryCall gives a result or an error, and never rejects', async () => {
    const { client } = await connect(link)
    expect(await client.tryCall('add', [1, 1])).toEqual({ ok: true, result: 2 })
    expect(await client.tryCall('absent')).toMatchObject({
      ok: false,
      error: { code: 'method_not_found', status: 404 },
    })
    expect((await client.tryCall('add', { a: 1 })).error).toMatchObject({
      code: 'missing_arg',
      rpcCode: -32602,
      issues: [{ keyword: 'required', params: { missingProperty: 'b' } }],
    })
    const { error } = await client.tryCall('crash')
    expect(error).toBeInstanceOf(CallError)
    expect(error).toMatchObject({ code: 'internal_error', message: 'An internal error occurred.' })
  })

  test('params that JSON cannot carry spoil only their own call', async () => {
    const { client } = await connect(link)
    const [bad, good] = await Promise.all([client.tryCall('echo', [1n]), client.tryCall('echo', [1])])
    expect(bad.error).toMatchObject({ code: 'invalid_arg', message: expect.stringContaining('BigInt') })
    expect(good).toEqual({ ok: true, result: 1 })
  })

  test.each([
    ['an object', { authorization: 'ada' }],
    ['Headers', new Headers({ authorization: 'ada' })],
    ['an async function', async () => ({ Authorization: 'ada' })],
  ])('headers may be %s', async (_, headers) => {
    const { client, url } = await connect(link, { headers })
    expect(await client.call('whoami')).toBe('ada')
    await expect(createClient(LINKS[link](url)).call('whoami')).rejects.toMatchObject({ code: 'unauthorized' })
  })

  test('a headers function that fails fails the call, and is asked again for the next', async () => {
    const cause = new Error('The token store is locked.')
    const answers = [() => Promise.reject(cause), () => ({ authorization: 'ada' })]
    const { client } = await connect(link, { headers: () => answers.shift()() })
    await expect(client.call('whoami')).rejects.toMatchObject({ code: 'unavailable', cause })
    expect(await client.call('whoami')).toBe('ada')
  })

  test('aborting rejects with cancelled, and reaches the handler', async () => {
    const { client, seen } = await connect(link)
    const controller = new AbortController()
    const outcome = client.tryCall('held', {}, { signal: controller.signal })
    await until(() => expect(seen.started).toBe(1))
    controller.abort('no longer wanted')
    expect((await outcome).error).toMatchObject({ code: 'cancelled', cause: 'no longer wanted' })
    await until(() => expect(seen.aborted).toBe(1))
    expect(await client.call('add', [1, 2])).toBe(3)
  })

  test('a call that is aborted before it has gone is never sent', async () => {
    const { client, seen } = await connect(link)
    const controller = new AbortController()
    const outcomes = [AbortSignal.abort(), controller.signal].map((signal) => client.tryCall('held', {}, { signal }))
    controller.abort()
    for (const outcome of outcomes) expect((await outcome).error.code).toBe('cancelled')
    await client.call('add', [1, 2])
    expect(seen.started).toBe(0)
  })

  test('timeoutMs and AbortSignal.timeout give timeout; 0 and Infinity are no limit', async () => {
    const { client } = await connect(link)
    expect((await client.tryCall('held', {}, { timeoutMs: 20 })).error.code).toBe('timeout')
    expect((await client.tryCall('held', {}, { signal: AbortSignal.timeout(20) })).error.code).toBe('timeout')
    for (const timeoutMs of [0, Number.POSITIVE_INFINITY])
      expect(await client.call('add', [1, 2], { timeoutMs })).toBe(3)
  })

  test('the timeout covers a headers function that hangs', async () => {
    const { client } = await connect(link, { headers: () => new Promise(() => {}) })
    expect((await client.tryCall('add', [1, 2], { timeoutMs: 20 })).error.code).toBe('timeout')
  })

  test('a signal that outlives its calls keeps no listeners', async () => {
    const { client } = await connect(link)
    const { signal } = new AbortController()
    await Promise.all([client.call('add', [1, 2], { signal }), client.tryCall('crash', {}, { signal })])
    expect(getEventListeners(signal, 'abort')).toEqual([])
  })

  test('a cut connection is unavailable, the call is not repeated, and the next one works', async () => {
    const { client, seen, cut } = await connect(link)
    const outcome = client.tryCall('held')
    await until(() => expect(seen.started).toBe(1))
    cut()
    expect((await outcome).error.code).toBe('unavailable')
    expect(await client.call('add', [1, 2])).toBe(3)
    expect(seen.started).toBe(1)
  })

  test('a refused connection is unavailable, and says so', async () => {
    const { error } = await createClient(LINKS[link](await stoppedServer())).tryCall('add', [1, 2])
    expect(error).toMatchObject({ code: 'unavailable', message: expect.stringContaining('ECONNREFUSED') })
  })

  test.each([502, 200])(
    "a proxy's HTML page with status %i is unavailable, and says what came back",
    async (status) => {
      const url = await otherServer((_, res) =>
        res.writeHead(status, { 'content-type': 'text/html' }).end('<h1>Oops</h1>'),
      )
      const { error } = await createClient(LINKS[link](url)).tryCall('add', [1, 2])
      const said = link === 'overWebSocket' ? `${status}` : `${status} text/html <h1>Oops</h1>`
      expect(error).toMatchObject({ code: 'unavailable', message: expect.stringContaining(said) })
    },
  )

  test("params past the server's limit are payload_too_large", async () => {
    const { client } = await connect(
      link,
      {},
      { http: { limits: { bodyBytes: 999 } }, rpc: { limits: { bodyBytes: 999 } } },
    )
    expect((await client.tryCall('echo', ['x'.repeat(1000)])).error.code).toBe('payload_too_large')
    expect(await client.call('add', [1, 2])).toBe(3)
  })

  test('calling a stream is invalid_request, and leaves nothing running', async () => {
    const { client, seen } = await connect(link)
    const { error } = await client.tryCall('idle')
    expect(error).toMatchObject({ code: 'invalid_request', message: expect.stringContaining('"idle" is a stream') })
    await until(() => expect(seen.cleanedUp).toBe(seen.started))
  })
})
