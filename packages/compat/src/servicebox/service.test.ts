import express from 'express'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { json, listen, post } from '../serve.fixture.js'
import { ANY, Calculator, call, DivideByZero, PAIR } from './calculator.fixture.js'
import * as servicebox from './index.js'

const { Exception, InvalidParamsException, Method, MethodNotFoundException, Service, Type } = servicebox

const calculator = new Service(new Calculator())
const serve = (service = calculator, ...before) =>
  listen(express().use(...before, (req, res) => service.request(req, res)))
const reply = (id, outcome) => ({ jsonrpc: '2.0', id, ...outcome })

describe('over HTTP', () => {
  test.each([
    ['Node', () => listen((req, res) => calculator.request(req, res))],
    ['Express', () => serve()],
    ['Express behind a body parser', () => serve(calculator, express.json())],
  ])('a batch without ids is answered in %s', async (_, start) => {
    const replies = await json(await start(), post([call('add', [1, 2]), call('divide', [1, 0]), call('sub', [], 0)]))
    expect(replies).toEqual([
      reply(null, { result: 3 }),
      reply(null, { error: { code: 4000, message: 'Cannot divide by zero', data: {} } }),
      reply(0, { error: { code: -32601, message: 'Method not found', data: { method: 'sub' } } }),
    ])
  })

  test('a single call, a string id and a charset are taken', async () => {
    const init = post(call('add', [1, 2], 'a'), 'application/json; charset=utf-8')
    expect(await json(await serve(), init)).toEqual(reply('a', { result: 3 }))
  })

  test('middleware is merged in order, and may refuse', async () => {
    const url = await serve()
    const signed = post(call('whoami'), undefined, { authorization: 'ada' })
    expect((await json(url, signed)).result).toEqual({ user: 'ada', role: 'admin' })
    const error = { code: 401, message: 'Who are you?', data: { realm: 'sums' } }
    expect((await json(url, post(call('whoami')))).error).toEqual(error)
  })

  test('a batch runs one call after another', async () => {
    const steps = []
    const step = new Method([], ANY, async (_, name) => {
      steps.push(`begin ${name}`)
      await new Promise(setImmediate)
      steps.push(`end ${name}`)
    })
    await json(await serve(new Service({ step })), post([call('step', 'a'), call('step', 'b')]))
    expect(steps).toEqual(['begin a', 'end a', 'begin b', 'end b'])
  })

  test('params are checked but not changed, and results are not checked', async () => {
    const request = Type.Object({ n: Type.Number(), unit: Type.Optional(Type.String({ default: 'kg' })) })
    const echo = new Method([], { request, response: Type.Null() }, (_, params) => params)
    const calls = [call('echo', { n: 1, more: true }), call('echo', { n: '1' })]
    const [kept, refused] = await json(await serve(new Service({ echo })), post(calls))
    expect(kept.result).toEqual({ n: 1, more: true })
    const data = [{ keyword: 'type', instancePath: '/n' }]
    expect(refused.error).toMatchObject({ code: -32602, message: 'Invalid params', data })
  })

  test('an unexpected error is logged and not sent, and spoils only its own call', async () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
    onTestFinished(() => logged.mockRestore())
    const url = await serve(new Service({ ...new Calculator(), big: new Method([], ANY, () => 1n) }))
    const hidden = reply(null, { error: { code: -32000, message: 'An error occured', data: {} } })
    const replies = await json(url, post([call('crash'), call('big'), call('add', [1, 2])]))
    expect(replies).toEqual([hidden, hidden, reply(null, { result: 3 })])
    expect(logged.mock.calls.map((parts) => parts.at(-1).name)).toEqual(['RangeError', 'TypeError'])
  })

  test.each([
    ['broken JSON', post('[{'), -32700, 'Parse error'],
    ['an empty body', post(''), -32700, 'Parse error'],
    ['another content type', post([call('spy')], 'text/plain'), -32700, 'Parse error'],
    ['a bad entry', post([call('spy'), { method: 'spy' }]), -32600, 'Invalid request'],
    ['too long a batch', post(Array(3).fill(call('spy'))), -32600, 'Invalid request'],
    ['too large a body', post([call('spy', 'x'.repeat(2 ** 21))]), -32600, 'Invalid request'],
  ])('%s is answered with an array of one error, and nothing runs', async (_, init, code, message) => {
    const spy = vi.fn()
    const service = new Service({ spy: new Method([], ANY, spy) }, { limits: { batchSize: 2 } })
    const response = await fetch(await serve(service), init)
    expect([response.status, await response.json()]).toMatchObject([200, [reply(0, { error: { code, message } })]])
    expect(spy).not.toHaveBeenCalled()
  })

  test('an empty batch gets an empty array, and a lone non-call a lone error', async () => {
    const url = await serve()
    expect(await json(url, post([]))).toEqual([])
    expect(await json(url, post('null'))).toMatchObject(reply(null, { error: { code: -32600 } }))
  })

  test('GET gives the metadata, and other verbs an empty 200', async () => {
    const url = await serve()
    const metadata = await json(url)
    expect(metadata).toStrictEqual(calculator.metadata)
    expect(Object.keys(metadata)).toEqual(['whoami', 'add', 'divide', 'crash'])
    const number = { type: 'number' }
    const request = { type: 'array', items: [number, number], additionalItems: false, minItems: 2, maxItems: 2 }
    expect(metadata.divide).toEqual({ request, response: number })
    const preflight = await fetch(url, { method: 'OPTIONS' })
    expect([preflight.status, await preflight.text()]).toEqual([200, ''])
  })

  test("calls go through a subclass's execute", async () => {
    class Closed extends Service {
      execute() {
        throw new Exception('Closed')
      }
    }
    const { error } = await json(await serve(new Closed(new Calculator())), post(call('add', [1, 2])))
    expect(error).toEqual({ code: -32000, message: 'Closed', data: null })
  })
})

test('execute skips middleware, checks params, and rejects with what was thrown', async () => {
  expect(await calculator.execute('whoami', { user: 'test' }, null)).toEqual({ user: 'test' })
  await expect(calculator.execute('add', {}, [1])).rejects.toBeInstanceOf(InvalidParamsException)
  await expect(calculator.execute('constructor', {}, [])).rejects.toBeInstanceOf(MethodNotFoundException)
  await expect(calculator.execute('divide', {}, [1, 0])).rejects.toBeInstanceOf(DivideByZero)
  await expect(calculator.execute('crash', {}, [])).rejects.toBeInstanceOf(RangeError)
})

test.each([
  ['Exception', [], ['', -32000, null]],
  ['Exception', ['m', 0, false], ['m', 0, false]],
  ['Exception', [7, 'm'], ['m', 7, {}]],
  ['Exception', [7, 'm', null], ['m', 7, null]],
  ['ParseException', [1], ['Parse error', -32700, 1]],
  ['InvalidRequestException', [1], ['Invalid request', -32600, 1]],
  ['MethodNotFoundException', [1], ['Method not found', -32601, 1]],
  ['InvalidParamsException', [1], ['Invalid params', -32602, 1]],
  ['InternalErrorException', [1], ['Internal error', -32603, 1]],
])('new %s(...%j) has its message, code and data', (name, given, expected) => {
  const { message, code, data } = Reflect.construct(Reflect.get(servicebox, name), given)
  expect([message, code, data]).toEqual(expected)
})

test('mistakes in a declaration throw at once', () => {
  expect(() => new Method([() => ({})], PAIR, () => 1)).toThrow('{ map(request) }')
  const odd = new Method([], { ...PAIR, request: Type.String({ format: 'odd' }) }, () => 1)
  expect(() => new Service({ odd })).toThrow(/Method "odd": in request: .*odd/)
})
