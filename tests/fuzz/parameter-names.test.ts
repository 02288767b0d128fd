import { readParameters } from '@methodbox/core'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { damaged, RUNS } from './text.fixture.js'

/** Names as they are written, and as they are meant. */
const NAMES = Object.entries({
  a: 'a',
  $: '$',
  _b1: '_b1',
  é: 'é',
  名前: '名前',
  '\\u0063': 'c',
  async: 'async',
  get: 'get',
  of: 'of',
})
const DEFAULTS = [
  '1',
  '")"',
  "',\\''",
  // biome-ignore lint/suspicious/noTemplateCurlyInString: it is source text
  '`${(1, `)`)}`',
  '/[),/]/g',
  '1 / 2',
  '(x, y) => x',
  '{ p: [1, 2] }',
  'function (z) {}',
  'class { #p }',
]

/** Each is an expression whose value is a function with the given parameter list. */
const FORMS = [
  (list) => `(${list}) => 0`,
  (list) => `async (${list}) => { await 0 }`,
  (list) => `function named(${list}) { return ")" }`,
  (list) => `async function* (${list}) { yield 0 }`,
  (list) => `({ m(${list}) { super.x } }).m`,
  (list) => `({ async *['(x)'](${list}) {} })['(x)']`,
  (list) => `({ 'a.b'(${list}) {} })['a.b']`,
  (list) => `({ async(${list}) {} }).async`,
  (list) => `({ function(${list}) {} }).function`,
  (list) => `(class { static #p; static m(${list}) { return this.#p } }).m`,
  (list) => `(class { static #m(${list}) {} static m = this.#m }).m`,
  (list) => `(class { static m = (${list}) => super.x }).m`,
  (list) => `(function () { return (${list}) => new.target })()`,
]

const gap = fc.constantFrom('', ' ', '\n', '/* x, y) */', '// (z = \n')
const parameter = fc.record({ name: fc.constantFrom(...NAMES), value: fc.option(fc.constantFrom(...DEFAULTS)), gap })
const signature = fc
  .tuple(
    fc.uniqueArray(parameter, { selector: ({ name }) => name[1], maxLength: 4 }),
    fc.constantFrom('', ',', ', ...rest'),
  )
  .map(([parameters, ending]) => ({
    text:
      parameters.map(({ name, value, gap }) => `${gap}${name[0]}${gap}${value ? ` = ${value} ` : ''}`).join() +
      (parameters.length > 0 ? ending : ''),
    expected: {
      parameters: parameters.map(({ name, value }) => ({ name: name[1], optional: value !== null })),
      hasRest: parameters.length > 0 && ending.includes('...'),
    },
  }))

const evaluate = (source) => new Function(`return (${source})`)()

test('the names that a function was written with are the names that are read', () => {
  const property = fc.property(signature, fc.constantFrom(...FORMS), ({ text, expected }, form) => {
    expect(readParameters(evaluate(form(text)))).toEqual(expected)
    expect(readParameters(evaluate(form(`{ ${text} }`))).keys).toEqual(expected)
  })
  fc.assert(property, RUNS)
})

test('any parameter list that the engine takes is read, and agrees with its `length`', () => {
  const list = damaged(
    signature.map(({ text }) => text),
    fc.constantFrom('', ...',=/*\n[]{}`"', '[p]', '{ q }', '...'),
  )
  const property = fc.property(list, (text) => {
    let fn
    try {
      // Compiled and never called.
      fn = new Function(text, '')
    } catch {
      fc.pre(false)
    }
    const { parameters } = readParameters(fn)
    expect([...parameters, { optional: true }].findIndex(({ optional }) => optional)).toBe(fn.length)
  })
  fc.assert(property, RUNS)
})
