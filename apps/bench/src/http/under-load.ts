import assert from 'node:assert/strict'
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { withBusyShare } from '../harness/busy.js'
import { Child } from '../harness/child.js'
import { OUT, save } from '../harness/paths.js'
import type { Contender } from '../harness/row.js'
import type { Runtime } from '../harness/runtimes.js'
import { send } from '../work/send.js'
import type { Traffic } from './traffic.js'
import { requireWrk, runWrk, wrkScript } from './wrk.js'

/** Starts one of the modules in `servers/`. */
export async function startServer(server: string, runtime?: Runtime): Promise<{ child: Child; url: string }> {
  const child = new Child({ runtime })
  const { url } = await child.ask('prepare', import.meta.resolve(`./servers/${server}.js`), [])
  return { child, url }
}

async function checkAnswers(url: string, { timed, status: wanted = 200 }: Traffic): Promise<void> {
  for (const { request, expected } of timed) {
    const { status, body } = await send(url, request)
    const isMatch = expected instanceof RegExp && expected.test(typeof body === 'string' ? body : JSON.stringify(body))
    assert.deepEqual({ status, body }, { status: wanted, body: isMatch ? body : expected })
  }
}

async function checkRefusals(url: string, { bad }: Traffic): Promise<void> {
  for (const { request, status, rpcCode, says = '' } of bad) {
    const answer = await send(url, request)
    const last = [answer.body].flat().at(-1) as { error?: { code?: number } }
    const isRefused = answer.status === status && (rpcCode === undefined || last.error?.code === rpcCode)
    assert.ok(
      isRefused && JSON.stringify(answer.body).includes(says),
      `An invalid request got ${JSON.stringify(answer).slice(0, 300)}`,
    )
  }
}

/** A server in a process of its own, with wrk for its callers. */
export function underLoad(name: string, server: string, traffic: Traffic, runtime?: Runtime): Contender {
  return {
    name,
    async start() {
      requireWrk()
      const { child, url } = await startServer(server, runtime)
      try {
        await checkAnswers(url, traffic)
        await checkRefusals(url, traffic)
      } catch (error) {
        await child.stop()
        throw error
      }
      const script = join(OUT, 'wrk', `${new URL(url).port}.lua`)
      save(script, wrkScript(traffic.timed.map(({ request }) => request)))
      return {
        child,
        async sample(seconds) {
          const areRefused = traffic.status !== undefined
          const figures = await withBusyShare(child, async () => ({
            rate: await runWrk(url, script, seconds, areRefused),
          }))
          // wrk looks only at the status, and a JSON-RPC error is a 200.
          await checkAnswers(url, traffic)
          return figures
        },
        stop() {
          rmSync(script)
          return child.stop()
        },
      }
    },
  }
}
