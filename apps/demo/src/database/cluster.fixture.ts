import { execFile, execFileSync } from 'node:child_process'
import { randomInt } from 'node:crypto'
import { once } from 'node:events'
import { appendFileSync, chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'

const DEBIAN = '/usr/lib/postgresql'

/** Debian keeps the server's programs off the PATH. */
function program(name: string): string {
  const versions = existsSync(DEBIAN) ? readdirSync(DEBIAN).sort((a, b) => Number(b) - Number(a)) : []
  return versions.map((version) => join(DEBIAN, version, 'bin', name)).find(existsSync) ?? name
}

/** PostgreSQL refuses to run as root. */
export function owner() {
  const id = (flag: string) => Number(execFileSync('id', [flag, 'postgres']))
  return process.getuid?.() === 0 ? { uid: id('-u'), gid: id('-g') } : undefined
}

/** Below the ports that the system hands out, so that nothing else is given it while the server is down. */
export async function freePort(): Promise<number> {
  const port = randomInt(20_000, 30_000)
  const server = createServer().listen(port, '127.0.0.1')
  const failure = await once(server, 'listening').then(() => undefined, Object)
  await once(server.close(), 'close')
  if (failure && failure.code !== 'EADDRINUSE') throw failure
  return failure ? freePort() : port
}

/** Starts a private PostgreSQL server on 127.0.0.1. */
export async function startCluster() {
  const folder = mkdtempSync(join(tmpdir(), 'methodbox-postgres-'))
  const user = owner()
  if (user) chownSync(folder, user.uid, user.gid)
  const env = { PATH: process.env.PATH, PGDATA: folder }
  const run = (name: string, ...args: string[]) =>
    promisify(execFile)(program(name), args, { cwd: folder, env, ...user })
  const port = await freePort()
  await run('initdb', '--username=postgres', '--auth=trust', '--encoding=UTF8', '--no-locale', '--no-sync')
  // A zone far from UTC shows up any query that depends on it.
  const settings = [
    `port=${port}`,
    "listen_addresses='127.0.0.1'",
    "unix_socket_directories=''",
    "timezone='Pacific/Auckland'",
  ]
  appendFileSync(join(folder, 'postgresql.conf'), settings.join('\n'))

  const start = () => run('pg_ctl', 'start', '--log=log')
  /** `immediate` is a crash: no goodbyes, and no checkpoint. */
  const stop = (mode: 'fast' | 'immediate') => run('pg_ctl', 'stop', `--mode=${mode}`)
  await start()
  return {
    start,
    stop,
    /** Makes an empty database and gives its URL. */
    async createDatabase(name: string) {
      await run('createdb', '--host=127.0.0.1', `--port=${port}`, '--username=postgres', name)
      return `postgres://postgres@127.0.0.1:${port}/${name}`
    },
    remove: () => stop('immediate').finally(() => rmSync(folder, { recursive: true })),
  }
}
