import { expect, test, vi } from 'vitest'
import { defineApi, method } from '../index.js'

async function warningsFor(source, params, options = {}) {
  const warn = vi.fn()
  const logger = { trace() {}, debug() {}, info() {}, warn, error() {} }
  const api = defineApi({ add: method({ handler: new Function(`return ${source}`)(), ...options }) }, { logger })
  for (const _ of [1, 2]) await expect(api.call('add', params)).rejects.toMatchObject({ status: 400 })
  return warn.mock.calls.map(([, message]) => message)
}

test.each([
  '(first2) => 1',
  '(first$1, other) => 1',
  '(e,t)=>e+t',
  'e=>e',
  'async function(e,t=f()){return e+t}',
  '{add(a,b){return a+b}}.add',
])('a call that misses every name of %s is warned of, once', async (source) => {
  expect(await warningsFor(source, { first: 1 })).toEqual([expect.stringMatching(/"add".*minifier.*contracts/)])
})

test.each([
  ['a function as it was written', '(a, b) => a + b', { first: 1 }],
  ['long names', '(first,second)=>first+second', { third: 1 }],
  ['a call that knows a name', '(a,b)=>a+b', { a: 1, c: 2 }],
  ['a call with no names', '(a,b)=>a+b', {}],
  ['a call by position', '(a,b)=>a+b', [1]],
  ['keys, which a minifier leaves', '({a:e})=>e', { first: 1 }],
  ['names that are listed', '(e,t)=>e+t', { first: 1 }, { args: ['a', 'b'] }],
])('there is no warning for %s', async (_name, source, params, options) => {
  expect(await warningsFor(source, params, options)).toEqual([])
})
