import { toFetch } from '@methodbox/http'
import { toNode } from '@methodbox/http/node'
import { jsonRpc } from '@methodbox/jsonrpc'
import { expect, test } from 'vitest'
import { toApi } from '../index.js'
import { json, listen, post } from '../serve.fixture.js'
import { ANY, Calculator, call } from '../servicebox/calculator.fixture.js'
import { Method, Service } from '../servicebox/index.js'

const verb = new Method([{ map: (request) => ({ verb: request.method }) }], ANY, (context) => context.verb)
const echo = new Method([], ANY, (_, params) => params)
const api = toApi(new Service({ ...new Calculator(), verb, echo }), { onError() {} })

test('a service is served over JSON-RPC with its contracts, middleware and exceptions', async () => {
  const url = await listen(toNode(jsonRpc(api)))
  const send = (name, params = undefined, headers = {}) => json(url, post(call(name, params, 1), undefined, headers))
  expect((await send('add', [1, 2])).result).toBe(3)
  expect((await send('echo', { a: { b: 1 } })).result).toEqual({ a: { b: 1 } })
  expect((await send('add', [1, '2'])).error.code).toBe(-32602)
  expect((await send('verb')).result).toBe('POST')
  expect((await send('whoami', {}, { authorization: 'ada' })).result).toEqual({ user: 'ada', role: 'admin' })
  const data = { code: 'exception', data: { realm: 'sums' } }
  expect((await send('whoami')).error).toEqual({ code: 401, message: 'Who are you?', data })
  expect((await send('divide', [1, 0])).error).toMatchObject({ code: 4000, message: 'Cannot divide by zero' })
  expect((await send('crash')).error).toMatchObject({ code: -32603, message: 'An internal error occurred.' })
  expect(api.describe().add).toMatchObject({ description: 'Adds.', result: { type: 'number' } })
})

test("without Node's request, middleware still runs: on the headers, and failing on anything else", async () => {
  expect(await api.call('whoami', {}, { headers: { authorization: 'ada' } })).toEqual({ user: 'ada', role: 'admin' })
  await expect(api.call('whoami')).rejects.toMatchObject({ rpcCode: 401 })
  const response = await toFetch(api)(new Request('http://127.0.0.1/verb', post({})))
  expect(await response.json()).toMatchObject({ status: 500, code: 'internal_error' })
})

test('a given context stands in for the middleware', async () => {
  expect(await api.call('verb', {}, { context: { verb: 'given' } })).toBe('given')
})

test.each(['request', 'execute'])('a service that overrides %s is refused, since it may check callers there', (key) => {
  const service = Object.assign(new Service({ echo }), { [key]() {} })
  expect(() => toApi(service)).toThrow(`overrides \`${key}\`. Move its checks into middleware`)
})
