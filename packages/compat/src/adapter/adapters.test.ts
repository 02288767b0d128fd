import express5 from 'express'
import express4 from 'express4'
import Koa from 'koa'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { FORM, json, listen, post } from '../serve.fixture.js'
import swatch from '../swatch/index.js'
import swatchExpress from '../swatch-express/index.js'
import swatchKoa from '../swatch-koa/index.js'

const model = swatch({
  echo: { handler: (a) => a, args: [{ optional: true }] },
  talk: function () {
    this.logger.child({}).info('from the handler')
  },
})

const start = (make, adapt) => (options) => {
  const app = make()
  adapt(app, model, options)
  return listen(app.callback?.() ?? app)
}

describe.each([
  ['Koa', start(() => new Koa(), swatchKoa)],
  ['Express 4', start(express4, swatchExpress)],
  ['Express 5', start(express5, swatchExpress)],
])('on %s with no body parser', (_, serve) => {
  test.each([
    ['JSON', post({ a: 'é' })],
    ['UTF-16', post(Buffer.from('\ufeff{"a":"é"}', 'utf16le'))],
    ['a stated charset', post(Buffer.from('{"a":"é"}', 'latin1'), 'application/json; charset=iso-8859-1')],
    ['a form', post('a=%C3%A9', FORM)],
  ])('%s is read', async (_, init) => {
    expect(await json(`${await serve()}/echo`, init)).toEqual({ ok: true, result: 'é' })
  })

  test.each([
    ['broken JSON', post('{"a":'), 'parse_error'],
    ['bytes that are not UTF-8', post(Buffer.from('{"a":"é"}', 'latin1')), 'parse_error'],
    ['null', post('null'), 'invalid_request'],
    ['deep nesting', post(`{"a":${'['.repeat(200)}${']'.repeat(200)}}`), 'invalid_request'],
    ['a large body', post({ a: 'x'.repeat(2 ** 23) }), 'payload_too_large'],
  ])('%s is a failure that onException sees', async (_, init, error) => {
    const onException = vi.fn((thrown) => Promise.reject(thrown))
    const response = await fetch(`${await serve({ onException })}/echo`, init)
    expect([response.status, await response.json()]).toEqual([200, { ok: false, error, details: expect.any(String) }])
    expect(onException).toHaveBeenCalledOnce()
  })

  test('limits can be raised', async () => {
    const url = await serve({ limits: { bodyBytes: 2 ** 22 } })
    expect((await json(`${url}/echo`, post({ a: 'x'.repeat(2 ** 21) }))).result).toHaveLength(2 ** 21)
  })

  test('auth comes before the body is read', async () => {
    const url = await serve({ authAdapter: () => Promise.reject('who?') })
    expect(await json(`${url}/echo`, post('{'))).toEqual({ ok: false, error: 'who?' })
  })

  test('a form from another site is refused only where GET is', async () => {
    const form = post('a=1', FORM, { origin: 'https://other.example' })
    expect(await json(`${await serve()}/echo`, form)).toEqual({ ok: true, result: '1' })
    expect(await json(`${await serve({ verbs: ['post'] })}/echo`, form)).toMatchObject({ error: 'forbidden' })
  })

  test("a host with no logger prints the handler's lines, and no params", async () => {
    const info = vi.spyOn(console, 'info').mockImplementation(() => {})
    onTestFinished(() => info.mockRestore())
    expect(await json(`${await serve()}/talk`)).toEqual({ ok: true })
    expect(info.mock.calls).toEqual([['from the handler']])
  })
})
