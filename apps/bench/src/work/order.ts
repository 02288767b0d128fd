import { type Static, type TSchema, Type } from '@sinclair/typebox'
import { asReceived, type Random, times } from './random.js'

const Line = Type.Object({
  sku: Type.String({ minLength: 1 }),
  name: Type.String(),
  quantity: Type.Integer({ minimum: 1 }),
  price: Type.Number({ minimum: 0 }),
})

/** An order, with its date as text or as a codec. */
export function orderSchema<When extends TSchema>(placedAt: When) {
  return Type.Object({
    id: Type.Integer(),
    placedAt,
    currency: Type.String({ default: 'EUR' }),
    customer: Type.Object({ name: Type.String(), city: Type.String() }),
    lines: Type.Array(Line),
  })
}

export const Order = orderSchema(Type.String({ format: 'date-time' }))
export type Order = Static<typeof Order>

export const Receipt = Type.Object({ ...Order.properties, total: Type.Number() })

/** An order as a caller sends it, with the currency left to its default. */
export type SentOrder = Omit<Order, 'currency'>

export function makeOrder(random: Random, lines: number): SentOrder {
  return asReceived({
    id: random.below(1e6),
    placedAt: new Date(Date.UTC(2030, 0, 1) + random.below(3e10)).toISOString(),
    customer: { name: `${random.word()} ${random.word()}`, city: random.word() },
    lines: times(lines, () => ({
      sku: `SKU-${random.below(1e6)}`,
      name: `${random.word()} ${random.word()}`,
      quantity: 1 + random.below(9),
      price: random.below(10_000) / 100,
    })),
  })
}

/** The order with a fault in its last line. */
export function withBadLine<Given extends Pick<Order, 'lines'>>(order: Given): Given {
  return { ...order, lines: [...order.lines, { sku: 'SKU-0', name: 'none', quantity: 0, price: 1 }] }
}

const totalOf = ({ lines }: SentOrder) => lines.reduce((sum, line) => sum + line.quantity * line.price, 0)

/** The handler. `Receipt` does not declare `margin`, so a server has to leave it out. */
export function placeOrder(order: Order) {
  const { id, placedAt, currency, customer, lines } = order
  const total = totalOf(order)
  return { id, placedAt, currency, customer, lines, total, margin: total / 5 }
}

/** What a caller must get back. */
export function receiptFor(order: SentOrder): Static<typeof Receipt> {
  return { ...order, currency: 'EUR', total: totalOf(order) }
}
