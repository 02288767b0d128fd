import { once } from 'node:events'
import { defineApi } from '@methodbox/core'
import { jsonRpc } from '@methodbox/jsonrpc'
import { serveStream } from '@methodbox/jsonrpc/node'

let cleanedUp = 0

const api = defineApi({
  greet: (name) => `hello ${name}`,
  cleanedUp: () => cleanedUp,
  async wait() {
    await once(this.signal, 'abort')
    cleanedUp++
  },
  async *watch(items) {
    const aborted = once(this.signal, 'abort')
    try {
      yield* items
      await aborted
    } finally {
      cleanedUp++
    }
  },
})

serveStream(jsonRpc(api), process.stdin, process.stdout, { framing: 'content-length' })
