import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const MAIN = fileURLToPath(new URL('../dist/main.js', import.meta.url))

type Settings = Record<string, string>

/** Runs the built demo as a child process on a free port. With no DATA_DIR given, it has one that goes when it does. */
export function spawnDemo(settings: Settings = {}, main = MAIN) {
  const folder = mkdtempSync(join(tmpdir(), 'methodbox-demo-'))
  // None of the developer's own settings, least of all their DATABASE_URL.
  const env = { PATH: process.env.PATH, PORT: '0', ...settings }
  const child = spawn(process.execPath, [main], { cwd: folder, env, stdio: ['ignore', 'pipe', 'pipe'] })
  const output = { stdout: '', stderr: '' }
  for (const name of ['stdout', 'stderr'] as const) {
    child[name].setEncoding('utf8').on('data', (text) => {
      output[name] += text
    })
  }
  const abandon = () => child.kill('SIGKILL')
  process.on('exit', abandon)
  const exited = once(child, 'close').then(([code]) => {
    process.off('exit', abandon)
    rmSync(folder, { recursive: true, force: true })
    return { code: code as number | null, ...output }
  })
  /** Sends a signal, and gives the exit code and all that was printed. */
  const stop = (signal: NodeJS.Signals = 'SIGTERM') => {
    child.kill(signal)
    return exited
  }
  return { child, output, exited, stop }
}

/** Starts the built demo and waits until it serves. Making a new embedded database takes some seconds. */
export async function startDemo(settings?: Settings, main?: string) {
  const { child, output, exited, stop } = spawnDemo(settings, main)
  const url = await new Promise<string>((resolve, reject) => {
    child.stdout.on('data', function findUrl() {
      const [, found] = /listening on (\S+) /.exec(output.stdout) ?? []
      if (!found) return
      child.stdout.off('data', findUrl)
      resolve(found)
    })
    void exited.then(({ code, stderr }) => reject(new Error(`The demo exited with ${code}: ${stderr}`)))
  })
  return { url, output, stop }
}
