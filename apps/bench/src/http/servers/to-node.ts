import { createServer } from 'node:http'
import { defineApi, defineError, method } from '@methodbox/core'
import { toNode } from '@methodbox/http/node'
import { methods, options } from '../../work/model.js'
import { findItem, Item, ItemId, Shortage, shortageOf } from '../../work/shop.js'

const SoldOut = defineError('sold_out', { status: 409, data: Shortage })

const shop = {
  item: method({
    route: 'GET /items/{id}',
    readonly: true,
    params: ItemId,
    result: Item,
    noAuth: true,
    handler: findItem,
  }),
  buy: method({
    params: ItemId,
    errors: [SoldOut],
    noAuth: true,
    handler(params) {
      throw new SoldOut(shortageOf(params))
    },
  }),
}

export const prepare = () => ({ server: createServer(toNode(defineApi({ ...methods, ...shop }, options))) })
