import { type ChildProcess, fork } from 'node:child_process'
import { once } from 'node:events'
import { realpathSync } from 'node:fs'
import { relative } from 'node:path'
import { untilInterrupted } from '../interrupt.js'
import { print, printError } from '../output.js'
import { readText } from '../read-json.js'
import { splitTarget } from '../source/module-path.js'
import { FileWatcher } from './file-watcher.js'
import type { SiteSettings } from './serve-site.js'

/** What the serving process tells the watching one, once it has started or failed to. */
export interface Started {
  readonly files: readonly string[]
  readonly site?: { readonly port: number; readonly banner: string }
}

/** An open stream must not hold up a restart for long. */
const GRACE_MS = 1000
const KILL_AFTER_MS = 5000

/** Serves in a process of its own, since only a new one is rid of a module's old code, timers and connections. */
export async function watch(settings: SiteSettings): Promise<number> {
  const { path } = splitTarget(settings.target)
  await readText(path)
  const watcher = new FileWatcher()
  watcher.add([realpathSync(path)], Date.now())
  const interrupted = untilInterrupted()
  let { port } = settings
  for (;;) {
    const startedAt = Date.now()
    const changed = watcher.nextChange()
    const child = fork(new URL('./watched-process.js', import.meta.url), [
      JSON.stringify({ ...settings, port, graceMs: GRACE_MS }),
    ])
    child.on('message', ({ files = [], site }: Started) => {
      watcher.add(files, startedAt)
      // With `--port 0`, the address stays the one that was first printed.
      port = site?.port ?? port
      if (site) void print(site.banner)
    })
    child.once('close', () => {
      if (child.killed) return
      watcher.takeAnySource()
      printError('Waiting for a change.')
    })
    const file = await Promise.race([changed, interrupted])
    await stop(child)
    if (file === undefined) return 0
    printError(`${relative('', file)} has changed. Restarting.`)
  }
}

async function stop(child: ChildProcess): Promise<void> {
  if (child.exitCode !== null || child.signalCode !== null) return
  const timer = setTimeout(() => child.kill('SIGKILL'), KILL_AFTER_MS)
  child.kill()
  await once(child, 'exit')
  clearTimeout(timer)
}
