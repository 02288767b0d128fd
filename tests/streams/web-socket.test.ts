import { describe, expect, test } from 'vitest'
import { openSocket } from './peer.fixture.js'
import { cancelRequest, failure, plateau, progress, request, startService, success, until } from './service.fixture.js'

async function connect(serviceOptions = {}, socketOptions = {}) {
  const service = await startService(serviceOptions)
  return { ...service, ...(await openSocket(service.url, socketOptions)) }
}

test("the upgrade's headers feed auth", async () => {
  const { url, ask } = await connect({}, { headers: { Authorization: 'ada' } })
  expect(await ask(request(1, 'whoami'))).toEqual(success(1, 'ada'))
  expect(await (await openSocket(url)).ask(request(1, 'secrets'))).toMatchObject(failure(1, 'unauthorized'))
})

test('items are $/progress notifications, before a null result', async () => {
  const { ask, next } = await connect()
  const messages = [await ask(request('a', 'count', [2])), await next(), await next()]
  expect(messages).toEqual([progress('a', 1), progress('a', 2), success('a', null)])
})

test('$/cancelRequest ends a call or a stream, but not one of the same id on another socket', async () => {
  const { url, ask, send, seen } = await connect()
  const other = await openSocket(url)
  await other.ask(request(1, 'idle'))
  await ask(request(1, 'idle'))
  send(request(2, 'held'))
  send(cancelRequest(99))
  expect(await ask(cancelRequest(1))).toMatchObject({ id: 1, error: { code: -32800 } })
  expect(await ask(cancelRequest(2))).toMatchObject(failure(2, 'cancelled'))
  expect(await other.ask(request(3, 'add', [1, 2]))).toEqual(success(3, 3))
  expect(seen).toMatchObject({ aborted: 1, cleanedUp: 1 })
})

test.each([
  ['{"jsonrpc":', 'parse_error'],
  ['', 'parse_error'],
  [Buffer.from([0x22, 0xc3, 0x22]), 'parse_error'],
  ['null', 'invalid_request'],
  ['[]', 'invalid_request'],
  ['{"method":7}', 'invalid_request'],
])('the malformed message %j gets %s, and leaves the socket open', async (message, code) => {
  const { socket, next, ask } = await connect()
  socket.send(message)
  expect(await next()).toMatchObject(failure(null, code))
  expect(await ask(request(1, 'add', [1, 2]))).toEqual(success(1, 3))
})

test('disconnecting aborts calls and ends generators', async () => {
  const { socket, send, ask, seen } = await connect()
  send(request(1, 'held'))
  await ask(request(2, 'idle'))
  socket.terminate()
  await until(() => expect(seen).toMatchObject({ aborted: 1, cleanedUp: 1 }))
})

test('a peer that stops reading holds the generator back, and can still cancel', async () => {
  const { socket, send, seen } = await connect()
  socket.pause()
  send(request(1, 'flood', [65_536]))
  expect(await plateau(() => seen.produced)).toBeLessThan(1000)
  send(cancelRequest(1))
  await until(() => expect(seen.cleanedUp).toBe(1))
})

describe('limits', () => {
  test('a message may be 1 MiB, and one byte more closes the socket with 1009', async () => {
    const { socket, next, closed } = await connect()
    socket.send(JSON.stringify(request(1, 'add', [1, 2])).padEnd(2 ** 20))
    expect(await next()).toEqual(success(1, 3))
    socket.send(' '.repeat(2 ** 20 + 1))
    expect(await closed).toBe(1009)
  })

  test('depth and batchSize apply', async () => {
    const { ask, seen } = await connect({ rpc: { limits: { depth: 2, batchSize: 2 } } })
    expect(await ask(request(1, 'echo', [[[1]]]))).toMatchObject(failure(1, 'invalid_request'))
    expect(await ask([1, 2, 3].map((id) => request(id, 'held')))).toMatchObject(failure(null, 'invalid_request'))
    expect(seen.started).toBe(0)
  })

  test('the 257th call in flight is unavailable, streams and notifications counted, until one ends', async () => {
    const { send, ask, seen } = await connect()
    await ask(request('stream', 'idle'))
    for (let count = 0; count < 255; count++) send(request(undefined, 'held'))
    expect(await ask(request(1, 'add', [1, 2]))).toMatchObject(failure(1, 'unavailable'))
    expect(seen.started).toBe(256)
    await ask(cancelRequest('stream'))
    expect(await ask(request(2, 'add', [1, 2]))).toEqual(success(2, 3))
  })

  test('a peer that asks and never reads stops being read, and loses no reply', async () => {
    const { socket, send, next, sockets } = await connect()
    socket.pause()
    for (let id = 0; id < 100; id++) send(request(id, 'echo', ['x'.repeat(500_000)]))
    const [serverSide] = sockets
    expect(await plateau(() => serverSide.bytesRead)).toBeLessThan(50_000_000)
    socket.resume()
    for (let id = 0; id < 100; id++) expect((await next()).id).toBe(id)
  })
})

describe('shutdown', () => {
  test('ends streams, refuses new calls, answers those in flight, and closes with 1001', async () => {
    const { send, ask, next, closed, close, seen, gate } = await connect()
    send(request(1, 'held'))
    await ask(request(2, 'idle'))
    const done = close()
    expect(await next()).toMatchObject(failure(2, 'unavailable'))
    expect(await ask(request(3, 'add', [1, 2]))).toMatchObject(failure(3, 'unavailable'))
    gate.open()
    expect(await next()).toEqual(success(1, 'released'))
    expect(await closed).toBe(1001)
    await done
    expect(seen).toMatchObject({ aborted: 0, cleanedUp: 1 })
  })

  test('is not held up by a peer that has stopped reading', async () => {
    const { socket, send, seen, attached } = await connect()
    socket.pause()
    send(request(1, 'flood', [65_536]))
    await plateau(() => seen.produced)
    await attached.close()
    expect(seen.cleanedUp).toBe(1)
  })
})
