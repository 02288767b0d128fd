import assert from 'node:assert/strict'
import { Agent } from 'node:http'
import { heldBytes } from '../harness/memory.js'
import type { Subject } from '../harness/subject.js'
import { manyMethods, type OneOfMany } from '../work/many-methods.js'
import { send } from '../work/send.js'

/** Each loads its library, declares the methods, listens, and gives its URL. */
const starters = {
  async Methodbox(methods: OneOfMany[]): Promise<string> {
    const [{ defineMany }, { serve }] = await Promise.all([
      import('../work/define-many.js'),
      import('@methodbox/http/node'),
    ])
    return (await serve(defineMany(methods), { port: 0 })).url
  },

  async Fastify(methods: OneOfMany[]): Promise<string> {
    const app = (await import('fastify')).default()
    for (const { name, params, result, handler } of methods) {
      app.post(`/${name}`, { schema: { body: params, response: { 200: result } } }, (request) => handler(request.body))
    }
    return app.listen({ port: 0, host: '127.0.0.1' })
  },
}

function memory(): { heap: number; resident: number } {
  return { heap: heldBytes(), resident: process.memoryUsage.rss() }
}

export function prepare(name: keyof typeof starters, count: number): Subject {
  const methods = manyMethods(count)
  const agent = new Agent({ keepAlive: true })
  const post = (url: string, method: OneOfMany, params: object) =>
    send(url, { path: `/${method.name}`, body: JSON.stringify(params) }, agent)

  async function callEach(url: string, some: OneOfMany[]): Promise<void> {
    for (const method of some) {
      assert.deepEqual(await post(url, method, method.valid), { status: 200, body: method.expected })
    }
  }

  return {
    async sample() {
      const start = performance.now()
      const url = await starters[name](methods)
      await callEach(url, methods.slice(0, 1))
      const firstMs = performance.now() - start
      const first = memory()
      // Methodbox compiles a schema at its first use and Fastify at the start, so the first answer is half the story.
      const resumed = performance.now()
      await callEach(url, methods.slice(1))
      const allMs = firstMs + performance.now() - resumed
      const all = memory()
      for (const method of methods.slice(-3)) assert.equal((await post(url, method, method.invalid)).status, 400)
      return {
        firstMs,
        firstHeap: first.heap,
        firstResident: first.resident,
        allMs,
        allHeap: all.heap,
        allResident: all.resident,
      }
    },
  }
}
