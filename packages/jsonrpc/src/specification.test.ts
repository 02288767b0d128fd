import { defineApi, method, Type } from '@methodbox/core'
import { serve } from '@methodbox/http/node'
import { afterAll, describe, expect, test } from 'vitest'
import { jsonRpc } from './index.js'

// The exchanges in section 7 of the JSON-RPC 2.0 specification. An error is compared by its code.

const notified = []
const numbers = (handler) => method({ params: Type.Array(Type.Number()), handler })
const rpc = jsonRpc(
  defineApi({
    subtract: (minuend, subtrahend) => minuend - subtrahend,
    sum: numbers((all) => all.reduce((a, b) => a + b)),
    get_data: () => ['hello', 5],
    ...Object.fromEntries(
      ['update', 'notify_hello', 'notify_sum'].map((name) => [name, numbers((all) => notified.push([name, ...all]))]),
    ),
  }),
)
const { url, close } = await serve(rpc, { port: 0 })
afterAll(close)

const request = (method, params, id) => ({ jsonrpc: '2.0', method, params, id })
const result = (result, id) => ({ jsonrpc: '2.0', result, id })
const error = (code, id) => ({
  jsonrpc: '2.0',
  error: { code, message: expect.any(String), data: { code: expect.any(String) } },
  id,
})

async function overHttp(body) {
  const response = await fetch(url, { method: 'POST', headers: { 'content-type': 'application/json' }, body })
  const text = await response.text()
  expect(response.status).toBe(text ? 200 : 204)
  return text || undefined
}

describe.each([
  ['handleText', rpc.handleText],
  ['HTTP', overHttp],
])('over %s', (_, exchange) => {
  test.each([
    ['positional parameters', request('subtract', [42, 23], 1), result(19, 1)],
    ['positional parameters, reversed', request('subtract', [23, 42], 2), result(-19, 2)],
    ['named parameters', request('subtract', { subtrahend: 23, minuend: 42 }, 3), result(19, 3)],
    ['named parameters, reversed', request('subtract', { minuend: 42, subtrahend: 23 }, 4), result(19, 4)],
    ['a notification', request('update', [1, 2, 3, 4, 5]), undefined, [['update', 1, 2, 3, 4, 5]]],
    ['a notification of no method', request('foobar'), undefined],
    ['a method that does not exist', request('foobar', undefined, '1'), error(-32601, '1')],
    ['invalid JSON', '{"jsonrpc": "2.0", "method": "foobar, "params": "bar", "baz]', error(-32700, null)],
    ['an invalid request object', request(1, 'bar'), error(-32600, null)],
    [
      'a batch of invalid JSON',
      `[${JSON.stringify(request('sum', [1, 2, 4], '1'))}, {"jsonrpc": "2.0", "method"]`,
      error(-32700, null),
    ],
    ['an empty array', [], error(-32600, null)],
    ['an invalid batch of one', [1], [error(-32600, null)]],
    ['an invalid batch', [1, 2, 3], Array(3).fill(error(-32600, null))],
    [
      'a batch',
      [
        request('sum', [1, 2, 4], '1'),
        request('notify_hello', [7]),
        request('subtract', [42, 23], '2'),
        { foo: 'boo' },
        request('foo.get', { name: 'myself' }, '5'),
        request('get_data', undefined, '9'),
      ],
      [result(7, '1'), result(19, '2'), error(-32600, null), error(-32601, '5'), result(['hello', 5], '9')],
      [['notify_hello', 7]],
    ],
    [
      'a batch of notifications',
      [request('notify_sum', [1, 2, 4]), request('notify_hello', [7])],
      undefined,
      [
        ['notify_sum', 1, 2, 4],
        ['notify_hello', 7],
      ],
    ],
  ])('%s', async (_, sent, expected, notifications = []) => {
    const reply = await exchange(typeof sent === 'string' ? sent : JSON.stringify(sent))
    expect(reply && JSON.parse(reply)).toEqual(expected)
    expect(notified.splice(0)).toEqual(notifications)
  })
})
