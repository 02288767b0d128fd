import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { chmodSync, existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { freePort, owner } from './cluster.fixture.js'

/** Starts a private PgBouncer in session mode, with its default settings, and gives the database's URL through it. */
export async function startBouncer(databaseUrl: string) {
  const url = new URL(databaseUrl)
  const folder = mkdtempSync(join(tmpdir(), 'methodbox-pgbouncer-'))
  chmodSync(folder, 0o755)
  const port = await freePort()
  const settings = [
    '[databases]',
    `* = host=127.0.0.1 port=${url.port} user=postgres`,
    '[pgbouncer]',
    'listen_addr = 127.0.0.1',
    `listen_port = ${port}`,
    'unix_socket_dir =',
    'auth_type = any',
    'pool_mode = session',
  ]
  writeFileSync(join(folder, 'pgbouncer.ini'), settings.join('\n'))
  const program = existsSync('/usr/sbin/pgbouncer') ? '/usr/sbin/pgbouncer' : 'pgbouncer'
  const child = spawn(program, ['pgbouncer.ini'], { cwd: folder, stdio: ['ignore', 'ignore', 'pipe'], ...owner() })
  const exited = once(child, 'close').finally(() => rmSync(folder, { recursive: true }))
  let log = ''
  await new Promise((resolve, reject) => {
    child.stderr.on('data', (text) => {
      log += text
      if (log.includes('process up')) resolve(undefined)
    })
    exited.then(() => reject(new Error(`PgBouncer did not start: ${log}`)), reject)
  })
  url.port = String(port)
  return { url: url.href, stop: () => child.kill('SIGKILL') && exited }
}
