import { Type } from '@sinclair/typebox'
import Fastify from 'fastify'
import { Balance, deposit, findUser, type User } from '../../work/accounts.js'
import { Order, placeOrder, Receipt } from '../../work/order.js'
import { findItem, Item, ItemId, Shortage, shortageOf } from '../../work/shop.js'
import { add, Sum, Terms } from '../../work/sum.js'

declare module 'fastify' {
  interface FastifyRequest {
    user: User | null
  }
}

/** As Fastify recommends: response schemas, a decorated request, a hook only where it is needed, and no logger. */
export async function prepare() {
  const app = Fastify()
  app.decorateRequest('user', null)

  app.post<{ Body: Terms }>('/add', { schema: { body: Terms, response: { 200: Sum } } }, (request, reply) => {
    reply.send(add(request.body))
  })

  app.post<{ Body: Order }>('/order', { schema: { body: Order, response: { 200: Receipt } } }, (request, reply) => {
    reply.send(placeOrder(request.body))
  })

  app.post<{ Body: Terms }>('/deposit', {
    schema: { body: Terms, response: { 200: Balance } },
    async onRequest(request, reply) {
      const user = await findUser(request.headers.authorization)
      if (!user) return reply.code(401).send({ error: 'unauthorized' })
      request.user = user
    },
    handler: async (request) => await deposit(request.user as User, request.body),
  })

  app.get<{ Params: { id: number } }>('/items/:id', {
    schema: { params: ItemId, response: { 200: Item } },
    handler(request, reply) {
      reply.send(findItem(request.params))
    },
  })

  // Sent and not thrown, which is the quicker of Fastify's two ways.
  app.post<{ Body: { id: number } }>('/buy', {
    schema: { body: ItemId, response: { 409: Type.Object({ code: Type.String(), data: Shortage }) } },
    handler(request, reply) {
      reply.code(409).send({ code: 'sold_out', data: shortageOf(request.body) })
    },
  })

  await app.listen({ port: 0, host: '127.0.0.1' })
  return { server: app.server }
}
