import { hostChecks } from '@methodbox/testkit'
import { fetch } from 'miniflare'
import { expect, test } from 'vitest'
import { filesOf, serving } from '../recipes/recipe.fixture.js'
import { here, project } from '../tools.mjs'
import { relay } from './relay.fixture.js'
import { bundleWorker, startWorker } from './start.mjs'

const worker = serving(async () => {
  const config = {
    ...JSON.parse(filesOf('workers')['wrangler.json']),
    main: here('workerd/host-kit.worker.mjs'),
    alias: { 'node:http': here('workerd/relayed-http.mjs') },
  }
  const options = await bundleWorker(project('host-kit', { 'wrangler.json': JSON.stringify(config) }))
  return startWorker({ ...options, unsafeEvalBinding: 'EVAL' })
})

async function outcomeOf(name) {
  const query = new URLSearchParams({ name, host: worker.directUrl })
  const { webSocket } = await fetch(`${worker.directUrl}/check?${query}`, { headers: { upgrade: 'websocket' } })
  return new Promise((resolve) => {
    const actions = {
      ...relay((text) => webSocket.readyState === 1 && webSocket.send(text)),
      done: (_id, outcome) => resolve(outcome),
    }
    webSocket.addEventListener('message', ({ data }) => {
      const [id, action, ...args] = JSON.parse(data)
      actions[action](id, ...args)
    })
    webSocket.accept()
  }).finally(() => webSocket.close())
}

/** What workerd itself does not do, whatever runs on it. */
const BEYOND_WORKERD = [
  [/leaves aborts the whole batch|leaves mid-call|signal that throws/, 'it notices a caller leave only as it writes'],
  [/leave before the first item/, 'it drops the request with no signal if its headers cannot be written'],
  [/a late result or rejection/, "it drops a request's work once that is answered"],
  [/100 Continue/, 'its server sends none'],
  [/413 that fetch can read/, 'it hangs up on an unread body, at times before the answer has been read'],
]

for (const { name } of hostChecks(() => {})) {
  test(name, { timeout: 60_000 }, async ({ skip }) => {
    const [, reason] = BEYOND_WORKERD.find(([names]) => names.test(name)) ?? []
    skip(reason !== undefined, reason)
    expect(await outcomeOf(name)).toBe('passed')
  })
}
