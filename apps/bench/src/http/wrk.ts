import { execFile, spawnSync } from 'node:child_process'
import { promisify } from 'node:util'
import { pinned } from '../harness/pinning.js'
import type { Request } from '../work/send.js'
import { readRate } from './wrk-output.js'

const CONNECTIONS = 32

/** A script that sends the requests in turn. They are formatted once, so that wrk stays far faster than any server. */
export function wrkScript(requests: readonly Request[]): string {
  // For ASCII text, a JSON string is a Lua string.
  const quote = (text: unknown) =>
    text instanceof Buffer ? `"${Array.from(text, (byte) => `\\${byte}`).join('')}"` : JSON.stringify(String(text))
  const formatted = requests.map(({ path, body, headers }) => {
    const fields = Object.entries({ ...(body !== undefined && { 'content-type': 'application/json' }), ...headers })
    const table = fields.map(([name, value]) => `[${quote(name)}] = ${quote(value)}`).join(', ')
    if (body === undefined) return `wrk.format("GET", ${quote(path)}, { ${table} })`
    return `wrk.format("POST", ${quote(path)}, { ${table} }, ${quote(body)})`
  })
  return `local requests, turn = {}, 0
function init()
  requests = { ${formatted.join(',\n')} }
  print("ready")
  io.stdout:flush()
end
function request()
  turn = turn % #requests + 1
  return requests[turn]
end
`
}

export function requireWrk(): void {
  if (spawnSync('wrk', ['--version']).error) throw new Error('wrk is not on the PATH. On Debian: apt-get install wrk')
}

/** wrk looks ten times a second whether it is to stop. */
const TICK_MS = 100

/** Requests per second. wrk's own duration is in whole seconds, so it is interrupted, and reports the time that it ran. */
export async function runWrk(url: string, script: string, seconds: number, areRefused: boolean): Promise<number> {
  const args = ['-t1', `-c${CONNECTIONS}`, `-d${Math.ceil(seconds) + 1}s`, '--timeout', '10s', '-s', script, url]
  const running = promisify(execFile)(...pinned('load', 'wrk', args))
  const { child } = running
  const ms = Math.max(seconds * 1000, 2 * TICK_MS) - TICK_MS / 2
  child.stdout?.once('data', () => setTimeout(() => child.kill('SIGINT'), ms))
  const { stdout, stderr } = await running
  // After an error in its script, wrk carries on with a plain GET.
  if (stderr) throw new Error(`wrk complained: ${stderr}`)
  return readRate(stdout, areRefused)
}
