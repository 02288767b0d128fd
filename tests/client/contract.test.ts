import { once } from 'node:events'
import { createContractClient } from '@methodbox/client/contract'
import { BigIntString, IsoDate } from '@methodbox/codec'
import { defineApi, defineError, method, Type } from '@methodbox/core'
import { describe, expect, test } from 'vitest'
import { drain, serveEveryWay, until } from '../streams/service.fixture.js'
import { LINKS } from './links.fixture.js'

const TooLate = defineError('too_late', { status: 410, rpcCode: 4010, data: Type.Object({ since: IsoDate }) })
const When = Type.Object({ at: IsoDate })
const at = new Date('2020-01-02T03:04:05.000Z')

const contracts = {
  later: {
    params: Type.Object({ at: IsoDate, ms: Type.Optional(Type.Integer({ default: 1000 })) }),
    result: Type.Object({ at: IsoDate, ms: BigIntString }),
  },
  year: { params: IsoDate, result: Type.Integer() },
  refuse: { params: When, errors: [TooLate] },
  nothing: { params: Type.Object({}), result: Type.Void() },
  ticks: { params: When, yields: IsoDate, errors: [TooLate] },
  idle: { params: When, yields: IsoDate },
}

async function connect(link, changed = {}) {
  const seen = { calls: 0, cleanedUp: 0 }
  const handlers = {
    later: ({ at, ms }) => ({ at: new Date(at.getTime() + ms), ms: BigInt(ms) }),
    year: (at) => at.getUTCFullYear(),
    refuse: ({ at }) => Promise.reject(new TooLate({ since: at })),
    nothing() {},
    async *ticks({ at }) {
      yield at
      throw new TooLate({ since: at })
    },
    async *idle({ at }, { signal }) {
      signal.addEventListener('abort', () => seen.cleanedUp++)
      yield at
      if (!signal.aborted) await once(signal, 'abort')
    },
  }
  const methods = Object.entries(handlers).map(([name, handler]) => [name, method({ ...contracts[name], handler })])
  const { url } = await serveEveryWay(defineApi(Object.fromEntries(methods), { auth: () => void seen.calls++ }))
  return { seen, client: createContractClient({ ...contracts, ...changed }, LINKS[link](url)) }
}

describe.each(Object.keys(LINKS))('%s', (link) => {
  test('a Date goes in and a Date comes out', async () => {
    const { client } = await connect(link)
    expect(await client.call('later', { at })).toEqual({ at: new Date('2020-01-02T03:04:06.000Z'), ms: 1000n })
    expect(await client.tryCall('year', at)).toEqual({ ok: true, result: 2020 })
    expect(await client.call('nothing')).toBeUndefined()
  })

  test("a declared error's data is decoded", async () => {
    const { client } = await connect(link)
    const { error } = await client.tryCall('refuse', { at })
    expect(error).toBeInstanceOf(TooLate)
    expect(error).toMatchObject({ status: 410, rpcCode: 4010, data: { since: at } })
  })
})

describe.each(['overHttp', 'overWebSocket'])('%s', (link) => {
  test("a stream's items and its error are decoded", async () => {
    const { client } = await connect(link)
    expect(await drain(client.stream('ticks', { at }))).toMatchObject({ items: [at], error: { data: { since: at } } })
  })

  test('return() ends an idle stream on the server', async () => {
    const { client, seen } = await connect(link)
    const stream = client.stream('idle', { at })
    await stream.next()
    const waiting = stream.next()
    await stream.return()
    expect((await waiting).done).toBe(true)
    await until(() => expect(seen.cleanedUp).toBe(1))
  })

  test('an item that does not fit the contract ends the stream on both sides', async () => {
    const { client, seen } = await connect(link, { idle: { params: When, yields: Type.Integer() } })
    expect((await drain(client.stream('idle', { at }))).error.message).toMatch(/^An item does not fit .* "idle"/)
    await until(() => expect(seen.cleanedUp).toBe(1))
  })
})

test.each([
  ['later', { at, ms: 0.5 }, 'invalid_arg'],
  ['later', { at: 'today' }, 'invalid_arg'],
  ['later', {}, 'missing_arg'],
  ['later', { at, sm: 1 }, 'invalid_arg_name'],
  ['constructor', {}, 'method_not_found'],
  ['ticks', { at }, 'invalid_request'],
])('calling %s with %j is %s, and nothing is sent', async (name, params, code) => {
  const { client, seen } = await connect('overHttp')
  expect((await client.tryCall(name, params)).error.code).toBe(code)
  expect(seen.calls).toBe(0)
})

test('a result that does not fit the contract is internal_error, with the issues', async () => {
  const { client } = await connect('overHttp', { year: { params: IsoDate, result: Type.String() } })
  expect((await client.tryCall('year', at)).error).toMatchObject({
    code: 'internal_error',
    issues: [{ keyword: 'type' }],
  })
})

test('a broken schema throws when the client is made, and refs mend a reference', async () => {
  const referring = { now: { result: Type.Ref('When') } }
  const link = { call: async () => ({ at: at.toISOString() }) }
  expect(() => createContractClient(referring, link)).toThrow('When')
  const refs = [Type.Object({ at: IsoDate }, { $id: 'When' })]
  expect(await createContractClient(referring, link, { refs }).call('now')).toEqual({ at })
})
