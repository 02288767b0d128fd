import { execFile } from 'node:child_process'
import { once } from 'node:events'
import { promisify } from 'node:util'
import { createClient, overWebSocket } from '@methodbox/client'
import { expect, onTestFinished, test, vi } from 'vitest'
import { WebSocket, WebSocketServer } from 'ws'
import { drain, plateau, request, startService, success, until } from '../streams/service.fixture.js'
import { connect, LINKS, otherServer } from './links.fixture.js'

/** Runs a module in a process of its own, which has to end by itself. */
async function run(source, ...flags) {
  const imports = "import { createClient, overWebSocket } from '@methodbox/client'; import ws from 'ws'"
  const args = [...flags, '--input-type=module', '--eval', `${imports}\n${source}`]
  return (await promisify(execFile)(process.execPath, args, { cwd: import.meta.dirname, timeout: 25_000 })).stdout
}

test('one socket opens at the first call and carries them all, answered in any order', async () => {
  const { client, sockets, gate } = await connect('overWebSocket')
  expect(sockets.size).toBe(0)
  const held = client.call('held')
  expect(await client.call('add', [1, 2])).toBe(3)
  gate.open()
  expect(await held).toBe('released')
  expect(sockets.size).toBe(1)
})

test('close() cancels what is in flight, and the next call connects with fresh headers', async () => {
  let authorization = 'ada'
  const { client, link, seen } = await connect('overWebSocket', { headers: () => ({ authorization }) })
  const [held, idle] = [client.tryCall('held'), drain(client.stream('idle'))]
  await until(() => expect(seen.started).toBe(2))
  authorization = 'grace'
  link.close()
  expect(await client.call('whoami')).toBe('grace')
  expect([(await held).error.code, (await idle).error.code]).toEqual(['cancelled', 'cancelled'])
  await until(() => expect(seen).toMatchObject({ aborted: 1, cleanedUp: 1 }))
})

test('close() while connecting sends nothing', async () => {
  const { client, link, seen } = await connect('overWebSocket')
  const held = client.tryCall('held')
  link.close()
  expect((await held).error.code).toBe('cancelled')
  await client.call('add', [1, 2])
  expect(seen.started).toBe(0)
})

test('a handshake that hangs is given up with the last call that waits for it', async () => {
  const upgrades = []
  const client = createClient(LINKS.overWebSocket(await otherServer((req) => upgrades.push(req.socket))))
  for (const count of [1, 2]) {
    const controller = new AbortController()
    const outcome = client.tryCall('a', {}, { signal: controller.signal })
    await until(() => expect(upgrades).toHaveLength(count))
    controller.abort()
    expect((await outcome).error.code).toBe('cancelled')
  }
  await until(() => expect(upgrades.map((socket) => socket.destroyed)).toEqual([true, true]))
})

test('only the message that is too big is blamed for the socket closing', async () => {
  const { client } = await connect('overWebSocket', {}, { rpc: { limits: { bodyBytes: 999 } } })
  const outcomes = await Promise.all([client.tryCall('held'), client.tryCall('echo', ['€'.repeat(400)])])
  expect(outcomes.map(({ error }) => error.code)).toEqual(['unavailable', 'payload_too_large'])
})

test('at shutdown a stream ends with unavailable, and a call in flight is answered', async () => {
  const { client, seen, gate, close } = await connect('overWebSocket')
  const [held, idle] = [client.call('held'), drain(client.stream('idle'))]
  await until(() => expect(seen.started).toBe(2))
  const closed = close()
  expect((await idle).error).toMatchObject({ code: 'unavailable', message: expect.stringContaining('shutting down') })
  gate.open()
  expect(await held).toBe('released')
  await closed
})

test('a reader that is holding a stream back tells the server that it is alive', async () => {
  const pong = vi.spyOn(WebSocket.prototype, 'pong')
  onTestFinished(() => pong.mockRestore())
  const { client, seen } = await connect('overWebSocket')
  const stream = client.stream('flood', [65_536])
  await stream.next()
  await plateau(() => seen.produced)
  await until(() => expect(pong).toHaveBeenCalledWith())
  await stream.return()
})

test("another server's noise, own requests and binary frames are taken in stride", async () => {
  const server = new WebSocketServer({ port: 0, host: '127.0.0.1' })
  await once(server, 'listening')
  server.on('connection', (socket) =>
    socket.on('message', (message) => {
      const { id } = JSON.parse(message)
      for (const noise of ['welcome', 'null', JSON.stringify(request(id, 'ask'))]) socket.send(noise)
      socket.send(Buffer.from(JSON.stringify([success(id, 'é')])))
    }),
  )
  const link = overWebSocket(new URL(`ws://127.0.0.1:${server.address().port}`), { WebSocket })
  expect(await createClient(link).call('a')).toBe('é')
  link.close()
  await promisify(server.close).call(server)
})

test('with no WebSocket at hand, the error names the option', async () => {
  vi.stubGlobal('WebSocket', undefined)
  onTestFinished(vi.unstubAllGlobals)
  const { url } = await startService()
  await expect(createClient(overWebSocket(url)).call('a')).rejects.toThrow('Pass the option WebSocket.')
})

test('a socket of ws keeps the process alive for a call, and no longer', async () => {
  const { url } = await startService()
  const output = await run(`
    const client = createClient(overWebSocket('${url}/rpc', { WebSocket: ws }))
    console.log(await client.call('add', [1, 2], { timeoutMs: 600000 }))
    for await (const item of client.stream('flood', [10])) break
    console.log(await client.call('add', [3, 4]))`)
  expect(output).toBe('3\n7\n')
})

test("Node's global WebSocket is used, with headers, and close() lets the process end", async () => {
  const { url } = await startService()
  const source = `
    const link = overWebSocket('${url}/rpc', { headers: { authorization: 'ada' } })
    console.log(await createClient(link).call('whoami'))
    for await (const item of createClient(link).stream('count', [2])) console.log(item)
    link.close()`
  expect(await run(source, ...('WebSocket' in globalThis ? [] : ['--experimental-websocket']))).toBe('ada\n1\n2\n')
})
