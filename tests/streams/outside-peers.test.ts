import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { Client, RequestManager, WebSocketTransport } from '@open-rpc/client-js'
import { expect, onTestFinished, test } from 'vitest'
import { CancellationTokenSource, createMessageConnection, ProgressType } from 'vscode-jsonrpc/node.js'
import { progress, startService, until } from './service.fixture.js'

test("vscode-jsonrpc calls, reads progress and cancels over a child process's stdio", async () => {
  const main = join(import.meta.dirname, 'stdio-server.fixture.mjs')
  const child = spawn(process.execPath, [main], { stdio: ['pipe', 'pipe', 'inherit'] })
  onTestFinished(() => void child.kill())
  const connection = createMessageConnection(child.stdout, child.stdin)
  connection.listen()

  // It numbers its requests from 0.
  const items = []
  connection.onProgress(new ProgressType(), 0, (item) => items.push(item))
  const source = new CancellationTokenSource()
  const watch = connection.sendRequest('watch', { items: ['é', '😀'] }, source.token).catch((error) => error)
  const wait = connection.sendRequest('wait', source.token).catch((error) => error)
  expect(await connection.sendRequest('greet', 'Zoë')).toBe('hello Zoë')
  await until(() => expect(items).toEqual(['é', '😀']))

  source.cancel()
  expect([(await watch).code, (await wait).code]).toEqual([-32800, -32800])
  await until(async () => expect(await connection.sendRequest('cleanedUp')).toBe(2))
  await expect(connection.sendRequest('greet', {})).rejects.toMatchObject({
    code: -32602,
    data: { code: 'missing_arg' },
  })

  child.stdin.end()
  expect(await once(child, 'exit')).toEqual([0, null])
  connection.dispose()
})

test('@open-rpc/client-js calls, batches and reads a stream over a WebSocket', async () => {
  const { url } = await startService({ rpc: { describe: 'public' } })
  const client = new Client(new RequestManager([new WebSocketTransport(`${url.replace('http', 'ws')}/rpc`)]))
  onTestFinished(() => client.close())
  const call = (method, params) => client.request({ method, params })

  expect(await call('add', { a: 1, b: 2 })).toBe(3)
  await expect(call('book', ['1A'])).rejects.toMatchObject({ code: 4009, data: { data: { seat: '1A' } } })
  expect((await call('rpc.discover', [])).methods.map(({ name }) => name)).toContain('add')

  client.startBatch()
  const batch = [call('add', [1, 1]), call('add', [2, 2])]
  client.stopBatch()
  expect(await Promise.all(batch)).toEqual([2, 4])

  const notifications = []
  client.onNotification((notification) => notifications.push(notification))
  await call('count', [2])
  expect(notifications).toEqual([1, 2].map((n) => progress(expect.anything(), n)))
})
