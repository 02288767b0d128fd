import { RequestReader } from '@methodbox/http'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { damaged, JSON_PIECE, RUNS } from './text.fixture.js'

const reader = new RequestReader()

function messageOf(parse) {
  try {
    parse()
    return undefined
  } catch (error) {
    return error.message
  }
}

/** Whether some ending would make JSON of the text. V8 then finds no fault before the end. */
function mayGoOn(text) {
  const message = messageOf(() => JSON.parse(text))
  return !message || /^Unexpected end/.test(message) || Number(/at position (\d+)/.exec(message)?.[1]) >= text.length
}

test("a syntax error's position is in the token where JSON.parse gives up, with its line and column", () => {
  const json = fc
    .tuple(fc.jsonValue({ maxDepth: 3 }), fc.nat(1))
    .map(([value, indent]) => JSON.stringify(value, null, indent))
  const property = fc.property(damaged(json, JSON_PIECE), (text) => {
    const message = messageOf(() => reader.readMessage(text))
    if (!messageOf(() => JSON.parse(text))) return void expect(message).toBeUndefined()
    const [position, line, column] = /position (\d+) \(line (\d+), column (\d+)\)/.exec(message).slice(1).map(Number)
    let fault = 0
    while (fault < text.length && mayGoOn(text.slice(0, fault + 1))) fault++
    // It may point at the start of an unfinished word, exponent or escape.
    expect(position).toBeLessThanOrEqual(fault)
    expect(text.slice(position, fault)).toMatch(/^(|-|\.|[eE][+-]?|[tfn][a-z]{0,3}|\\(u[\da-fA-F]{0,3})?)$/)
    const lines = text.slice(0, position).split('\n')
    expect([line, column]).toEqual([lines.length, lines.at(-1).length + 1])
  })
  fc.assert(property, RUNS)
})

test('a megabyte of open brackets or escapes has a position too', () => {
  for (const text of ['['.repeat(1_000_000), `"${'\\n'.repeat(499_999)}a`]) {
    expect(() => reader.readMessage(text)).toThrow('unexpected end at position 1000000')
  }
})
