import { type ChildProcess, spawn } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { pinned } from './pinning.js'
import { commandOf, RUNTIME_ENV, type Runtime } from './runtimes.js'
import type { Commands } from './worker.js'

const WORKER = fileURLToPath(new URL('./worker.js', import.meta.url))

interface ChildOptions {
  readonly runtime?: Runtime
  readonly core?: 'work' | 'load'
  readonly flags?: readonly string[]
}

/** A pinned process with one contender in it, which shares no heap and no inline caches with any other. */
export class Child {
  readonly #process: ChildProcess
  readonly #ended: Promise<Error>

  constructor({ runtime = 'Node', core = 'work', flags = [] }: ChildOptions = {}) {
    const [program, args] = commandOf(runtime, WORKER)
    const started = spawn(...pinned(core, program, [...flags, ...args]), {
      stdio: ['ignore', 'inherit', 'inherit', 'ipc'],
      env: { ...process.env, ...RUNTIME_ENV },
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
