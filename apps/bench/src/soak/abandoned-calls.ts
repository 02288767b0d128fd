import assert from 'node:assert/strict'
import { once } from 'node:events'
import { connect } from 'node:net'
import { open } from '../work/send.js'
import { type Caller, envelopeOf, type Kinds, requestOf } from './caller.js'

/** Sends a request, short of its last `withheld` bytes, and hangs up. */
async function leave({ url }: Caller, { path, body }: { path: string; body: string }, withheld = 0): Promise<void> {
  const { hostname, port, host } = new URL(url)
  const head = `POST ${path} HTTP/1.1\r\nhost: ${host}\r\ncontent-type: application/json\r\ncontent-length: ${body.length}`
  const socket = connect(Number(port), hostname)
  socket.resume().end(`${head}\r\n\r\n${body.slice(0, body.length - withheld)}`)
  await once(socket, 'close')
}

export const abandonedCalls: Kinds = {
  midBody: {
    weight: 25,
    holds: 0,
    make: (caller) => leave(caller, requestOf(caller, 'wait', { name: caller.name }), 5),
  },
  midCall: { weight: 20, holds: 1, make: (caller) => leave(caller, requestOf(caller, 'wait', { name: caller.name })) },
  midBatch: {
    weight: 10,
    holds: 3,
    make(caller) {
      const calls = ['a', 'b', 'c'].map((id) => envelopeOf(id, 'wait', { name: caller.name }))
      return leave(caller, { path: '/rpc', body: JSON.stringify(calls) })
    },
  },
  midStream: {
    weight: 15,
    holds: 1,
    async make({ url, name }) {
      const response = await open(url, { path: '/api/watch', body: JSON.stringify({ name }) })
      let received = ''
      for await (const chunk of response) {
        received += chunk
        if (received.includes(`data: "${name}"`)) return
      }
      assert.fail(`The stream ended without its item: ${received}`)
    },
  },
}
