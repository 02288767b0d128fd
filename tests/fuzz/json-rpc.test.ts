import { defineApi } from '@methodbox/core'
import { jsonRpc } from '@methodbox/jsonrpc'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { damaged, JSON_PIECE, RUNS } from './text.fixture.js'

const rpc = jsonRpc(defineApi({ one: (_ignored = 0) => 1 }))

const mostly = (usual, ...others) => fc.oneof({ arbitrary: fc.constant(usual), weight: 4 }, fc.constantFrom(...others))
const number = fc.stringMatching(/^-?(0|[1-9]\d{0,24})(\.\d{1,3})?([eE][+-]?\d{1,3})?$/)
const space = fc.constantFrom('', ' ', '\r\n\t')

/** An object's text, with its members in any order. A member that is undefined is left out. */
const objectOf = (members, gap) =>
  fc.shuffledSubarray(members, { minLength: members.length }).map((shuffled) => {
    const present = shuffled.filter(([, value]) => value !== undefined)
    return `{${present.map(([key, value]) => `${gap}"${key}"${gap}:${gap}${value}${gap}`).join()}}`
  })

test('a numeric id comes back in its own digits, whatever stands around it', async () => {
  const decoy = fc.constantFrom(
    '[{"id":1.0}]',
    '["\\"id\\":2.0,"]',
    '["\\\\"]',
    '["}],{["]',
    '{"_ignored":[[],{"id":3}]}',
  )
  const entry = fc
    .tuple(number, mostly('id', '\\u0069d', '\\u0069\\u0064'), decoy, space)
    .chain(([id, key, params, gap]) =>
      objectOf(
        [
          ['jsonrpc', '"2.0"'],
          ['method', '"one"'],
          ['params', params],
          [key, id],
          ['other', '0'],
        ],
        gap,
      ).map((text) => ({ id, text })),
    )
  const property = fc.asyncProperty(fc.array(entry, { minLength: 1, maxLength: 3 }), space, async (entries, gap) => {
    const replies = entries.map(({ id }) => `{"jsonrpc":"2.0","id":${id},"result":1}`)
    expect(await rpc.handleText(gap + entries[0].text)).toBe(replies[0])
    expect(await rpc.handleText(`${gap}[${entries.map(({ text }) => text).join()}]`)).toBe(`[${replies.join()}]`)
  })
  await fc.assert(property, RUNS)
})

/** What the specification asks for one entry: its id, and whether it is refused, unknown or run. */
function expectedFor(entry) {
  const isObject = entry?.constructor === Object
  const hasId = isObject && 'id' in entry
  const isGoodId = hasId && (entry.id === null || ['string', 'number'].includes(typeof entry.id))
  const isRequest =
    isObject &&
    entry.jsonrpc === '2.0' &&
    typeof entry.method === 'string' &&
    (!('params' in entry) || entry.params instanceof Object) &&
    hasId === isGoodId
  if (!isRequest) return [[isGoodId ? entry.id : null, -32600]]
  return hasId ? [[entry.id, entry.method === 'one' ? 'run' : -32601]] : []
}

function expectedForText(text) {
  let message
  try {
    message = JSON.parse(text)
  } catch {
    return [null, -32700]
  }
  if (!Array.isArray(message)) return expectedFor(message)[0]
  if (message.length === 0) return [null, -32600]
  const replies = message.flatMap(expectedFor)
  return replies.length > 0 ? replies : undefined
}

const outcomeOf = ({ id, error }) => [id, !error || error.code === -32602 ? 'run' : error.code]

test('any message, whole or damaged, is answered as the specification says', async () => {
  const request = fc
    .record({
      jsonrpc: mostly('"2.0"', undefined, '2.0', '"1.0"', '["2.0"]'),
      method: mostly('"one"', undefined, '""', '"__proto__"', '"toString"', '["one"]', '1', 'null'),
      params: mostly(undefined, '[]', '{}', '[1,2]', '{"__proto__":1}', 'null', '"a"', '0'),
      id: fc.oneof(
        number,
        fc.string({ unit: 'binary' }).map(JSON.stringify),
        fc.constantFrom(undefined, 'null', 'true', '[]', '{}'),
      ),
    })
    .chain((members) => objectOf(Object.entries(members), ''))
  const entry = fc.oneof({ arbitrary: request, weight: 5 }, fc.json({ maxDepth: 1 }))
  const message = fc.oneof(
    entry,
    fc.array(entry, { maxLength: 4 }).map((entries) => `[${entries.join()}]`),
  )
  const property = fc.asyncProperty(fc.oneof(message, damaged(message, JSON_PIECE)), async (text) => {
    const reply = await rpc.handleText(text)
    const parsed = reply && JSON.parse(reply)
    expect(Array.isArray(parsed) ? parsed.map(outcomeOf) : parsed && outcomeOf(parsed)).toEqual(expectedForText(text))
  })
  await fc.assert(property, RUNS)
})
