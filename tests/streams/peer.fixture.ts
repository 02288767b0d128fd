import { on, once } from 'node:events'
import { onTestFinished } from 'vitest'
import { WebSocket } from 'ws'

/** A bare WebSocket to a service, which sends values as JSON and reads one message at a time. */
export async function openSocket(url, options = {}, path = '/rpc') {
  const socket = new WebSocket(url.replace('http', 'ws') + path, options)
  const messages = on(socket, 'message')
  const closed = new Promise((resolve) => socket.on('close', resolve))
  onTestFinished(() => socket.terminate())
  await once(socket, 'open')
  const send = (value) => socket.send(JSON.stringify(value))
  const next = async () => JSON.parse((await messages.next()).value[0])
  const ask = (value) => {
    send(value)
    return next()
  }
  return { socket, closed, send, next, ask }
}
