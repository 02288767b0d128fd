import { CallError, method } from '@methodbox/core'
import { openApi } from '@methodbox/http'
import { toNode } from '@methodbox/http/node'
import { jsonRpc } from '@methodbox/jsonrpc'
import express from 'express'
import Koa from 'koa'
import original from 'swatchjs'
import { describe, expect, test, vi } from 'vitest'
import { toApi } from '../index.js'
import { json, listen, post } from '../serve.fixture.js'
import swatch from '../swatch/index.js'
import swatchExpress from '../swatch-express/index.js'
import swatchKoa from '../swatch-koa/index.js'

function positive(n) {
  if (!(n > 0)) throw new Error('must be positive')
}

const order = {
  handler: (count, rush, unit) => ({ count, rush, unit }),
  args: [
    { parse: Number, validate: positive, default: 1 },
    { parse: Boolean, optional: true },
    { parse: (text) => text.toUpperCase(), optional: true, default: 'kg' },
  ],
}

function me() {
  return this.auth
}
const open = { handler: () => 'open', metadata: { noAuth: true } }
const authAdapter = () => Promise.reject('no')
const auth = ({ headers }) => (headers.token ? { user: headers.token } : Promise.reject(new CallError('unauthorized')))

test('a model is served over JSON-RPC with its hooks intact', async () => {
  const url = await listen(toNode(jsonRpc(toApi(swatch({ order, echo: (a) => a })))))
  const send = (params, name = 'order') => json(url, post({ jsonrpc: '2.0', id: 1, method: name, params }))
  expect((await send({ count: '2' })).result).toEqual({ count: 2, rush: false, unit: 'KG' })
  expect((await send(['3', 'yes', 'g'])).result).toEqual({ count: 3, rush: true, unit: 'G' })
  expect((await send({ a: { deep: [{ x: null }] } }, 'echo')).result).toEqual({ deep: [{ x: null }] })
  expect((await send({})).error).toMatchObject({ code: -32602, data: { code: 'missing_arg' } })
  expect((await send({ count: 1, size: 1 })).error.data.code).toBe('invalid_arg_name')
  const issues = [{ keyword: 'validate', instancePath: '/count', message: 'must be positive' }]
  expect((await send({ count: '-1' })).error).toMatchObject({ code: -32602, data: { code: 'invalid_arg', issues } })
})

test('the arguments are described', () => {
  const api = toApi(swatch({ order }), { info: { title: 'Shop' } })
  expect(api.describe().order).toMatchObject({ names: ['count', 'rush', 'unit'], params: { required: ['count'] } })
  expect(openApi(api)).toMatchObject({ info: { title: 'Shop' }, paths: { '/order': { post: {} } } })
})

test('what a handler throws stays on the server, since no onException is there to mask it', async () => {
  const onError = vi.fn()
  const api = toApi(swatch({ fail: () => Promise.reject('db password') }), { onError })
  await expect(api.call('fail')).rejects.toMatchObject({
    code: 'internal_error',
    message: 'An internal error occurred.',
  })
  expect(onError.mock.calls[0][0]).toBe('db password')
})

describe('protection is never lost silently', () => {
  const AUTH_REMEDY = /Method "me": .*authAdapter.*toApi\(model, \{ auth \}\)/

  test.each([
    ['Koa', (model, options) => swatchKoa(new Koa(), model, options)],
    ['Express', (model, options) => swatchExpress(express(), model, options)],
  ])('an authAdapter that was given to %s is missed, also in a copy of the model', (_, adapt) => {
    const model = swatch({ me })
    const copy = () => model.map((entry) => ({ ...entry }))
    adapt(copy(), { authAdapter })
    adapt(model, {})
    expect(() => toApi(copy())).toThrow(AUTH_REMEDY)
    expect(() => toApi(model, { methods: { me } })).toThrow(AUTH_REMEDY)
  })

  test('an authAdapter that comes after toApi closes the methods, replaced ones too', async () => {
    const [model, onError] = [swatch({ me, moved: me }), vi.fn()]
    const api = toApi(model, { onError, methods: { moved: () => 'moved' } })
    expect([await api.call('me'), await api.call('moved')]).toEqual([{}, 'moved'])
    swatchKoa(new Koa(), model, { authAdapter })
    await expect(api.call('me')).rejects.toMatchObject({ code: 'internal_error' })
    await expect(api.call('moved')).rejects.toMatchObject({ code: 'internal_error' })
    expect(onError.mock.calls[0][0].message).toMatch(AUTH_REMEDY)
  })

  test('noAuth on one method shows that the others expect auth, unless an adapter serves them openly', async () => {
    const model = swatch({ open, me })
    expect(() => toApi(model)).toThrow(AUTH_REMEDY)
    swatchKoa(new Koa(), model)
    expect(await toApi(model).call('open')).toBe('open')
  })

  test('auth is the remedy: it guards all but noAuth methods, and gives this.auth', async () => {
    const model = swatch({ open, me })
    swatchKoa(new Koa(), model, { authAdapter })
    const api = toApi(model, { auth })
    await expect(api.call('me')).rejects.toMatchObject({ code: 'unauthorized' })
    expect(await api.call('me', {}, { headers: { token: 'ada' } })).toEqual({ user: 'ada' })
    expect(await api.call('me', {}, { context: { auth: 'given' } })).toBe('given')
    expect(await api.call('open')).toBe('open')
    expect(await toApi(model, { auth: false }).call('me')).toEqual({})
  })

  test.each([{ auth: null }, { auth: true }, { authAdapter }])('%j is refused', (options) => {
    expect(() => toApi(swatch({ me }), options)).toThrow(/must be a function|not an option/)
  })

  test.each([{ middleware: [me] }, { metadata: { middleware: [me] } }])('middleware is refused', (guard) => {
    const model = swatch({ secret: { handler: me, ...guard } })
    expect(() => toApi(model, { auth })).toThrow(/Method "secret": its middleware.*`use`.*methods/)
  })

  test('a rewritten method is the remedy, and auth still runs once for it', async () => {
    const counted = vi.fn(auth)
    const secret = method({ use: [counted], handler: () => 'new' })
    const api = toApi(swatch({ secret: { handler: me, middleware: [me] } }), { auth: counted, methods: { secret } })
    expect(await api.call('secret', {}, { headers: { token: 'ada' } })).toBe('new')
    expect(counted).toHaveBeenCalledOnce()
  })

  test('a wrapped handle, a name used twice and a model of swatchjs itself are refused', () => {
    const [entry] = swatch({ me })
    expect(() => toApi([{ ...entry, handle: authAdapter }])).toThrow('has been replaced')
    expect(() => toApi([entry, entry])).toThrow('two methods')
    expect(() => toApi(original({ me }))).toThrow('Import swatch from there')
    expect(() => toApi({ me })).toThrow('needs the result of swatch')
  })

  test("a handler's own check has the headers, and fails for any other part of the request", async () => {
    const model = swatch({
      read(part) {
        return part === 'koaCtx' ? this.koaCtx() : this.req[part]
      },
    })
    const read = (part) => toApi(model, { onError() {} }).call('read', [part], { headers: { token: 't' } })
    expect(await read('headers')).toEqual({ token: 't' })
    for (const part of ['method', 'koaCtx']) {
      await expect(read(part)).rejects.toMatchObject({ cause: { message: expect.stringContaining('not available') } })
    }
  })
})
