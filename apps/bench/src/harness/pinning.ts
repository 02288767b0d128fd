import { spawnSync } from 'node:child_process'

/** The first and the last core that this process may use, which in a container need not be 0 and 1. */
function findCores(): { work: string; load: string } | undefined {
  const { status, stdout } = spawnSync('taskset', ['-cp', String(process.pid)], { encoding: 'utf8' })
  const cores = status === 0 ? stdout.slice(stdout.lastIndexOf(':')).match(/\d+/g) : undefined
  const [load, work] = [cores?.[0], cores?.at(-1)]
  return load && work && load !== work ? { work, load } : undefined
}

const cores = findCores()

export const IS_PINNED = cores !== undefined

/** A command that runs on the core for measured work, or on the one for load. Without `taskset` it runs anywhere. */
export function pinned(core: 'work' | 'load', command: string, args: readonly string[]): [string, string[]] {
  return cores ? ['taskset', ['-c', cores[core], command, ...args]] : [command, [...args]]
}
