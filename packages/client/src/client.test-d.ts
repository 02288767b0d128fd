import { IsoDate } from '@methodbox/codec'
import { defineApi, defineError, method, Type } from '@methodbox/core'
import { expectTypeOf, test } from 'vitest'
import { type CallError, createClient, overHttp, overWebSocket } from './index.js'

const NameTaken = defineError('name_taken', { data: Type.Object({ name: Type.String(), since: IsoDate }) })
const NotFound = defineError('not_found', { data: Type.Object({ id: Type.Integer() }) })
const Closed = defineError('closed')

const api = defineApi({
  add: (a: number, b: number) => a + b,
  now: () => new Date(),
  create: method({
    params: Type.Object({ name: Type.String(), born: IsoDate }),
    result: Type.Object({ id: Type.Integer(), born: IsoDate }),
    errors: [NameTaken, NotFound, Closed],
    handler: ({ born }) => ({ id: 1, born }),
  }),
  ticks: method({
    params: Type.Object({ from: IsoDate }),
    yields: IsoDate,
    async *handler({ from }) {
      yield from
    },
  }),
})

const client = createClient<typeof api>(overHttp('/api'))
const ada = { name: 'Ada', born: '1815-12-10T00:00:00Z' }

test("names are the model's, with calls and streams apart as core has them", () => {
  expectTypeOf<Parameters<typeof client.call>[0]>().toEqualTypeOf<'add' | 'now' | 'create'>()
  expectTypeOf<Parameters<typeof client.tryCall>[0]>().toEqualTypeOf<Parameters<typeof api.call>[0]>()
  expectTypeOf<Parameters<typeof client.stream>[0]>().toEqualTypeOf<Parameters<typeof api.stream>[0]>()
  // @ts-expect-error a stream
  client.call('ticks', { from: '' })
  // @ts-expect-error not a stream
  client.stream('add', [1, 2])
})

test('params are checked, in wire types', () => {
  client.call('create', ada, { signal: AbortSignal.abort(), timeoutMs: 1 })
  // @ts-expect-error a Date travels as a string
  client.call('create', { name: 'Ada', born: new Date() })
  // @ts-expect-error an unknown name
  client.tryCall('create', { ...ada, age: 36 })
  // @ts-expect-error no params
  client.call('create')
  // @ts-expect-error by position
  client.call('add', [1, '2'])
  // @ts-expect-error a missing name
  client.stream('ticks', {})
})

test('results and items are wire types', () => {
  expectTypeOf(client.call('add', [1, 2])).toEqualTypeOf<Promise<number>>()
  expectTypeOf(client.call('now')).toEqualTypeOf<Promise<string>>()
  expectTypeOf(client.call('create', ada)).resolves.toEqualTypeOf<{ id: number; born: string }>()
  expectTypeOf(client.stream('ticks', { from: '' })).toEqualTypeOf<AsyncIterableIterator<string>>()
})

test("an error's code narrows its data", async () => {
  const outcome = await client.tryCall('create', ada)
  if (outcome.ok) return expectTypeOf(outcome.result.id).toBeNumber()
  const { error } = outcome
  expectTypeOf(error).toExtend<CallError>()
  if (error.code === 'name_taken') expectTypeOf(error.data).toEqualTypeOf<{ name: string; since: string }>()
  if (error.code === 'not_found') expectTypeOf(error.data).toEqualTypeOf<{ id: number }>()
  if (error.code === 'closed') expectTypeOf(error.data).toBeUndefined()
  if (error.code === 'unavailable') expectTypeOf(error.data).toBeUnknown()
  const other = await client.tryCall('add', [1, 2])
  // @ts-expect-error `add` does not declare it
  return !other.ok && other.error.code === 'name_taken'
})

test('without a model, any name may be called and nothing is assumed', async () => {
  const untyped = createClient(overWebSocket('/rpc', { WebSocket }))
  expectTypeOf(untyped.call('anything', [1])).toEqualTypeOf<Promise<unknown>>()
  expectTypeOf(untyped.stream('anything')).toEqualTypeOf<AsyncIterableIterator<unknown>>()
  const outcome = await untyped.tryCall('anything')
  if (!outcome.ok) expectTypeOf(outcome.error).toEqualTypeOf<CallError>()
})
