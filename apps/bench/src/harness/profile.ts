import type { Profiler } from 'node:inspector'
import { join } from 'node:path'
import { withRunning } from './measure.js'
import { OUT, save } from './paths.js'
import type { Plan, Row } from './row.js'

const LISTED = 25

/** Profiles Methodbox's side of a row after its warm-up. Returns the hottest functions and the file's path, as text. */
export async function profile(row: Row, plan: Plan): Promise<string> {
  const recorded = await withRunning([row.contenders[0]], plan, async ([first]) => {
    const running = first?.[1]
    if (!running?.child) throw new Error('This row runs none of Methodbox, so it has no CPU profile.')
    await running.child.ask('startProfile')
    await running.sample(plan.seconds)
    return running.child.ask('stopProfile')
  })
  const path = save(join(OUT, 'profiles', `${row.id.replaceAll('/', '-')}.cpuprofile`), JSON.stringify(recorded))
  return [...hottest(recorded), `  Open in Chrome's DevTools: ${path}`].join('\n')
}

function hottest({ nodes }: Profiler.Profile): string[] {
  const hits = new Map<string, number>()
  let total = 0
  for (const { callFrame, hitCount = 0 } of nodes) {
    const { functionName, url, lineNumber } = callFrame
    const place = url && `${url.replace(/.*\/(node_modules|packages|apps)\//, '')}:${lineNumber + 1}`
    const name = `${functionName || '(anonymous)'}  ${place}`
    hits.set(name, (hits.get(name) ?? 0) + hitCount)
    total += hitCount
  }
  return [...hits]
    .sort((a, b) => b[1] - a[1])
    .slice(0, LISTED)
    .map(([name, count]) => `${((100 * count) / total).toFixed(1).padStart(6)}%  ${name}`)
}
