import { setTimeout as sleep } from 'node:timers/promises'
import { getHeapStatistics } from 'node:v8'
import { defineApi, defineError, method, Type } from '@methodbox/core'
import { httpRoutes, mount } from '@methodbox/http'
import { serve } from '@methodbox/http/node'
import { jsonRpc } from '@methodbox/jsonrpc'
import { heldBytes } from '../harness/memory.js'
import type { Subject } from '../harness/worker.js'
import { methods, options } from '../work/model.js'
import { add, Sum, Terms } from '../work/sum.js'

const Named = Type.Object({ name: Type.String() })
const NameTaken = defineError('name_taken', { status: 409, rpcCode: 4009, data: Named, message: '{name} is taken' })

const counts = { reported: 0, warnings: 0, held: 0, released: 0 }

/** Ends only when the call's signal aborts. */
async function hold(signal: AbortSignal): Promise<void> {
  counts.held++
  if (!signal.aborted) await new Promise((resolve) => signal.addEventListener('abort', resolve))
  counts.released++
}

const open = { noAuth: true, params: Named } as const

const api = defineApi(
  {
    ...methods,
    total: method({ noAuth: true, readonly: true, params: Terms, result: Sum, handler: add }),
    reserve: method({ ...open, errors: [NameTaken], handler: ({ name }) => Promise.reject(new NameTaken({ name })) }),
    crash: method({ ...open, handler: ({ name }) => Promise.reject(name) }),
    hang: method({ ...open, timeoutMs: 5, handler: () => new Promise(() => {}) }),
    wait: method({ ...open, handler: (_, { signal }) => hold(signal) }),
    spell: method({
      ...open,
      yields: Type.String(),
      async *handler({ name }) {
        yield* name
      },
    }),
    watch: method({
      ...open,
      yields: Type.String(),
      async *handler({ name }, { signal }) {
        yield name
        await hold(signal)
      },
    }),
  },
  { ...options, onError: () => counts.reported++ },
)

const countOf = (kind: string) => process.getActiveResourcesInfo().filter((resource) => resource === kind).length

export async function prepare(): Promise<Subject> {
  process.on('warning', () => counts.warnings++)
  const { server } = await serve(mount({ '/api': httpRoutes(api), '/rpc': jsonRpc(api) }), { port: 0 })
  return {
    server,
    /** What the server holds once its callers have gone, or once it has had `seconds` to notice. */
    async sample(seconds) {
      const deadline = performance.now() + seconds * 1000
      do await sleep(20)
      while (countOf('TCPSocketWrap') > 0 && performance.now() < deadline)
      await new Promise(setImmediate)
      return {
        ...counts,
        sockets: countOf('TCPSocketWrap'),
        timers: countOf('Timeout'),
        heap: heldBytes(),
        heapLimit: getHeapStatistics().heap_size_limit,
      }
    },
  }
}
