import { AsyncLocalStorage } from 'node:async_hooks'
import { setTimeout as sleep } from 'node:timers/promises'
import { getHeapStatistics } from 'node:v8'
import { type Context, defineApi, defineError, method, Type } from '@methodbox/core'
import { httpRoutes, mount } from '@methodbox/http'
import { serve, toNode } from '@methodbox/http/node'
import { jsonRpc } from '@methodbox/jsonrpc'
import { heldBytes } from '../harness/memory.js'
import type { Subject } from '../harness/subject.js'
import { methods, options } from '../work/model.js'
import { add, Sum, Terms } from '../work/sum.js'

const Named = Type.Object({ name: Type.String() })
const NameTaken = defineError('name_taken', { status: 409, rpcCode: 4009, data: Named, message: '{name} is taken' })

const counts = { reported: 0, warnings: 0, held: 0, released: 0, stores: 0, strangers: 0 }

/** Each request is a user of its own, known by its id, as middleware would store it. */
const user = new AsyncLocalStorage<unknown>()

function checkStore({ headers }: Context): void {
  counts.stores++
  if (user.getStore() !== headers['x-request-id']) counts.strangers++
}

/** Ends only when the call's signal aborts. */
async function hold(ctx: Context): Promise<void> {
  const { signal } = ctx
  counts.held++
  if (!signal.aborted) await new Promise((resolve) => signal.addEventListener('abort', resolve))
  checkStore(ctx)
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
    wait: method({ ...open, handler: (_, ctx) => hold(ctx) }),
    spell: method({
      ...open,
      yields: Type.String(),
      async *handler({ name }, ctx) {
        for (const letter of name) {
          checkStore(ctx)
          yield letter
        }
      },
    }),
    watch: method({
      ...open,
      yields: Type.String(),
      async *handler({ name }, ctx) {
        yield name
        await hold(ctx)
      },
    }),
  },
  {
    ...options,
    around(ctx, next) {
      checkStore(ctx)
      return next()
    },
    onError(_, ctx) {
      checkStore(ctx)
      counts.reported++
    },
  },
)

const countOf = (kind: string) => process.getActiveResourcesInfo().filter((resource) => resource === kind).length

export async function prepare(): Promise<Subject> {
  process.on('warning', () => counts.warnings++)
  const listener = toNode(mount({ '/api': httpRoutes(api), '/rpc': jsonRpc(api) }))
  const { server } = await serve((req, res) => user.run(req.headers['x-request-id'], listener, req, res), { port: 0 })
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
