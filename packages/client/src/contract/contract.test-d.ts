import { IsoDate } from '@methodbox/codec'
import { defineApi, defineError, method, Type } from '@methodbox/core'
import { expectTypeOf, test } from 'vitest'
import { overHttp } from '../index.js'
import { createContractClient } from './index.js'

const TooLate = defineError('too_late', { data: Type.Object({ since: IsoDate }) })
const Full = defineError('full', { data: Type.Object({ seats: Type.Integer() }) })

const contracts = {
  book: { params: Type.Object({ at: IsoDate }), result: Type.Object({ at: IsoDate }), errors: [TooLate, Full] },
  ticks: { params: Type.Object({}), yields: IsoDate, description: 'Other options of a method may come along.' },
}

const client = createContractClient(contracts, overHttp('/api'))

test('the server spreads a contract into a method', () => {
  const api = defineApi({ book: method({ ...contracts.book, handler: ({ at }) => ({ at }) }) })
  expectTypeOf(api.call('book', { at: '' })).resolves.toEqualTypeOf<{ at: string }>()
})

test('params, results and items are decoded types', () => {
  expectTypeOf(client.call('book', { at: new Date() })).resolves.toEqualTypeOf<{ at: Date }>()
  expectTypeOf(client.stream('ticks')).toEqualTypeOf<AsyncIterableIterator<Date>>()
  // @ts-expect-error a wire value
  client.call('book', { at: '2020-01-01T00:00:00Z' })
  // @ts-expect-error a stream
  client.call('ticks')
})

test("an error's code narrows its decoded data", async () => {
  const outcome = await client.tryCall('book', { at: new Date() })
  if (outcome.ok) return
  if (outcome.error.code === 'too_late') expectTypeOf(outcome.error.data).toEqualTypeOf<{ since: Date }>()
  if (outcome.error.code === 'full') expectTypeOf(outcome.error.data).toEqualTypeOf<{ seats: number }>()
})
