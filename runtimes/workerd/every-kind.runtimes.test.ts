import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { serving } from '../recipes/recipe.fixture.js'
import { here, project, run } from '../tools.mjs'
import { BARE, OTHERS, VALUES, waysToCall } from './requests.fixture.js'
import { bundleWorker, startWorker } from './start.mjs'

// Workers allow generated code only during start-up, so whatever is generated late answers otherwise than on Node.

const read = (name) => readFileSync(here(`workerd/${name}.fixture.ts`))
const configOf = (date, flags) =>
  JSON.stringify({ name: 'kinds', main: 'worker.ts', compatibility_date: date, compatibility_flags: flags })

let files
let onNode
beforeAll(async () => {
  files = { 'worker.ts': read('every-kind'), 'plain.ts': read('plain') }
  const folder = project('kinds', files)
  await run(folder, process.execPath, here('../packages/cli/dist/bin.js'), 'generate', 'plain.ts')
  files['plain.gen.ts'] = readFileSync(join(folder, 'plain.gen.ts'))
  onNode = (await import(join(folder, 'worker.ts'))).default.fetch
})

describe.each([
  ['2025-06-01', []],
  ['2026-04-01', ['nodejs_compat']],
])('at the compatibility date %s, with the flags %j', (date, flags) => {
  const worker = serving(async () =>
    startWorker(await bundleWorker(project(`kinds-${date}`, { ...files, 'wrangler.json': configOf(date, flags) }))),
  )

  async function answerOf(send, path, init = {}) {
    const headers = { ...init.headers, 'x-request-id': 'same' }
    const response = await send(new Request(worker.directUrl + path, { ...init, headers }))
    const text = Buffer.from(await response.arrayBuffer())
      .toString('latin1')
      .replaceAll(': keep-alive\n\n', '')
    const faults = await (await send(new Request(`${worker.directUrl}/faults`))).json()
    return { path, status: response.status, text, faults }
  }

  async function expectAlike(requests) {
    const statuses = []
    for (const request of requests) {
      const answer = await answerOf(fetch, ...request)
      expect(answer).toEqual(await answerOf(onNode, ...request))
      statuses.push(answer.status)
    }
    return statuses
  }

  test.each(Object.entries(VALUES))('%s answers as on Node', async (name, values) => {
    const [status] = await expectAlike(values.flatMap((value) => waysToCall(name, { value })))
    expect(status).toBe(200)
    await expectAlike([{}, { value: values[0], other: 1 }].flatMap((params) => waysToCall(name, params)))
  })

  test('each protocol takes a call that fits, or the answers above would be alike for nothing', async () => {
    const requests = waysToCall('person', { value: VALUES.person[0] })
    const answers = await Promise.all(requests.map((request) => answerOf(fetch, ...request)))
    // The three others are a stream's framing, and two empty messages.
    expect(answers.filter(({ status, text }) => status === 200 && text.includes('a@b.co'))).toHaveLength(
      requests.length - 3,
    )
  })

  test.each(BARE)('%s answers as on Node', async (name) => {
    expect((await expectAlike(waysToCall(name, {})))[0]).not.toBe(404)
  })

  test('documents, routes and uploads answer as on Node', async () => {
    expect(await expectAlike(OTHERS)).toEqual(OTHERS.map(() => 200))
  })
})

test('a model that is defined too late says so', async () => {
  const late = `import { defineApi, method, Type } from '@methodbox/core'
    const define = () => defineApi({ one: method({ params: { n: Type.Number() }, handler: () => 1 }) })
    export default { fetch: async () => new Response(await (async () => define().call('one', { n: 1 }))().catch(String)) }`
  const folder = project('late', { 'worker.ts': late, 'wrangler.json': configOf('2026-04-01', []) })
  const worker = await startWorker(await bundleWorker(folder))
  onTestFinished(worker.close)
  expect(await (await fetch(worker.url)).text()).toMatch(/internal error/)
  await vi.waitFor(() => expect(worker.output).toMatch(/at the top level of a module/), 20_000)
})
