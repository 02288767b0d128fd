import { existsSync } from 'node:fs'
import { readFile, rename, rm } from 'node:fs/promises'
import { join, resolve } from 'node:path'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { PGlite } from '@electric-sql/pglite'
import { CallError } from '@methodbox/core'
import { StartupError } from '../startup-error.js'
import type { Database, Query } from './database.js'
import { lockFolder } from './lock-folder.js'
import { QueryError } from './query-error.js'

/** The major version of PostgreSQL inside PGlite. One version cannot read the files of another. */
const FILE_FORMAT = '19'

/** Opens PGlite, which is PostgreSQL inside this process, on a folder. It makes the database if there is none. */
export async function openEmbedded(dataDir: string): Promise<Database> {
  const location = resolve(dataDir)
  const unlock = lockFolder(location)
  const pglite = await openFiles(join(location, 'pglite')).catch((error) => {
    unlock()
    throw StartupError.because(`Cannot open the database in DATA_DIR ${location}`, error, 'Nothing was removed.')
  })
  const query = queryOn(pglite)
  const inTurn = takeTurns()
  let isClosed = false
  return {
    location,
    query: (sql, values, signal) =>
      inTurn(() => {
        signal?.throwIfAborted()
        if (isClosed) throw new CallError('unavailable')
        return query(sql, values)
      }),
    transaction: (work) => pglite.transaction((tx) => work({ query: queryOn(tx), runScript: (sql) => tx.exec(sql) })),
    async listen(channel, subscriber) {
      await pglite.listen(channel, (payload) => subscriber.notified(payload))
    },
    // PGlite has no background workers, so dead rows and the write-ahead log would grow for as long as it runs.
    async tidy() {
      await pglite.exec('vacuum analyze')
      await pglite.exec('checkpoint')
    },
    close() {
      isClosed = true
      return inTurn(() => pglite.close()).finally(unlock)
    },
  }
}

async function openFiles(folder: string): Promise<PGlite> {
  if (!existsSync(folder)) await createFiles(folder)
  const format = (await readFile(join(folder, 'PG_VERSION'), 'utf8')).trim()
  if (format !== FILE_FORMAT) {
    throw new Error(`its files are those of PostgreSQL ${format}, and this release reads those of ${FILE_FORMAT}`)
  }
  return PGlite.create(folder)
}

/** Under another name until it is whole, so that a first start that is cut short leaves no half a database. */
async function createFiles(folder: string): Promise<void> {
  const unfinished = `${folder}.unfinished`
  await rm(unfinished, { recursive: true, force: true })
  await (await PGlite.create(unfinished)).close()
  await rename(unfinished, folder)
}

function queryOn(connection: Pick<PGlite, 'query'>): Query {
  return <Row>(sql: string, values?: unknown[]) =>
    connection.query<Row>(sql, values).then(
      ({ rows }) => rows,
      (failure) => Promise.reject(new QueryError(failure, sql, values)),
    )
}

/** PGlite works on this thread and never pauses between queries, so a queue of them would hold up sockets and timers. */
function takeTurns(): <Result>(work: () => Promise<Result>) => Promise<Result> {
  let previous: Promise<unknown> = Promise.resolve()
  return (work) => {
    const result = previous.then(() => nextTurn()).then(work)
    previous = result.catch(() => {})
    return result
  }
}
