import { expect, test } from 'vitest'
import { Signature } from '../describe/signature.js'
import { api } from '../shop.fixture.js'
import { buildParams } from './build-params.js'
import { readCallLine } from './call-line.js'

function paramsOf(text) {
  const {
    words: [name, ...words],
    flags,
    json,
  } = readCallLine(text.split(' '))
  const signature = new Signature(api.describe()[name] ?? { params: {} })
  return buildParams(signature, words, flags, json && JSON.parse(json))
}

test.each([
  ['orders.create --item 12 --count 3', { item: '12', count: 3 }],
  ['orders.create --item=--x --count -3', { item: '--x', count: -3 }],
  ['orders.create tea 2 --size s', { item: 'tea', count: 2, size: 's' }],
  ['orders.create --item [1] --count many', { item: '[1]', count: 'many' }],
  ['orders.create --gift-wrap --item tea', { giftWrap: true, item: 'tea' }],
  ['orders.create --giftWrap false', { giftWrap: false }],
  ['orders.create --no-gift-wrap', { giftWrap: false }],
  ['orders.create --tags a,b', { tags: ['a,b'] }],
  ['orders.create --tags 1 --tags 2', { tags: ['1', '2'] }],
  ['orders.create --tags ["a","b"]', { tags: ['a', 'b'] }],
  ['orders.create --lines {"n":1}', { lines: [{ n: 1 }] }],
  ['orders.create --lines {"n":1} --lines {"n":2}', { lines: [{ n: 1 }, { n: 2 }] }],
  ['orders.create --lines.0.n 1 --lines.1.n 2', { lines: [{ n: 1 }, { n: 2 }] }],
  ['orders.create --address.zip 01234 --address.floor null', { address: { zip: '01234', floor: null } }],
  ['orders.create --sku SKU-1 -- --json 1', { sku: 'SKU-1', json: '1' }],
  [
    'orders.create --json {"count":"2","address":{"zip":"1"}} --address.floor 3',
    { count: '2', address: { zip: '1', floor: 3 } },
  ],
  ['pay --by card --ref 12', { by: 'card', ref: '12' }],
  ['pay --json {"by":"account"} --ref 12', { by: 'account', ref: 12 }],
  ['swap 1 2', ['1', 2]],
  ['double -4', [-4]],
  ['stock --tea 1 --example.com 2', { tea: 1, 'example.com': 2 }],
  ['add --a 1 --b -2.5', { a: 1, b: -2.5 }],
  ['add --a 007 --b 1.10', { a: '007', b: '1.10' }],
  ['add --a 9007199254740993 --b 1e999', { a: '9007199254740993', b: '1e999' }],
  ['add --a "1" --b {"c":[null]}', { a: '1', b: { c: [null] } }],
  ['add --a --b x --b 2', { a: true, b: ['x', 2] }],
  ['undescribed --a 1 --b.c x', { a: 1, b: { c: 'x' } }],
  ['undescribed 1 x', [1, 'x']],
  ['undescribed --__proto__.x 1', JSON.parse('{"__proto__":{"x":1}}')],
])('%s', (line, params) => {
  expect(JSON.stringify(paramsOf(line))).toBe(JSON.stringify(params))
})

test.each([
  ['orders.create --cuont 1', 'Did you mean "--count"?'],
  ['orders.create --address.zpi 1', 'Did you mean "--address.zip"?'],
  ['orders.create --item', '--item needs a value'],
  ['orders.create --count 1 --count 2', 'more than once'],
  ['orders.create --address {"zip":"1"} --address.floor 1', 'both whole and by its parts'],
  ['orders.create --address {zip}', '--address is not valid JSON'],
  ['orders.create --json [1] --count 1', 'must be an object'],
  ['orders.create --json {} --json {}', 'given twice'],
  ['add 1 2 3', 'at most 2 by position'],
  ['swap --a 1', 'by position'],
])('%s is refused', (line, message) => {
  expect(() => paramsOf(line)).toThrow(message)
})
