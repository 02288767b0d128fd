import { type Context, defineApi, method, rateLimit, Type, withId } from '@methodbox/core'
import { RateLimiterMemory } from 'rate-limiter-flexible'
import { expectTypeOf } from 'vitest'

const limiter = new RateLimiterMemory({ points: 5, duration: 60 })
const session = () => ({ user: { id: 1 } })

method({
  use: [rateLimit(limiter), session, rateLimit(limiter, ({ user }) => user.id)],
  params: Type.Object({}),
  handler: (_, { user, address }) =>
    expectTypeOf([user.id, address] as const).toEqualTypeOf<readonly [number, string | undefined]>(),
})

const byUser = rateLimit(limiter, ({ user }: Context & { user: { id: number } }) => user.id)
// @ts-expect-error nothing has added `user`
method({ use: [byUser], params: Type.Object({}), handler: () => 1 })

method({
  use: [() => ({ address: { street: 'High' }, lastEventId: 5 })],
  params: Type.Object({}),
  handler(_, { address, lastEventId }) {
    expectTypeOf(address).toEqualTypeOf<{ street: string }>()
    expectTypeOf(lastEventId).toEqualTypeOf<number>()
  },
})

const api = defineApi({
  async *count() {
    yield withId(1, { n: 1 })
  },
})
expectTypeOf(api.stream('count')).toEqualTypeOf<AsyncIterableIterator<{ n: number }>>()

method.with({ use: [session, rateLimit(limiter, ({ user }) => user.id)] })({
  use: [
    rateLimit(limiter),
    ({ user }) => ({ twice: user.id * 2 }),
    rateLimit(limiter, ({ twice }: { twice: number }) => twice),
  ],
  params: Type.Object({}),
  handler: (_, { twice }) => expectTypeOf(twice).toEqualTypeOf<number>(),
})
