import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { afterAll, vi } from 'vitest'
import { runResident } from './run-resident.fixture.js'

const BIN = fileURLToPath(new URL('../dist/bin.js', import.meta.url))

/** A TypeScript module with a model of most kinds of method. */
export const SHOP = fileURLToPath(new URL('./shop.fixture.ts', import.meta.url))

/** A folder with nothing installed in or above it, and the means to run the built command there. */
export function workspace(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'methodbox-cli-'))
  const running = new Set()
  afterAll(() => {
    for (const child of running) child.kill('SIGKILL')
    rmSync(folder, { recursive: true })
  })

  function write(name, content) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), content)
  }
  for (const [name, content] of Object.entries(files)) write(name, content)

  function start(...args) {
    const child = spawn(process.execPath, [BIN, ...args], { cwd: folder, env: { ...process.env, NODE_PATH: '' } })
    running.add(child)
    const output = { stdout: '', stderr: '' }
    for (const name of Object.keys(output))
      child[name].setEncoding('utf8').on('data', (text) => {
        output[name] += text
      })
    const ended = once(child, 'close').then(([code]) => ({ code, ...output }))
    const sees = (name, pattern) =>
      vi.waitFor(
        () => output[name].match(pattern) ?? Promise.reject(new Error(`No ${pattern} in ${JSON.stringify(output)}`)),
        60_000,
      )
    return { child, ended, sees }
  }

  function feed(input, ...args) {
    const { child, ended } = start(...args)
    child.stdin.end(input)
    return ended
  }

  async function serve(...args) {
    const started = start('serve', ...args, '--port', '0')
    const [url] = await started.sees('stdout', /http:\S+(?=\n)/)
    return { ...started, url }
  }

  /** For a test of how the process itself behaves. */
  const runAlone = (...args) => feed(undefined, ...args)

  const imported = new Set()
  function run(...args) {
    // A process evaluates an ES module only once.
    const modules = args.flatMap((arg) => /^.*\.m?js\b/.exec(arg) ?? [])
    if (modules.some((name) => imported.has(name))) return runAlone(...args)
    for (const name of modules) imported.add(name)
    return runResident(folder, args)
  }

  return { folder, write, start, feed, serve, run, runAlone }
}
