import assert from 'node:assert/strict'
import { IsoDate } from '@methodbox/codec'
import { compile } from '@methodbox/value'
import fastJsonStringify from 'fast-json-stringify'
import { throughput } from '../harness/throughput.js'
import { Order, orderSchema } from '../work/order.js'
import { asReceived } from '../work/random.js'
import { type DecodedOrder, decoded, sentOrders } from './orders.js'

type Write = (order: DecodedOrder) => string

const writers = {
  Methodbox(): Write {
    const compiled = compile(orderSchema(IsoDate))
    return (order) => JSON.stringify(compiled.encode(order))
  },
  'JSON.stringify alone': (): Write => (order) => JSON.stringify(order),
  'fast-json-stringify': (): Write => fastJsonStringify(asReceived<object>(Order)),
}

export type Writer = keyof typeof writers

export function prepare(name: Writer) {
  const write = writers[name]()
  const orders = sentOrders().map(decoded)
  for (const order of orders) assert.deepEqual(JSON.parse(write(order)), asReceived(order))
  if (name !== 'JSON.stringify alone') {
    const [first] = orders as [DecodedOrder]
    assert.doesNotMatch(write(Object.assign({ secret: 1 }, first)), /secret/)
    assert.throws(() => write({ ...first, id: undefined as never }))
  }
  // Text that was built from pieces is joined only when it is read, as sending it would.
  return throughput(orders, (order) => Buffer.byteLength(write(order)))
}
