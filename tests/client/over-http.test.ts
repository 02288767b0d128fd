import { createClient, overHttp } from '@methodbox/client'
import { toFetch } from '@methodbox/http'
import { expect, test } from 'vitest'
import { createModel } from '../streams/model.fixture.js'
import { drain, until } from '../streams/service.fixture.js'

const answering = (respond) => createClient(overHttp('/api', { fetch: async (...args) => respond(...args) }))

/** A client whose server sends this event stream, one byte at a time. */
function streaming(text) {
  const body = ReadableStream.from(Array.from(Buffer.from(text), (byte) => Uint8Array.of(byte)))
  return answering(() => new Response(body, { headers: { 'content-type': 'Text/Event-Stream; charset=utf-8' } }))
}

test.each([
  ['/api', '/api/a.b'],
  ['', '/a.b'],
  ['https://example.com/api/', 'https://example.com/api/a.b'],
  [new URL('https://example.com'), 'https://example.com/a.b'],
  ['https://example.com/api/?key=1', 'https://example.com/api/a.b?key=1'],
])('the method is added to the path of %j', async (base, url) => {
  const client = createClient(overHttp(base, { fetch: async (asked) => Response.json(asked) }))
  expect(await client.call('a.b')).toBe(url)
})

test('a headers function is asked for each request', async () => {
  let count = 0
  const fetch = async (_, { headers }) => Response.json(headers)
  const client = createClient(overHttp('/api', { fetch, headers: () => ({ 'X-Count': `${++count}` }) }))
  await client.call('a')
  expect(await client.call('a')).toEqual({ 'content-type': 'application/json', 'x-count': '2' })
})

test('a fetch that ignores the signal still has its stream ended', async () => {
  const { api, seen } = createModel()
  const handler = toFetch(api)
  const fetch = (url, init) => handler(new Request(url, { ...init, signal: null }))
  for await (const _ of createClient(overHttp('http://service', { fetch })).stream('idle')) break
  await until(() => expect(seen.cleanedUp).toBe(1))
})

test.each([
  ['an empty 200', 200, ''],
  ['a result cut short', 200, '{"a":'],
  ["a gateway's own JSON", 403, '{"code":"Denied","message":"No key"}'],
  ['a very long page', 500, 'x'.repeat(10_000)],
])('%s is unavailable', async (_, status, body) => {
  const { error } = await answering(() => new Response(body, { status })).tryCall('a')
  expect(error).toMatchObject({ code: 'unavailable', message: expect.stringContaining(body.slice(0, 200)) })
  expect(error.message.length).toBeLessThan(300)
})

test('a result or an item that is not UTF-8 is refused, not garbled', async () => {
  const refused = { error: { code: 'unavailable', message: expect.stringContaining('utf-8') } }
  expect(await answering(() => new Response(Buffer.from('"café"', 'latin1'))).tryCall('a')).toMatchObject(refused)
  expect(await drain(streaming(Buffer.from('data: "café"\n\n', 'latin1')).stream('a'))).toMatchObject(refused)
})

test('events are read in every spelling, wherever the chunks are cut', async () => {
  const text =
    '\uFEFFdata:"é😀"\r\n\r\n: comment\n\nid: 1\nevent: message\ndata: [1,\ndata: 2]\n\nevent: other\ndata: ?\n\n'
  expect(await drain(streaming(`${text}event:end\r\n\r\n`).stream('a'))).toEqual({ items: ['é😀', [1, 2]] })
})

test.each([
  ['no end event', ''],
  ['half an item', 'data: 12'],
  ['half an end event', 'event: end\n'],
  ['an item that is not JSON', 'data: <p>\n\nevent: end\n\n'],
  ['an error that is no problem', 'event: error\ndata: oops\n\n'],
])('a stream with %s is unavailable', async (_, rest) => {
  const outcome = await drain(streaming(`data: 1\n\n${rest}`).stream('a'))
  expect(outcome).toMatchObject({ items: [1], error: { code: 'unavailable' } })
})
