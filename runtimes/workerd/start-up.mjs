// How many methods fit in the second of CPU time that Cloudflare allows a Worker for its start-up. It needs Linux.
import { readFileSync } from 'node:fs'
import { cpus } from 'node:os'
import { here, project } from '../tools.mjs'
import { bundleWorker, startWorker } from './start.mjs'

const ALLOWED_MS = 1000
const ROUNDS = Number(process.env.ROUNDS ?? 5)

const config = { name: 'start-up', main: here('workerd/start-up.worker.mjs'), compatibility_date: '2026-04-01' }
const bundle = await bundleWorker(project('start-up', { 'wrangler.json': JSON.stringify(config) }))

/** Of the main thread of workerd, which is this process's one child. A worker's own clock stands still during start-up. */
function cpuMs() {
  const [pid] = readFileSync(`/proc/self/task/${process.pid}/children`, 'utf8').split(' ')
  return Number(readFileSync(`/proc/${pid}/schedstat`, 'utf8').split(' ')[0]) / 1e6
}

/** The median time to start. Each worker then has to show that its last method works. */
async function startUpMs(options, check = () => {}) {
  const times = []
  while (times.length < ROUNDS) {
    const worker = await startWorker(options)
    try {
      times.push(cpuMs())
      await check(worker.url)
    } finally {
      await worker.close()
    }
  }
  return times.sort((a, b) => a - b)[ROUNDS >> 1]
}

const bare = await startUpMs({
  modules: true,
  script: 'export default { fetch() {} }',
  compatibilityDate: '2026-04-01',
})

async function measure(KIND, COUNT) {
  const check = async (url) => {
    const body = JSON.stringify({ [`id${COUNT - 1}`]: 1, ...(KIND === 'large' && { email: 'a@b.co' }) })
    const response = await fetch(`${url}/m${COUNT - 1}`, {
      method: 'POST',
      body,
      headers: { 'content-type': 'application/json' },
    })
    if (!response.ok) throw new Error(`The last of ${COUNT} methods has answered ${await response.text()}`)
  }
  const ms = (await startUpMs({ ...bundle, bindings: { KIND, COUNT } }, check)) - bare
  console.log(`${KIND}, ${COUNT}: ${Math.round(ms)} ms`)
  return { count: COUNT, ms }
}

console.log(`${cpus()[0].model}; medians of ${ROUNDS}, less the ${Math.round(bare)} ms of an empty worker`)
for (const kind of ['small', 'large']) {
  let below = await measure(kind, 1)
  let above = await measure(kind, 25)
  while (above.ms < ALLOWED_MS) [below, above] = [above, await measure(kind, above.count * 2)]
  const fit = below.count + ((ALLOWED_MS - below.ms) / (above.ms - below.ms)) * (above.count - below.count)
  console.log(`About ${Math.floor(fit / 10) * 10} ${kind} methods fit in ${ALLOWED_MS} ms.`)
}
