import { defineApi, method, Nullable, Type } from '@methodbox/core'
import { httpRoutes, mount, toFetch } from '@methodbox/http'
import { jsonRpc } from '@methodbox/jsonrpc'
import fc from 'fast-check'
import { afterEach, expect, test } from 'vitest'
import { damaged, JSON_PIECE, RUNS, soup } from './text.fixture.js'

const Params = Type.Partial(
  Type.Object({
    a: Type.Array(Type.Union([Type.Integer(), Type.Object({ b: Type.Boolean() })])),
    b: Type.Record(Type.String(), Nullable(Type.Number())),
    c: Type.Tuple([Type.String(), Type.Array(Type.Number())]),
    d: Type.Recursive((Tree) => Type.Union([Type.Number(), Type.Array(Tree)])),
  }),
)
const api = defineApi({
  typed: method({ params: Params, readonly: true, handler: (params) => params }),
  loose: method({
    args: [
      { name: 'a', optional: true },
      { name: 'b', optional: true, parse: Number },
    ],
    readonly: true,
    handler: (a, b) => [a, b],
  }),
})
const handler = toFetch(mount({ '/': httpRoutes(api, { forms: true }), '/rpc': jsonRpc(api) }))

/** Sends a request, and holds the response to being JSON that blames the caller, if anyone. */
async function statusOf(target, init) {
  const response = await handler(new Request(`http://localhost${target}`, init))
  const text = await response.text()
  expect(response.status, text).toBeLessThan(500)
  expect(text).not.toContain('internal_error')
  if (response.status !== 204) JSON.parse(text)
  return response.status
}

/** Also asserts that the input has reached each of the given outcomes. */
async function fuzz(input, send, expected) {
  const seen = new Set()
  await fc.assert(
    fc.asyncProperty(input, async (value) => void seen.add(await send(value))),
    // A whole request costs more than a parser's run.
    { ...RUNS, numRuns: Math.ceil(RUNS.numRuns / 3) },
  )
  expect([...seen].sort()).toEqual(expected)
}

const prototypeKeys = () => [Object, Array, String, Function].map(({ prototype }) => Reflect.ownKeys(prototype))
const before = prototypeKeys()
afterEach(() => expect(prototypeKeys()).toEqual(before))

const name = fc.constantFrom('/typed', '/loose')
const post = (type, body, headers = {}) => ({ method: 'POST', headers: { 'content-type': type, ...headers }, body })

test('no query or form is a 500', async () => {
  const brackets = fc.array(
    fc.constantFrom('[]', '[0]', '[1]', '[b]', '[999999999]', '[__proto__]', '[length]', '[toString]', '[', ']'),
    { maxLength: 3 },
  )
  const value = fc.oneof(
    fc.constantFrom('', '1', 'true', 'null', '1e999'),
    soup('%', '%00', '%ff', '%C3', '%A9', '+', '=', '-', '1', '.'),
  )
  const pair = fc
    .tuple(fc.constantFrom(...'aabbcd', '__proto__', ''), brackets, value)
    .map(([key, keys, text]) => `${key}${keys.join('')}=${text}`)
  const charset = fc.constantFrom(undefined, undefined, 'utf-8', 'latin1', 'shift_jis', 'ascii')
  const send = ([target, pairs, charset]) =>
    charset
      ? statusOf(target, post(`application/x-www-form-urlencoded; charset=${charset}`, pairs.join('&')))
      : statusOf(`${target}?${pairs.join('&')}`)
  await fuzz(fc.tuple(name, fc.array(pair, { maxLength: 3 }), charset), send, [200, 400])
})

test('no content type, content encoding or bytes are a 500', async () => {
  const type = fc.constantFrom(
    'application/json',
    'a/b+json;charset=',
    'application/x-www-form-urlencoded;charset=',
    '',
  )
  const rest = fc.oneof(
    fc.constantFrom('', 'utf-16', 'utf-32', 'gbk', 'iso-2022-jp', 'replacement', 'x-user-defined', 'constructor'),
    soup(';', ',', '"', '\\', ' ', '=', 'charset=', 'utf', '-8', '16', '\xff'),
  )
  const coding = fc.constantFrom('', '', '', '', 'gzip', 'deflate', 'br', 'gzip,br', '__proto__')
  const body = fc.oneof(
    fc.constant('{}'),
    fc.uint8Array({ maxLength: 8 }),
    soup('\0', '\xff', '\xfe', '{', '}', 'a=%41').map((text) => Buffer.from(text, 'latin1')),
  )
  const send = ([target, type, rest, coding, body]) =>
    statusOf(target, post(type + rest, body, { 'content-encoding': coding }))
  await fuzz(fc.tuple(fc.constantFrom('/loose', '/rpc'), type, rest, coding, body), send, [200, 400, 415])
})

test('no JSON, whole or damaged, is a 500', async () => {
  const key = fc.constantFrom(...'abcd', '__proto__', 'toString', 'length')
  const json = fc.oneof(fc.json({ maxDepth: 3 }), fc.dictionary(key, fc.jsonValue({ maxDepth: 3 })).map(JSON.stringify))
  const send = ([target, text]) => statusOf(target, post('application/json', text))
  await fuzz(fc.tuple(name, fc.oneof(json, damaged(json, JSON_PIECE))), send, [200, 400])
})

test('no Accept-Language is a 500', async () => {
  const header = soup('fr', 'zh', 'Hant', '__proto__', 'constructor', '*', ...'-_,;. =', ';q=', '0', '1', '\xe9')
  await fuzz(header, (text) => statusOf('/typed?a=x', { headers: { 'accept-language': text } }), [400])
})
