import assert from 'node:assert/strict'
import { toFetch } from '@methodbox/http'
import { jsonRpc } from '@methodbox/jsonrpc'
import { allocatedBytes, heldBytes } from '../harness/memory.js'
import type { Subject } from '../harness/subject.js'
import { rpcCall, rpcReply } from '../http/traffic.js'
import { defineMany } from '../work/define-many.js'
import { manyMethods, type OneOfMany } from '../work/many-methods.js'
import { api } from '../work/model.js'
import { makeOrder, receiptFor, withBadLine } from '../work/order.js'
import { Random, times } from '../work/random.js'

/** Checks the work's answer. A sample is then its mean time, and what it allocates once. */
async function repeated(work: () => Promise<string | undefined>, expected: unknown): Promise<Subject> {
  assert.deepEqual(JSON.parse((await work()) ?? ''), expected)
  return {
    async sample(seconds) {
      const start = performance.now()
      let count = 0
      for (; performance.now() - start < seconds * 1000; count++) {
        await work()
        // As between requests, what waits for a turn of the event loop gets one.
        await new Promise(setImmediate)
      }
      return { ms: (performance.now() - start) / count, bytes: await allocatedBytes(work) }
    },
  }
}

async function payload(lines: number): Promise<Subject> {
  const handle = toFetch(api)
  const headers = { 'content-type': 'application/json' }
  const post = (body: string) => handle(new Request('http://localhost/order', { method: 'POST', headers, body }))
  const order = makeOrder(new Random(), lines)
  assert.equal((await post(JSON.stringify(withBadLine(order)))).status, 400)
  const body = JSON.stringify(order)
  return repeated(async () => (await post(body)).text(), receiptFor(order))
}

async function batch(calls: number): Promise<Subject> {
  const rpc = jsonRpc(api)
  assert.match((await rpc.handleText(JSON.stringify([rpcCall(1, { a: 'one', b: 2 })]))) ?? '', /-32602/)
  const text = JSON.stringify(times(calls, (id) => rpcCall(id)))
  return repeated(() => rpc.handleText(text), times(calls, rpcReply))
}

/** Declares the methods and calls each once, so that all their code is generated. */
async function exercise(methods: OneOfMany[]) {
  const model = defineMany(methods)
  for (const [index, { valid, expected }] of methods.entries()) {
    assert.deepEqual(await model.methods[index]?.handle(valid), expected)
  }
  return async () => assert.rejects(async () => model.methods[0]?.handle(methods[0]?.invalid), { code: 'invalid_arg' })
}

async function methods(count: number): Promise<Subject> {
  // Costs that are paid once would flatter the ratio.
  await exercise(manyMethods(count + 50).slice(count))
  return {
    async sample() {
      const [before, start] = [heldBytes(), performance.now()]
      const checkRefusal = await exercise(manyMethods(count))
      const figures = { ms: performance.now() - start, bytes: heldBytes() - before }
      // Being used last, the model is still held when memory is read.
      await checkRefusal()
      return figures
    },
  }
}

const works = { payload, batch, methods }

export type Work = keyof typeof works

export const prepare = (work: Work, size: number) => works[work](size)
