import { readdirSync, readFileSync } from 'node:fs'
import { StartupError } from '../startup-error.js'
import type { Database } from './database.js'

/** Any number will do, as long as every instance uses the same. */
const MIGRATION_LOCK = 7_402_911

/** The scripts in a folder, in order. Their names begin with their numbers: `001-tables.sql`. */
export function readMigrations(folder = new URL('../../migrations/', import.meta.url)): string[] {
  const names = readdirSync(folder).filter((name) => name.endsWith('.sql'))
  return names.sort().map((name, index) => {
    if (Number.parseInt(name, 10) === index + 1) return readFileSync(new URL(name, folder), 'utf8')
    throw new StartupError(`The migration ${name} should be number ${index + 1}. Number them with no gap or repeat.`)
  })
}

/** Runs the migrations that the database has not had: all of them, or none if one fails. */
export function migrate(db: Database, migrations = readMigrations()): Promise<void> {
  return db.transaction(async ({ query, runScript }) => {
    // Instances that start together take turns, however long a turn lasts.
    await runScript(`
      set local statement_timeout = 0;
      select pg_advisory_xact_lock(${MIGRATION_LOCK});
      create table if not exists migrations (
        version integer primary key,
        applied_at timestamptz not null default now()
      )`).catch((error) => {
      throw StartupError.because(`Cannot migrate ${db.location}`, error, 'Its user must be able to create tables.')
    })
    const [latest] = await query<{ version: number }>('select version from migrations order by version desc limit 1')
    let version = latest?.version ?? 0
    if (version > migrations.length) {
      throw new StartupError(
        `The data in ${db.location} is at migration ${version}, and this release knows only ${migrations.length}. ` +
          'Run the newer release that wrote it.',
      )
    }
    for (const script of migrations.slice(version)) {
      version++
      await runScript(script).catch((error) => {
        throw StartupError.because(`Migration ${version} failed in ${db.location}`, error, 'Nothing was changed.')
      })
      await query('insert into migrations (version) values ($1)', [version])
    }
  })
}
