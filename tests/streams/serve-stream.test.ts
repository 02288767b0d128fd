import { once } from 'node:events'
import { connect, createServer } from 'node:net'
import { PassThrough } from 'node:stream'
import { text } from 'node:stream/consumers'
import { jsonRpc } from '@methodbox/jsonrpc'
import { serveStream } from '@methodbox/jsonrpc/node'
import { describe, expect, test } from 'vitest'
import { createModel } from './model.fixture.js'
import { cancelRequest, failure, plateau, progress, request, success, until } from './service.fixture.js'

const FRAMINGS = {
  newline: {
    wrap: (body) => `${body}\n`,
    split: (all) => all.split('\n').slice(0, -1),
  },
  'content-length': {
    wrap: (body) => `Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`,
    split: (all) =>
      Array.from(all.matchAll(/Content-Length: (\d+)\r\n\r\n(.*?)(?=Content-Length:|$)/g), ([, length, body]) => {
        expect(Buffer.byteLength(body)).toBe(Number(length))
        return body
      }),
  },
}

function start(framing, { limits, headers } = {}) {
  const model = createModel()
  const [input, output] = [new PassThrough(), new PassThrough()]
  const served = serveStream(jsonRpc(model.api, { limits }), input, output, { framing, headers })
  const { wrap, split } = FRAMINGS[framing ?? 'content-length']
  const frame = (...values) => values.map((value) => wrap(JSON.stringify(value))).join('')
  const send = (...values) => input.write(frame(...values))
  /** All that is written until the server ends its output. */
  const replies = async () => split(await text(output)).map((body) => JSON.parse(body))
  return { ...model, ...served, input, output, wrap, frame, send, replies }
}

const add = (id) => request(id, 'add', [1, 2])

describe.each(Object.keys(FRAMINGS))('%s', (framing) => {
  test.each([1, 7, 10_000])('messages are found in chunks of %i bytes', async (size) => {
    const { input, frame, replies } = start(framing)
    const bytes = Buffer.from(frame(request(1, 'echo', ['é😀\n']), request(undefined, 'nothing'), [add(2)]))
    for (let at = 0; at < bytes.length; at += size) input.write(bytes.subarray(at, at + size))
    input.end()
    expect(await replies()).toEqual([success(1, 'é😀\n'), [success(2, 3)]])
  })

  test('the option headers feeds auth', async () => {
    const { input, frame, replies } = start(framing, { headers: { authorization: 'ada' } })
    input.end(frame(request(1, 'whoami')))
    expect(await replies()).toEqual([success(1, 'ada')])
  })

  test('a malformed or oversized message gets an error, and the next is served', async () => {
    const { input, wrap, frame, replies } = start(framing, { limits: { bodyBytes: 100 } })
    input.end(wrap('{oops') + frame(request(1, 'echo', ['x'.repeat(100)]), add(2)))
    expect(await replies()).toMatchObject([
      failure(null, 'parse_error'),
      failure(null, 'payload_too_large'),
      success(2, 3),
    ])
  })

  test('when the input ends, calls and streams in flight are still answered', async () => {
    const { input, frame, replies, gate, closed } = start(framing)
    await once(input.end(frame(request(1, 'held'), request(2, 'count', [2]))), 'end')
    gate.open()
    const all = await replies()
    expect(all).toContainEqual(success(1, 'released'))
    expect(all.filter(({ id }) => id !== 1)).toEqual([progress(2, 1), progress(2, 2), success(2, null)])
    await closed
  })

  test('close() ends streams with unavailable, and lets calls finish', async () => {
    const { send, close, replies, seen, gate } = start(framing)
    send(request(1, 'held'), request(2, 'idle'))
    await until(() => expect(seen.started).toBe(2))
    const closed = close()
    await until(() => expect(seen.cleanedUp).toBe(1))
    gate.open()
    expect(await replies()).toMatchObject([progress(2, 'first'), failure(2, 'unavailable'), success(1, 'released')])
    await closed
  })

  test('an output that is not read holds the generator back, and a cancel still gets through', async () => {
    const { send, seen } = start(framing)
    send(request(1, 'flood', [1000]))
    expect(await plateau(() => seen.produced)).toBeLessThan(500)
    send(cancelRequest(1))
    await until(() => expect(seen.cleanedUp).toBe(1))
  })

  test.each(['input', 'output'])('a broken %s cancels all that is running', async (side) => {
    const served = start(framing)
    served.send(request(1, 'held'), request(2, 'idle'))
    await until(() => expect(served.seen.started).toBe(2))
    served[side].destroy(new Error('broken pipe'))
    await served.closed
    await until(() => expect(served.seen).toMatchObject({ aborted: 1, cleanedUp: 1 }))
  })
})

test('an endless stream is ended a little after the input is', async () => {
  const { input, frame, replies } = start('newline')
  input.end(frame(request(1, 'idle')))
  expect(await replies()).toMatchObject([progress(1, 'first'), failure(1, 'unavailable')])
})

test('lines may have a byte-order mark, CRLF, blank lines between them and no last newline', async () => {
  const { input, replies } = start('newline')
  input.end(`\uFEFF${JSON.stringify(add(1))}\r\n\r\n  \n${JSON.stringify(add(2))}`)
  expect(await replies()).toEqual([success(1, 3), success(2, 3)])
})

test('headers may be in any case, with others among them', async () => {
  const { input, replies } = start(undefined)
  const body = JSON.stringify(add(1))
  input.end(`content-length:${body.length}\nContent-Type: application/vscode-jsonrpc; charset=utf-8\n\n${body}`)
  expect(await replies()).toEqual([success(1, 3)])
})

test.each([
  ['has no header', `${JSON.stringify(add(1))}\n`],
  ['has no length', 'Content-Length: many\r\n\r\n{}'],
  ['is longer than its length', 'Content-Length: 2\r\n\r\n{"a":1}'],
])('a message that %s is a parse_error, and the next is found', async (_, broken) => {
  const { input, frame, replies } = start('content-length')
  input.end(broken + frame(add(2)))
  expect(await replies()).toMatchObject([failure(null, 'parse_error'), success(2, 3)])
})

test('input that ends inside a message is a parse_error', async () => {
  const { input, replies } = start('content-length')
  input.end('Content-Length: 50\r\n\r\n{')
  expect(await replies()).toMatchObject([failure(null, 'parse_error')])
})

test('an unknown framing is refused', () => {
  expect(() => start('lines')).toThrow("'content-length' or 'newline'")
})

test('a TCP socket can be both input and output', async () => {
  const rpc = jsonRpc(createModel().api)
  const server = createServer({ allowHalfOpen: true }, (socket) =>
    serveStream(rpc, socket, socket, { framing: 'newline' }),
  )
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const socket = connect(server.address().port, '127.0.0.1').end(JSON.stringify(request(1, 'count', [1])))
  expect(FRAMINGS.newline.split(await text(socket)).map((line) => JSON.parse(line))).toEqual([
    progress(1, 1),
    success(1, null),
  ])
  await once(server.close(), 'close')
})
