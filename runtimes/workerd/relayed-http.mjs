// Stands in for `node:http` in the host kit on workerd, whose own is made of `fetch` and cannot send what the kit has to.
// Each request is made by Node, in relay.fixture.ts, and comes back to the worker over a real socket.
import { Buffer } from 'node:buffer'
import { EventEmitter } from 'node:events'
import { Readable } from 'node:stream'

let tell
let lastId = 0
const requests = new Map()

export function relayOver(socket) {
  tell = (id, action, ...args) => socket.send(JSON.stringify([id, action, ...args]))
  socket.addEventListener('message', ({ data }) => {
    const [id, event, value] = JSON.parse(data)
    requests.get(id)?.hear(event, value)
  })
}

const encoded = (chunk) => (chunk === undefined ? [] : [Buffer.from(chunk).toString('base64')])

export class Agent {
  id = ++lastId
  destroy = () => tell(this.id, 'leave')
}

class RelayedRequest extends EventEmitter {
  id = ++lastId
  write = (chunk) => tell(this.id, 'write', ...encoded(chunk))
  end = (chunk) => tell(this.id, 'end', ...encoded(chunk))
  flushHeaders = () => tell(this.id, 'flushHeaders')
  destroy = () => tell(this.id, 'destroy')

  hear(event, value) {
    if (event === 'response') {
      const socket = { resetAndDestroy: () => tell(this.id, 'reset') }
      this.reusedSocket = value.reusedSocket
      this.message = Object.assign(new Readable({ read: () => tell(this.id, 'read') }), value, { socket })
      this.emit('response', this.message)
    } else if (event === 'data') this.message.push(Buffer.from(value, 'base64'))
    else if (event === 'end') Object.assign(this.message, { trailers: value }).push(null)
    else this.emit(event, event === 'error' ? new Error(value) : undefined)
  }
}

export function request(origin, { agent, ...options }) {
  const made = new RelayedRequest()
  requests.set(made.id, made)
  tell(made.id, 'open', origin, options, agent.id)
  return made
}
