import { once } from 'node:events'
import { defineApi } from '@methodbox/core'
import { jsonRpc } from '@methodbox/jsonrpc'
import { attachWebSocket } from '@methodbox/jsonrpc/node'
import { expect, onTestFinished, test } from 'vitest'
import { WebSocket } from 'ws'
import { listenInTest } from './hosts.fixture.js'

test('a socket has at most 256 calls in flight, and has room again when one ends', async () => {
  const finishers = []
  const rpc = jsonRpc(defineApi({ wait: () => new Promise((resolve) => finishers.push(resolve)), one: () => 1 }))
  const { url, server } = await listenInTest(rpc)
  attachWebSocket(server, rpc, { path: '/' })
  const socket = new WebSocket(url.replace('http', 'ws'))
  onTestFinished(() => socket.terminate())
  await once(socket, 'open')
  const send = (method, id) => socket.send(JSON.stringify({ jsonrpc: '2.0', id, method }))
  const next = async () => JSON.parse((await once(socket, 'message'))[0])

  for (let id = 1; id <= 257; id++) send('wait', id)
  expect(await next()).toMatchObject({ id: 257, error: { code: -32009, data: { code: 'unavailable' } } })
  expect(finishers).toHaveLength(256)
  finishers[0]('done')
  expect(await next()).toMatchObject({ id: 1, result: 'done' })
  send('one', 258)
  expect(await next()).toMatchObject({ id: 258, result: 1 })
})
