import { type ChildProcess, spawn } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { pinned } from './pinning.js'
import type { Contender } from './row.js'
import type { Commands } from './worker.js'

const WORKER = fileURLToPath(new URL('./worker.js', import.meta.url))

// V8 would otherwise collect garbage in a process that is waiting for its turn, on the core of the one being timed.
const FLAGS = ['--expose-gc', '--no-memory-reducer']

/** A pinned process with one contender in it, which shares no heap and no inline caches with any other. */
export class Child {
  readonly #process: ChildProcess
  readonly #ended: Promise<Error>

  constructor(flags: readonly string[] = []) {
    const started = spawn(...pinned('work', process.execPath, [...FLAGS, ...flags, WORKER]), {
      stdio: ['ignore', 'inherit', 'inherit', 'ipc'],
      env: { ...process.env, NODE_ENV: 'production' },
    })
    this.#process = started
    this.#ended = new Promise((resolve) => {
      started.on('error', resolve)
      started.on('exit', (code, signal) => resolve(new Error(`The process ended with ${signal ?? `code ${code}`}.`)))
    })
  }

  /** One command at a time. A command that fails ends the process, which has printed the cause by then. */
  ask<Name extends keyof Commands>(
    name: Name,
    ...args: Parameters<Commands[Name]>
  ): Promise<Awaited<ReturnType<Commands[Name]>>> {
    return new Promise((resolve, reject) => {
      this.#process.once('message', ([reply]: [Awaited<ReturnType<Commands[Name]>>]) => resolve(reply))
      this.#process.send({ name, args })
      void this.#ended.then(reject)
    })
  }

  readonly stop = async (): Promise<void> => {
    this.#process.kill()
    await this.#ended
  }
}

/** A contender that times itself, in a process of its own. The module's `prepare` is given `args`. */
export function inChild(name: string, module: string, ...args: unknown[]): Contender {
  return {
    name,
    async start() {
      const child = new Child()
      await child.ask('prepare', module, args)
      return { child, stop: child.stop, sample: (seconds) => child.ask('sample', seconds) }
    },
  }
}
