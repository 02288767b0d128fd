import { makeOrder, type SentOrder } from '../work/order.js'
import { Random, times } from '../work/random.js'

/** Orders of ten lines. */
export function sentOrders(): SentOrder[] {
  const random = new Random()
  return times(64, () => makeOrder(random, 10))
}

/** An order as a handler has it: with its default, and a `Date`. */
export function decoded({ id, placedAt, customer, lines }: SentOrder) {
  return { id, placedAt: new Date(placedAt), currency: 'EUR', customer, lines }
}

export type DecodedOrder = ReturnType<typeof decoded>
