import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { arch, availableParallelism, cpus, totalmem, type } from 'node:os'
import { join } from 'node:path'
import { BENCH } from './paths.js'
import { IS_PINNED } from './pinning.js'
import { versionOf } from './runtimes.js'

/** Where, when and how a row was measured. */
export interface Environment {
  readonly command: string
  readonly date: string
  readonly hardware: string
  /** Node first, and then those of the others that are installed. */
  readonly runtimes: readonly string[]
  readonly versions: string
}

interface Manifest {
  readonly name: string
  readonly version: string
  readonly devDependencies: Record<string, string>
}

/** The manifest of this package, or of one of its dependencies. */
export function manifestOf(dependency?: string): Manifest {
  return JSON.parse(readFileSync(join(BENCH, dependency ? `node_modules/${dependency}` : '', 'package.json'), 'utf8'))
}

export function readEnvironment(args: readonly string[]): Environment {
  const peers = Object.keys(manifestOf().devDependencies)
    .filter((name) => !/^(@methodbox\/|@types\/|openapi-types$)/.test(name))
    .map(manifestOf)
    .map(({ name, version }) => `${name} ${version}`)
  const wrk = /\d+\.\d+\.\d+/.exec(spawnSync('wrk', ['--version'], { encoding: 'utf8' }).stdout ?? '')
  return {
    command: ['node apps/bench/dist/main.js', ...args].join(' '),
    date: new Date().toISOString().slice(0, 10),
    hardware: [
      cpus()[0]?.model.trim(),
      `${availableParallelism()} cores`,
      `${Math.round(totalmem() / 2 ** 30)} GiB`,
      `${type()} ${arch()}`,
      IS_PINNED ? 'processes pinned' : 'processes not pinned',
    ].join(', '),
    runtimes: (['Node', 'Bun', 'Deno'] as const).flatMap((runtime) => {
      const version = versionOf(runtime)
      return version ? [`${runtime} ${version}`] : []
    }),
    versions: [`Node ${process.versions.node}`, ...(wrk ? [`wrk ${wrk[0]}`] : []), ...peers].join(', '),
  }
}
