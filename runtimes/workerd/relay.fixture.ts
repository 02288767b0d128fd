import { Agent, request } from 'node:http'

/** Makes the requests that relayed-http.mjs asks for, and tells it what comes of them. */
export function relay(send) {
  const agents = new Map()
  const requests = new Map()
  const bytes = (chunk) => chunk && Buffer.from(chunk, 'base64')

  function open(id, origin, options, agentId) {
    const tell = (event, value = null) => send(JSON.stringify([id, event, value]))
    if (!agents.has(agentId)) agents.set(agentId, new Agent({ keepAlive: true, noDelay: true }))
    const made = request(origin, { ...options, agent: agents.get(agentId) })
    requests.set(id, made)
    made.on('error', (error) => tell('error', error.message))
    made.on('continue', () => tell('continue'))
    made.on('response', (message) => {
      tell('response', { statusCode: message.statusCode, headers: message.headers, reusedSocket: made.reusedSocket })
      // One chunk for each `read`, so that a slow reader in the worker is a slow reader here.
      message.pause().on('data', (chunk) => message.pause() && tell('data', chunk.toString('base64')))
      message.on('end', () => tell('end', message.trailers))
    })
  }

  return {
    open,
    write: (id, chunk) => requests.get(id).write(bytes(chunk)),
    end: (id, chunk) => requests.get(id).end(bytes(chunk)),
    flushHeaders: (id) => requests.get(id).flushHeaders(),
    destroy: (id) => requests.get(id).destroy(),
    read: (id) => requests.get(id).res.resume(),
    reset: (id) => requests.get(id).socket.resetAndDestroy(),
    leave: (id) => agents.get(id)?.destroy(),
  }
}
