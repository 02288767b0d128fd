import { once } from 'node:events'
import { CallError, defineApi, defineError, method, Type } from '@methodbox/core'

export const SoldOut = defineError('sold_out', {
  status: 409,
  rpcCode: 4009,
  data: Type.Object({ seat: Type.String() }),
  message: { en: '{seat} is sold', fr: '{seat} est vendu' },
})

const aborted = (signal) => (signal.aborted ? undefined : once(signal, 'abort'))

/** A model of calls and streams, and a record of what its handlers have seen. */
export function createModel() {
  const seen = { started: 0, aborted: 0, produced: 0, cleanedUp: 0, errors: [] }
  const gate = { open: () => {} }
  const opened = new Promise<void>((resolve) => {
    gate.open = resolve
  })
  const session = ({ headers }) => {
    if (!headers.authorization) throw new CallError('unauthorized')
    return { user: headers.authorization }
  }
  const stream = (handler, options = {}) => method({ noAuth: true, readonly: true, yields: {}, handler, ...options })
  const call = (handler, options = {}) => method({ noAuth: true, handler, ...options })

  const methods = {
    add: call((a, b) => a + b),
    echo: call((value) => value),
    double: call((n) => n * 2, { params: Type.Integer() }),
    nothing: call(() => {}),
    'odd/name ?#é': call(() => 'found'),
    whoami: method({ use: [session], handler: (_, { user }) => user, params: Type.Object({}) }),
    book: call((seat) => Promise.reject(new SoldOut({ seat })), { errors: [SoldOut] }),
    crash: call(() => Promise.reject(new Error('a secret'))),
    /** Answers once the gate is open. */
    held: call(async function () {
      seen.started++
      this.signal.addEventListener('abort', () => seen.aborted++)
      await opened
      return 'released'
    }),
    count: stream(
      async function* ({ to }) {
        for (let n = 1; n <= to; n++) yield n
      },
      { params: Type.Object({ to: Type.Integer() }), yields: Type.Integer() },
    ),
    each: stream(async function* (items) {
      yield* items
    }),
    secrets: stream(
      async function* () {
        yield 'a secret'
      },
      { noAuth: false },
    ),
    /** One item, then silence. */
    idle: stream(async function* () {
      try {
        seen.started++
        yield 'first'
        await aborted(this.signal)
      } finally {
        seen.cleanedUp++
      }
    }),
    flood: stream(async function* (bytes) {
      try {
        for (;;) yield { n: ++seen.produced, padding: 'x'.repeat(bytes) }
      } finally {
        seen.cleanedUp++
      }
    }),
    sellsOut: stream(async function* (after) {
      for (let n = 1; n <= after; n++) yield n
      throw new SoldOut({ seat: '1A' })
    }),
    goesWrong: stream(
      async function* () {
        try {
          yield* [1, 'two', 3]
        } finally {
          seen.cleanedUp++
        }
      },
      { yields: Type.Integer() },
    ),
  }
  const api = defineApi(methods, { auth: session, onError: (e) => seen.errors.push(e) })
  return { api, seen, gate }
}
