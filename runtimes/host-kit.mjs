// Runs the host kit on the runtime that runs this file, Bun or Deno, and prints each outcome as a line of JSON.
// Its arguments name the checks to leave out.
import process from 'node:process'
import { toFetch } from '@methodbox/http'
import { hostChecks } from '@methodbox/testkit'

const place = { hostname: '127.0.0.1', port: 0 }

function onBun(endpoint) {
  const server = Bun.serve({ ...place, fetch: toFetch(endpoint) })
  return { url: server.url.origin, close: () => server.stop(true) }
}

function onDeno(endpoint) {
  const closing = new AbortController()
  const { addr, finished } = Deno.serve({ ...place, signal: closing.signal, onListen() {} }, toFetch(endpoint))
  return { url: `http://127.0.0.1:${addr.port}`, close: () => closing.abort() ?? finished }
}

for (const { name, run } of hostChecks('Bun' in globalThis ? onBun : onDeno)) {
  if (process.argv.includes(name)) continue
  const outcome = await run().then(
    () => 'passed',
    (error) => error.stack,
  )
  console.log(JSON.stringify([name, outcome]))
}
