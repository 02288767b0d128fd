import { Base64Bytes, IsoDate, JsonString } from '@methodbox/codec'
import { defineApi, defineError, method, Type } from '@methodbox/core'
import { openApi } from '@methodbox/http'
import { openRpc } from '@methodbox/jsonrpc'
import * as V from '@methodbox/value'
import fc from 'fast-check'
import { describe, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { model, smallJson, spoiled, unruly } from '../values/generated.fixture.js'
import { barred } from './barred.fixture.js'

const seed = Number(process.env.SEED ?? 20_261_221)
const holds = (numRuns, ...property) => fc.assert(fc.property(...property), { seed, numRuns, endOnFailure: true })

/** Only a refusal of the value is a fair way to fail. */
function attempt(work) {
  try {
    work()
  } catch (error) {
    if (!(error instanceof V.ValidationError)) throw error
  }
}

function needsNoMoreCode(schema, use, values) {
  const [inspection, compiled] = [V.inspect(schema), V.compile(schema)]
  expect(inspection.precompile(use)).toBe(true)
  barred(() => {
    for (const value of values) {
      if (use === 'output') attempt(() => inspection.stringifyEncoded(compiled.encode(value)))
      else for (const given of [value, inspection.convertForm(value)]) attempt(() => compiled.parse(given))
    }
  })
}

describe.each(['input', 'output'])('a schema that is precompiled for %s needs no more code', (use) => {
  const values = fc.array(smallJson, { minLength: 12, maxLength: 12 })

  test('for values that fit it, or nearly do', () => {
    const sample = model.chain(({ schema, decoded, wire }) =>
      decoded.map((value) => ({ schema, value: use === 'input' ? wire(value) : value, wire: wire(value) })),
    )
    holds(80, sample, values, ({ schema, value, wire }, junk) => {
      needsNoMoreCode(schema, use, [value, ...junk.map((replacement, nth) => spoiled(wire, nth % 6, replacement))])
    })
  })

  test('for any value, whatever keywords it has', () => {
    holds(120, unruly, values, (schema, junk) => needsNoMoreCode(JSON.parse(JSON.stringify(schema)), use, junk))
  })
})

describe('a model with precompile', () => {
  const Undeclared = defineError('undeclared', { data: Type.Object({ at: IsoDate }) })
  const pets = () =>
    Type.Union([
      Type.Object({ kind: Type.Literal('cat'), lives: Type.Integer({ default: 9, maximum: 9 }) }),
      Type.Object({ kind: Type.Literal('dog'), born: IsoDate }),
    ])
  const methods = () => ({
    pet: method({ params: { pet: pets() }, result: pets(), handler: ({ pet }) => pet }),
    sum: method({ args: [{ schema: Type.Integer({ minimum: 3 }) }, { schema: Base64Bytes }], handler: (a, _b) => a }),
    inner: method({ params: { text: JsonString(Type.Object({ n: Type.Number() })) }, handler: ({ text }) => text.n }),
    zod: method({ params: z.object({ at: z.date(), n: z.number() }), handler: ({ at, n }) => at.getTime() + n }),
    file: () => new File(['hi'], 'hi.txt'),
    fail: () => Promise.reject(new Undeclared({ at: new Date(0) })),
  })
  const at = '1970-01-01T00:00:00.000Z'

  test('answers, refuses and documents with no code generated later', async () => {
    const onError = vi.fn()
    const api = defineApi(methods(), { precompile: true, onError })
    const outcome = (...call) =>
      api.call(...call).catch(({ code, issues, data }) => [code, issues?.[0].keyword ?? data])
    await barred(async () => {
      expect(await outcome('pet', { pet: { kind: 'cat' } })).toEqual({ kind: 'cat', lives: 9 })
      expect(await outcome('pet', { pet: { kind: 'dog', born: at } })).toEqual({ kind: 'dog', born: at })
      expect(await outcome('pet', { pet: { kind: 'cat', lives: 10 } })).toEqual(['invalid_arg', 'maximum'])
      expect(await outcome('sum', { a: '4', _b: 'aGk=' }, { fromText: true })).toBe(4)
      expect(await outcome('sum', [2, 'aGk='])).toEqual(['invalid_arg', 'minimum'])
      expect(await outcome('inner', { text: '{"n":5}' })).toBe(5)
      expect(await outcome('zod', { at, n: '1' }, { fromText: true })).toBe(1)
      expect(await outcome('zod', { at: 'soon', n: 1 })).toEqual(['invalid_arg', 'format'])
      expect(await outcome('file')).toMatchObject({ name: 'hi.txt', data: 'aGk=' })
      expect(await outcome('fail')).toEqual(['undeclared', { at }])
    })
    expect(onError).not.toHaveBeenCalled()
    const usual = defineApi(methods())
    expect(barred(() => [openApi(api), openRpc(api)])).toEqual([openApi(usual), openRpc(usual)])
  })

  test('says what to do if it is made too late', async () => {
    const [warn, onError] = [vi.fn(), vi.fn()]
    const logger = { warn, trace() {}, info() {}, error() {} }
    const late = { pet: method({ params: { pet: pets() }, handler: () => 1 }), plain: () => 2 }
    await barred(async () => {
      const api = defineApi(late, { precompile: true, logger, onError })
      expect(await api.call('plain')).toBe(2)
      await expect(api.call('pet', { pet: { kind: 'cat' } })).rejects.toMatchObject({ code: 'internal_error' })
    })
    expect(warn.mock.calls).toEqual([[expect.anything(), expect.stringContaining('at the top level of a module')]])
    expect(onError.mock.calls[0][0].message).toContain('at the top level of a module')
  })
})
