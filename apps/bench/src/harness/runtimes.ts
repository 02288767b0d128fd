import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { BENCH } from './paths.js'

export type Runtime = 'Node' | 'Bun' | 'Deno'

const FLAGS: Record<Runtime, readonly string[]> = {
  // V8 would otherwise collect garbage in a process that is waiting for its turn, on the core of the one being timed.
  Node: ['--expose-gc', '--no-memory-reducer'],
  Bun: ['--no-install'],
  Deno: ['run', '--allow-all', '--no-lock', '--node-modules-dir=manual', '--v8-flags=--no-memory-reducer'],
}

/** Neither reports crashes nor looks for updates. */
export const RUNTIME_ENV = { NODE_ENV: 'production', DO_NOT_TRACK: '1', DENO_NO_UPDATE_CHECK: '1' }

/** The binaries themselves, and not a wrapper that starts one, so that a process can be pinned and ended. */
const BINARIES = { Bun: 'bun/bin/bun.exe', Deno: 'deno/deno' }

/** Bun and Deno are large, and so are no dependencies. They are taken from the install in `runtimes/`, or else the PATH. */
function programOf(runtime: Runtime): string {
  if (runtime === 'Node') return process.execPath
  const installed = join(BENCH, '../../runtimes/node_modules', BINARIES[runtime])
  return existsSync(installed) ? installed : runtime.toLowerCase()
}

/** Undefined if the runtime is not installed. */
export function versionOf(runtime: Runtime): string | undefined {
  const { stdout } = spawnSync(programOf(runtime), ['--version'], { encoding: 'utf8' })
  return /\d+\.\d+\.\d+/.exec(stdout ?? '')?.[0]
}

/** The program and the arguments that run a module. */
export function commandOf(runtime: Runtime, module: string): [string, string[]] {
  if (runtime !== 'Node' && !versionOf(runtime)) {
    throw new Error(`${runtime} is not installed. Run: npx -y pnpm@10 --dir runtimes install --frozen-lockfile`)
  }
  return [programOf(runtime), [...FLAGS[runtime], module]]
}
