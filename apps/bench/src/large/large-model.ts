import assert from 'node:assert/strict'
import { defineApi } from '@methodbox/core'
import { openApi } from '@methodbox/http'
import { openRpc } from '@methodbox/jsonrpc'
import { heldBytes } from '../harness/memory.js'
import type { Subject } from '../harness/subject.js'
import { type LinkedOptions, linkedModel } from '../work/linked-model.js'

async function timed<Result>(work: () => Result): Promise<[number, Awaited<Result>]> {
  const start = performance.now()
  const result = await work()
  return [performance.now() - start, result]
}

export function prepare(by: NonNullable<LinkedOptions['by']>): Subject {
  const { methods, refs, calls } = linkedModel({ by })
  return {
    async sample() {
      const before = heldBytes()
      const [defineMs, api] = await timed(() => defineApi(methods, { refs }))
      const defineBytes = heldBytes() - before
      const callEach = async (some: typeof calls) => {
        for (const { name, valid, expected } of some) assert.deepEqual(await api.call(name, valid), expected)
      }
      const [firstMs] = await timed(() => callEach(calls.slice(0, 1)))
      const [openApiMs, http] = await timed(() => openApi(api))
      const [openRpcMs, rpc] = await timed(() => openRpc(api))
      for (const { components } of [http, rpc]) assert.ok(components.schemas.Resource599)
      const [othersMs] = await timed(() => callEach(calls.slice(1)))
      return { defineMs, defineBytes, firstMs, allMs: firstMs + othersMs, openApiMs, openRpcMs }
    },
  }
}
