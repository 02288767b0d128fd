import assert from 'node:assert/strict'
import { IsoDate } from '@methodbox/codec'
import { compile } from '@methodbox/value'
import { FormatRegistry, Type } from '@sinclair/typebox'
import { Value } from '@sinclair/typebox/value'
import { Ajv } from 'ajv'
import { fullFormats } from 'ajv-formats/dist/formats.js'
import { z } from 'zod'
import { throughput } from '../harness/throughput.js'
import { Order, orderSchema, withBadLine } from '../work/order.js'
import { decoded, sentOrders } from './orders.js'

type Parse = (value: unknown) => unknown

const zodOrder = () =>
  z.object({
    id: z.int(),
    placedAt: z.iso.datetime({ offset: true }).transform((text) => new Date(text)),
    currency: z.string().default('EUR'),
    customer: z.object({ name: z.string(), city: z.string() }),
    lines: z.array(
      z.object({ sku: z.string().min(1), name: z.string(), quantity: z.int().min(1), price: z.number().min(0) }),
    ),
  })

const by =
  (parser: { parse: Parse }): Parse =>
  (value) =>
    parser.parse(value)

const dateTime = fullFormats['date-time'] as { validate: (text: string) => boolean }

const parsers = {
  Methodbox: () => by(compile(orderSchema(IsoDate))),
  Zod: () => by(zodOrder()),
  'Zod with z.compile': () => by(z.compile(zodOrder(), { strict: true })),
  "TypeBox's Value.Parse"(): Parse {
    FormatRegistry.Set('date-time', dateTime.validate)
    const When = Type.Transform(Order.properties.placedAt)
      .Decode((text) => new Date(text))
      .Encode((date) => date.toISOString())
    const schema = orderSchema(When)
    return (value) => Value.Parse(schema, value)
  },
  'By hand over Ajv'(): Parse {
    const required = Order.required.filter((key) => key !== 'currency')
    const isOrder = new Ajv({ formats: { 'date-time': dateTime } }).compile<Order>({ ...Order, required })
    return (value) => {
      if (!isOrder(value)) throw new Error('The order is not valid.')
      const { id, placedAt, currency = 'EUR', customer } = value
      const lines = value.lines.map(({ sku, name, quantity, price }) => ({ sku, name, quantity, price }))
      return {
        id,
        placedAt: new Date(placedAt),
        currency,
        customer: { name: customer.name, city: customer.city },
        lines,
      }
    }
  },
}

export type Parser = keyof typeof parsers

export function prepare(name: Parser) {
  const parse = parsers[name]()
  const orders = sentOrders()
  for (const order of orders) assert.deepEqual(parse(order), decoded(order))
  for (const order of orders.slice(0, 2)) {
    assert.deepEqual(parse({ ...order, undeclared: true }), decoded(order))
    assert.throws(() => parse(withBadLine(order)))
    assert.throws(() => parse({ ...order, placedAt: 'today' }))
  }
  assert.deepEqual(orders, sentOrders(), 'Parsing changed its input.')
  return throughput(orders, parse)
}
