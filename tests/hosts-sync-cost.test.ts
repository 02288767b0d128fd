import { AsyncLocalStorage, createHook } from 'node:async_hooks'
import { once } from 'node:events'
import { connect } from 'node:net'
import { defineApi, method, Type } from '@methodbox/core'
import { httpRoutes, mount } from '@methodbox/http'
import { toNode } from '@methodbox/http/node'
import { jsonRpc } from '@methodbox/jsonrpc'
import { expect, onTestFinished, test, vi } from 'vitest'
import { listenInTest } from './hosts.fixture.js'

const api = defineApi(
  {
    add: method({
      params: Type.Object({ a: Type.Number(), b: Type.Number() }),
      result: Type.Number(),
      readonly: true,
      handler: ({ a, b }) => a + b,
    }),
    async costly() {
      await new Promise((resolve) => setTimeout(resolve, 1, [this.signal, this.requestId]))
      return 3
    },
  },
  { auth: () => ({ user: 'Ada' }) },
)

/** What the server makes from a request's arrival to the end of its response. */
async function madeFor(head, body = '') {
  const made = new Set()
  const inRequest = new AsyncLocalStorage()
  let isCounting = false
  const note = (what) => isCounting && made.add(what)
  const hook = createHook({ init: (_id, type) => inRequest.getStore() && /PROMISE|Timeout/.test(type) && note(type) })
  const uuid = vi.spyOn(crypto, 'randomUUID').mockImplementation(() => note('id') && 'id')
  vi.stubGlobal(
    'AbortController',
    class extends AbortController {
      counted = note('AbortController')
    },
  )
  onTestFinished(() => {
    hook.disable()
    uuid.mockRestore()
    vi.unstubAllGlobals()
  })
  const listener = toNode(mount({ '/api': httpRoutes(api), '/rpc': jsonRpc(api) }))
  const { server } = await listenInTest((req, res) => {
    // The body's events come from the parser, outside the request's context.
    const emit = req.emit.bind(req)
    req.emit = (...event) => inRequest.run(true, emit, ...event)
    isCounting = true
    inRequest.run(true, listener, req, res)
  })
  // Or Node would set a timer of its own after the response.
  server.keepAliveTimeout = 0
  hook.enable()
  const socket = connect(server.address().port, '127.0.0.1')
  socket.write(
    `${head} HTTP/1.1\r\nhost: a\r\ncontent-type: application/json\r\ncontent-length: ${body.length}\r\n\r\n${body}`,
  )
  // Node's cached Date header has a timer too.
  server.prependListener('request', (_req, res) => (res.sendDate = false))
  const [reply] = await once(socket, 'data')
  await new Promise(setImmediate)
  socket.destroy()
  expect(String(reply)).toMatch(/^HTTP\/1.1 200.*3}?$/s)
  return [...made].sort()
}

test.each([
  ['POST /api/add', '{"a":1,"b":2}'],
  ['GET /api/add?a=1&b=2', ''],
  ['POST /rpc', '{"jsonrpc":"2.0","id":1,"method":"add","params":[1,2]}'],
])('a sync call by %s makes no promise, timer, AbortController or id', async (head, body) => {
  expect(await madeFor(head, body)).toEqual([])
})

test('a call that does need them is seen to make them', async () => {
  expect(await madeFor('POST /api/costly')).toEqual(['AbortController', 'PROMISE', 'Timeout', 'id'])
})
