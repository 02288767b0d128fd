import { setTimeout as sleep } from 'node:timers/promises'
import { IsoDate } from '@methodbox/codec'
import { CallError, defineApi, defineError, method, Nullable, StringEnum, Type } from '@methodbox/core'

const SoldOut = defineError('sold_out', {
  status: 409,
  rpcCode: 4009,
  data: Type.Object({ left: Type.Integer() }),
  message: 'Only {left} left',
})
const Closed = defineError('closed', { message: 'The shop is closed' })
const Banned = defineError('banned', { message: 'Not for you' })

const Category = Type.Recursive((This) => Type.Object({ name: Type.String(), children: Type.Array(This) }), {
  $id: 'Category',
})

const Order = Type.Object({
  item: Type.String({ minLength: 2, description: 'What to buy.' }),
  count: Type.Integer({ minimum: 1, default: 1 }),
  giftWrap: Type.Optional(Type.Boolean()),
  size: Type.Optional(StringEnum(['s', 'm'])),
  tags: Type.Optional(Type.Array(Type.String())),
  lines: Type.Optional(Type.Array(Type.Object({ n: Type.Number() }))),
  address: Type.Optional(Type.Object({ zip: Type.String(), floor: Type.Optional(Nullable(Type.Integer())) })),
  due: Type.Optional(IsoDate),
  sku: Type.Optional(Type.String({ format: 'sku' })),
  json: Type.Optional(Type.String()),
})

const open = (options) => method({ noAuth: true, handler: (params) => params, ...options })

let starts = 0

export const api = defineApi(
  {
    add: method({ noAuth: true, readonly: true, handler: (a, b) => a + b }),
    'orders.create': open({
      description: 'Places an order.',
      params: Order,
      result: Order,
      errors: [SoldOut, Closed, Banned],
      handler(order) {
        if (order.count > 5) throw new SoldOut({ left: 5 })
        return order
      },
    }),
    pay: open({
      params: Type.Union([
        Type.Object({ by: Type.Literal('card'), ref: Type.String() }),
        Type.Object({ by: Type.Literal('account'), ref: Type.Integer() }),
      ]),
    }),
    search: open({
      params: Type.Intersect([Type.Object({ page: Type.Integer({ default: 1 }) }), Type.Object({ within: Category })]),
      result: Type.Union([Category, Type.Undefined()]),
      handler: ({ within }) => within,
    }),
    swap: open({ params: Type.Tuple([Type.String(), Type.Number()]), handler: ([a, b]) => [b, a] }),
    stock: open({ params: Type.Record(Type.String(), Type.Integer()) }),
    double: open({ params: Type.Number(), handler: (n) => n * 2 }),
    rename: open({
      params: Type.Object({ from: Type.Optional(Type.String()), to: Type.String() }),
      result: Type.Void(),
    }),
    whoami: method({ result: Type.String(), deprecated: true, handler: () => 'ada' }),
    starts: open({ handler: () => starts }),
    count: open({
      params: Type.Object({ to: Type.Integer(), fail: Type.Optional(Type.Boolean()) }),
      yields: Type.Object({ n: Type.Integer() }),
      async *handler({ to, fail }) {
        starts++
        try {
          for (let n = 1; n <= to; n++) yield await sleep(2, { n })
          if (fail) throw new Closed()
        } finally {
          if (to > 100) console.log('stopped counting')
        }
      },
    }),
  },
  {
    info: { title: 'Shop', version: '1.2.0' },
    formats: { sku: /^SKU-/ },
    auth({ headers }) {
      if (headers.authorization !== 'Bearer key') throw new CallError('unauthorized')
    },
  },
)
