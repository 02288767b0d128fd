import { setTimeout as sleep } from 'node:timers/promises'
import { httpRoutes, mount } from '@methodbox/http'
import { serve } from '@methodbox/http/node'
import { jsonRpc } from '@methodbox/jsonrpc'
import { attachWebSocket } from '@methodbox/jsonrpc/node'
import { onTestFinished, vi } from 'vitest'
import { createModel } from './model.fixture.js'

/** Serves a model until the test is over: plain HTTP at /api, and JSON-RPC with a WebSocket at /rpc. */
export async function serveEveryWay(api, options = {}) {
  const rpc = jsonRpc(api, options.rpc)
  const site = mount({ '/api': httpRoutes(api, options.http), '/rpc': rpc })
  const serving = await serve(site, { port: 0, graceMs: 20_000 })
  const attached = attachWebSocket(serving.server, rpc, { path: '/rpc', ...options.socket })
  const sockets = new Set()
  serving.server.on('connection', (socket) => sockets.add(socket))
  /** Cuts every connection, as a crash or a broken network would. */
  const cut = () => sockets.forEach((socket) => void socket.destroy())
  onTestFinished(() => {
    cut()
    return serving.close()
  })
  return { ...serving, rpc, attached, sockets, cut }
}

export async function startService(options = {}) {
  const model = createModel()
  return { ...model, ...(await serveEveryWay(model.api, options)) }
}

/** Waits for an assertion to hold, however loaded the machine is. */
export const until = (assertion) => vi.waitFor(assertion, { timeout: 20_000, interval: 10 })

/** Waits for a count to stop growing, and gives it. */
export async function plateau(count) {
  const deadline = Date.now() + 20_000
  for (let last = 0, still = 0; Date.now() < deadline; await sleep(25)) {
    still = count() > 0 && count() === last ? still + 1 : 0
    last = count()
    if (still === 8) return last
  }
  throw new Error(`The count has not stopped growing: ${count()}`)
}

/** All of a stream's items, and the error that ended it if one did. */
export async function drain(stream) {
  const items = []
  try {
    for await (const item of stream) items.push(item)
    return { items }
  } catch (error) {
    return { items, error }
  }
}

export const request = (id, method, params?) => ({ jsonrpc: '2.0', id, method, params })
export const cancelRequest = (id) => request(undefined, '$/cancelRequest', { id })
export const progress = (token, value) => ({ jsonrpc: '2.0', method: '$/progress', params: { token, value } })
export const success = (id, result) => ({ jsonrpc: '2.0', id, result })
export const failure = (id, code) => ({ id, error: { data: { code } } })
