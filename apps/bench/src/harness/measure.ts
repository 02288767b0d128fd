import type { Contender, Plan, Row, Running, Samples } from './row.js'
import type { Figures } from './subject.js'

/** Names the contender in whatever goes wrong with it. */
async function blaming<Result>(name: string, work: Promise<Result>): Promise<Result> {
  try {
    return await work
  } catch (cause) {
    throw new Error(`${name}: ${cause instanceof Error ? cause.message : cause}`, { cause })
  }
}

const WARM_UP_TURNS = 3

/** In several turns: the end of a turn, when connections close, makes V8 drop optimised code and compile it again. */
async function warmUp(running: Running, seconds: number): Promise<void> {
  for (let turn = 0; turn < WARM_UP_TURNS; turn++) await running.sample(seconds / WARM_UP_TURNS)
}

/** Starts and warms up the contenders, and stops them whatever becomes of `use`. */
export async function withRunning<Result>(
  contenders: readonly Contender[],
  { warmUpSeconds }: Plan,
  use: (running: readonly (readonly [string, Running])[]) => Promise<Result>,
): Promise<Result> {
  const all: [string, Running][] = []
  try {
    for (const { name, start } of contenders) {
      const running = await blaming(name, start())
      all.push([name, running])
      if (warmUpSeconds > 0) await blaming(name, warmUp(running, warmUpSeconds))
    }
    return await use(all)
  } finally {
    await Promise.all(all.map(([, running]) => running.stop()))
  }
}

/** In each round every contender has one turn. The order is reversed each time, so that none always goes first. */
export async function measure(row: Row, plan: Plan, onProgress: (step: string) => void): Promise<Samples> {
  const samples: Record<string, Figures[]> = {}
  for (let first = 0; first < plan.rounds; first += plan.roundsPerProcess) {
    onProgress('starting and checking')
    await withRunning(row.contenders, plan, async (all) => {
      for (let round = first; round < Math.min(plan.rounds, first + plan.roundsPerProcess); round++) {
        for (const [name, running] of round % 2 ? all.toReversed() : all) {
          onProgress(`round ${round + 1}/${plan.rounds}, ${name}`)
          samples[name] = [...(samples[name] ?? []), await blaming(name, running.sample(plan.seconds))]
        }
      }
    })
  }
  return samples
}
