import assert from 'node:assert/strict'
import { once } from 'node:events'
import { WebSocket } from 'ws'
import type { Subject } from '../harness/subject.js'
import { tickOf } from '../work/count.js'
import { times } from '../work/random.js'
import { type Dialect, dialects } from './dialects.js'

/** Sends one request, hands on each value that comes back, and says at the end whether it was served. */
type Ask = (name: 'add' | 'count', params: object, onValue: (value: unknown) => void) => Promise<boolean>

async function connect(url: string, { request, read }: Dialect): Promise<Ask> {
  const socket = new WebSocket(url.replace('http', 'ws'), { perMessageDeflate: false })
  let [lastId, onText] = [0, (_: string) => {}]
  socket.on('message', (data) => onText(String(data))).on('close', () => assert.fail('The server closed a socket.'))
  await once(socket, 'open')
  return (name, params, onValue) =>
    new Promise((resolve) => {
      onText = (text) => {
        const { value, isEnd, isError } = read(JSON.parse(text) as never)
        if (value !== undefined && !isError) onValue(value)
        if (isEnd || isError) resolve(!isError)
      }
      socket.send(JSON.stringify(request(++lastId, name, params)))
    })
}

const ITEMS = 500

/** Each does one exchange, checks all that comes back, and gives the count of calls or items. */
const works = {
  calls: {
    sockets: 32,
    async exchange(ask: Ask, turn: number) {
      let sum: unknown
      await ask('add', { a: turn, b: 1000 }, (value) => ({ sum } = value as { sum: unknown }))
      assert.equal(sum, turn + 1000)
      return 1
    },
  },
  items: {
    sockets: 4,
    async exchange(ask: Ask) {
      let seen = 0
      await ask('count', { to: ITEMS }, (value) => assert.equal((value as { n: number }).n, tickOf(seen++).n))
      assert.equal(seen, ITEMS)
      return seen
    },
  },
}

export type Work = keyof typeof works

/** Callers that speak a server's messages themselves, so that each server meets the same light client. */
export async function prepare(url: string, server: keyof typeof dialects, work: Work): Promise<Subject> {
  const { sockets, exchange } = works[work]
  const callers = await Promise.all(times(sockets, () => connect(url, dialects[server])))
  for (const ask of callers) assert.equal(await ask('add', { a: 'one', b: 2 }, () => {}), false)
  return {
    async sample(seconds) {
      const start = performance.now()
      let done = 0
      async function keepAsking(ask: Ask): Promise<void> {
        do {
          const count = await exchange(ask, done)
          done += count
        } while (performance.now() - start < seconds * 1000)
      }
      await Promise.all(callers.map(keepAsking))
      return { rate: (done * 1000) / (performance.now() - start) }
    },
  }
}
