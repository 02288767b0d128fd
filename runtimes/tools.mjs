import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'

export const here = (path) => fileURLToPath(new URL(path, import.meta.url))

// Themselves and not their wrappers, so that a signal reaches them.
export const BUN = here('node_modules/bun/bin/bun.exe')
export const DENO = here('node_modules/deno/deno')
export const bin = (name) => here(`node_modules/.bin/${name}`)

/** No tool reports anything, or looks for a newer version of itself. */
const ENV = {
  ...process.env,
  NODE_ENV: 'production',
  NO_COLOR: '1',
  DO_NOT_TRACK: '1',
  DENO_NO_UPDATE_CHECK: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  WRANGLER_SEND_METRICS: 'false',
  WRANGLER_SEND_ERROR_REPORTS: 'false',
  WRANGLER_HIDE_BANNER: 'true',
  WRANGLER_LOG_PATH: here('.work/logs'),
}

/** A new folder with these files, from which the packages of this one can be imported. */
export function project(name, files) {
  const folder = here(`.work/${name}`)
  rmSync(folder, { recursive: true, force: true })
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), text)
  }
  return folder
}

/** Runs a command to its end, and gives what it has printed. */
export async function run(cwd, command, ...args) {
  const { stdout } = await promisify(execFile)(command, args, { cwd, env: ENV, timeout: 400_000 }).catch((error) => {
    throw new Error(`${error.message}\n${error.stdout}`)
  })
  return stdout
}

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await promisify(server.close).call(server)
  return port
}

/** Starts a server, and waits until it answers. Its port is in `PORT`, and stands for that word among the arguments. */
export async function startServer(cwd, command, ...args) {
  const PORT = String(await freePort())
  const given = args.map((arg) => (arg === 'PORT' ? PORT : arg))
  const child = spawn(command, given, { cwd, env: { ...ENV, HOST: '127.0.0.1', PORT } })
  const closed = once(child, 'close')
  const server = { url: `http://127.0.0.1:${PORT}`, output: '', close: () => child.kill('SIGKILL') && closed }
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (server.output += chunk))
  for (const end = Date.now() + 50_000; !(await fetch(server.url, { method: 'HEAD' }).catch(() => {})); ) {
    if (child.exitCode !== null || Date.now() > end) {
      await server.close()
      throw new Error(`${command} has not started:\n${server.output}`)
    }
    await new Promise((resolve) => setTimeout(resolve, 50))
  }
  return server
}
