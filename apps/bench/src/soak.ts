import { parseArgs } from 'node:util'
import { Child } from './harness/child.js'
import type { Figures } from './harness/subject.js'
import { amountText } from './report/cells.js'
import { Mix } from './soak/mix.js'
import { faultsOf, growthOf, HEAP_CAP_MB } from './soak/verdict.js'

const CHECKPOINTS = 20
const MOST_MINUTES = 10
const SETTLE_SECONDS = 10

const seconds = () => `${Math.round(performance.now() / 1000)} s`

async function soak(args: string[]): Promise<string[]> {
  const calls = Number(parseArgs({ args, options: { calls: { type: 'string', default: '200000' } } }).values.calls)
  if (!(Number.isInteger(calls) && calls >= 1000)) throw new Error('--calls takes a whole number, 1000 or more.')
  const server = new Child({ flags: [`--max-heap-size=${HEAP_CAP_MB}`] })
  const { url } = await server.ask('prepare', import.meta.resolve('./soak/server.js'), [])
  const mix = new Mix(url)
  const checkpoints: Figures[] = []
  while (checkpoints.length < CHECKPOINTS) {
    await mix.sendUpTo(Math.round((calls * (checkpoints.length + 1)) / CHECKPOINTS))
    const figures = await server.ask('sample', SETTLE_SECONDS)
    checkpoints.push(figures)
    console.log(
      `${String(mix.sent).padStart(7)} calls, ${seconds()}: heap ${((figures.heap ?? 0) / 1e6).toFixed(2)} MB`,
    )
  }
  const sorts = Object.entries(mix.bySort).map(([sort, count]) => `${count} ${sort}`)
  console.log(`${sorts.join(', ')}. Every awaited answer was right.`)
  console.log(`Calls looked at their store ${checkpoints.at(-1)?.stores} times.`)
  console.log(`After warming up, the heap changed by ${amountText(growthOf(checkpoints), 'bytes')}.`)
  return faultsOf(checkpoints, mix.expected)
}

const overdue = new Promise<string[]>((resolve) => {
  setTimeout(resolve, MOST_MINUTES * 60_000, [`It did not end within ${MOST_MINUTES} minutes.`])
})
const faults = await Promise.race([soak(process.argv.slice(2)), overdue]).catch((error: Error) => [error.message])
// The server ends when this process does.
process.stdout.write(faults.length > 0 ? `Failed:\n${faults.join('\n')}\n` : 'Passed.\n', () =>
  process.exit(faults.length > 0 ? 1 : 0),
)
