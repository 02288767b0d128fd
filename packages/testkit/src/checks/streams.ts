import assert from 'node:assert/strict'
import { setTimeout as sleep } from 'node:timers/promises'
import { CallError } from '@methodbox/core'
import { type Check, check, type Trial } from '../check.js'
import { plain } from '../protocols.js'
import { FLOOD_ITEMS, requireKey, SECRET } from '../sample-model.js'

const END = 'event: end\ndata: null\n\n'
const KEEP_ALIVE = ': keep-alive\n\n'

/** On a busy machine, a keep-alive may come before any item. */
const eventsIn = (text: string) => text.replaceAll(KEEP_ALIVE, '')

/** Opens a stream, and gathers its text as it comes. */
function listen({ caller, seen, until }: Trial, method: string) {
  const { request, response } = caller.open('GET', `/api/${method}`)
  request.end()
  let text = ''
  const opened = response().then((message) => message.setEncoding('utf8').on('data', (chunk) => (text += chunk)))
  // `hears` tells of it.
  opened.catch(() => {})
  return {
    request,
    async hears(pattern: RegExp): Promise<string> {
      await opened
      await until(`the stream to send ${pattern}`, () => pattern.test(text))
      return eventsIn(text)
    },
    /** The `fed` stream, once it is waiting for its next item. */
    async generator() {
      await until('the generator to be asked for an item', () => seen.waiting[0])
      return seen.waiting.shift() ?? assert.fail()
    },
  }
}

/** The problem that a stream ends with, after its one item. */
function problemIn(text: string): Record<string, unknown> {
  const [, problem] = /^data: "a"\n\nevent: error\ndata: (.*)\n\n$/.exec(text) ?? []
  return JSON.parse(problem ?? assert.fail(`Expected one item and then an error, but got: ${text}`))
}

export const streams: Check[] = [
  check('items are Server-Sent Events, and the last event is `end`', async ({ caller, seen }) => {
    for (const { status, headers, text } of [await caller.get('/api/letters'), await caller.post('/api/letters')]) {
      assert.deepEqual([status, headers['content-type']?.split(';')[0]], [200, 'text/event-stream'])
      assert.match(headers['cache-control'] ?? '', /no-cache/)
      assert.equal(eventsIn(text), `data: "a"\n\ndata: "two\\nlines"\n\ndata: "€😀"\n\n${END}`)
    }
    assert.equal(eventsIn((await caller.get('/api/empty')).text), END)
    assert.equal(seen.streamsClosed, 3)
  }),

  check('each item is sent as soon as it is made', async (trial) => {
    const stream = listen(trial, 'fed')
    for (const item of ['a', 'b', undefined]) {
      ;(await stream.generator()).resolve(item)
      await stream.hears(item ? new RegExp(`"${item}"\n\n`) : /event: end/)
    }
  }),

  check(
    'a failure before the first item is an ordinary error',
    async ({ caller }) => {
      const key = { authorization: 'Bearer key' }
      plain.failure(await caller.get('/api/letters'), 'unauthorized')
      plain.failure(await caller.get('/api/letters?nope=1', key), 'invalid_arg_name')
      plain.failure(await caller.get('/api/refused', key), 'name_taken')
    },
    { api: { auth: requireKey } },
  ),

  check('an error mid-stream is an `error` event with the problem', async (trial) => {
    const thrown = { forbidden: new CallError('forbidden'), internal_error: new Error(SECRET) }
    for (const [code, error] of Object.entries(thrown)) {
      const stream = listen(trial, 'fed')
      ;(await stream.generator()).resolve('a')
      ;(await stream.generator()).reject(error)
      const text = await stream.hears(/event: error\n.*\n\n/)
      assert.equal(problemIn(text).code, code)
      assert.ok(!text.includes(SECRET))
    }
    assert.deepEqual(trial.seen.errors, [thrown.internal_error])
  }),

  check('an invalid item ends the stream with an error', async ({ caller, seen, until }) => {
    assert.equal(problemIn(eventsIn((await caller.get('/api/invalid')).text)).code, 'internal_error')
    await until("the generator's finally to run", () => seen.streamsClosed === 1)
  }),

  check(
    'an idle stream sends keep-alives, and outlives the timeout of calls',
    async (trial) => {
      const stream = listen(trial, 'fed')
      await stream.hears(/^(: keep-alive\n\n){3}/)
      ;(await stream.generator()).resolve('a')
      assert.equal(await stream.hears(/"a"\n\n(: keep-alive\n\n){2}/), 'data: "a"\n\n')
    },
    { keepAliveMs: 10, api: { timeoutMs: 5 } },
  ),

  check("a caller who leaves aborts the signal, and the generator's finally runs", async (trial) => {
    const stream = listen(trial, 'idle')
    await stream.hears(/"a"/)
    assert.equal(trial.seen.streamsClosed, 0)
    stream.request.destroy()
    await trial.until("the generator's finally to run", () => trial.seen.streamsClosed === 1)
    assert.deepEqual(trial.seen.errors, [])
  }),

  check('a caller may leave before the first item', async (trial) => {
    const stream = listen(trial, 'fed')
    const { signal, resolve } = await stream.generator()
    stream.request.destroy()
    await trial.until('the signal to abort', () => signal.reason)
    resolve('for nobody')
    await trial.until("the generator's finally to run", () => trial.seen.streamsClosed === 1)
  }),

  check('a slow reader slows the generator', async ({ caller, seen, until }) => {
    const { request, response } = caller.open('GET', '/api/flood')
    request.end()
    const message = await response()
    await until('the generator to pause', async () => {
      const before = seen.itemsMade
      await sleep(30)
      await caller.post('/api/nothing')
      return seen.itemsMade === before
    })
    const paused = seen.itemsMade
    assert.ok(paused < FLOOD_ITEMS, 'The generator has run to its end, though nobody was reading.')
    message.on('data', () => seen.itemsMade > paused && message.pause())
    await until('the generator to go on', () => seen.itemsMade > paused)
    request.destroy()
    await until("the generator's finally to run", () => seen.streamsClosed === 1)
  }),

  check('HEAD leaves no generator running', async ({ caller, seen, until }) => {
    assert.equal((await caller.send('HEAD', '/api/idle')).status, 200)
    await until("the generator's finally to run", () => seen.streamsClosed === 1)
  }),
]
