import { join } from 'node:path'
import { readEnvironment } from './harness/environment.js'
import { measure } from './harness/measure.js'
import { OUT } from './harness/paths.js'
import { profile } from './harness/profile.js'
import type { Row } from './harness/row.js'
import { Store } from './harness/store.js'
import { planFor, readOptions, USAGE } from './options.js'
import { writePages } from './report/page.js'
import { tally } from './report/tables.js'
import { findingsText, showStep } from './report/terminal.js'
import { ROWS, selectRows } from './rows.js'

function fail(error: unknown): void {
  showStep('')
  console.error(`Failed: ${error instanceof Error ? error.message : error}`)
  process.exitCode = 1
}

const elapsed = () => new Date(performance.now()).toISOString().slice(11, 19)

async function main(args: string[]): Promise<void> {
  const options = readOptions(args)
  if (options.help) return console.log(USAGE)
  const rows = selectRows(options.selectors)
  if (options.list) return console.log(rows.map(({ id, title }) => `${id.padEnd(34)}${title}`).join('\n'))

  // The figures of a quick run mean nothing, so they reach neither the kept results nor the docs.
  const store = new Store(join(OUT, options.quick ? 'quick/results' : 'results'))
  const environment = readEnvironment(args)

  async function run(row: Row): Promise<string> {
    const plan = planFor(row.plan, options)
    if (options.profile) return profile(row, plan)
    if (!options.kept) store.write(row, { environment, plan, samples: await measure(row, plan, showStep) })
    showStep('')
    const result = store.read(row)
    return result ? findingsText(row, result.samples) : '  No result is kept.'
  }

  if (options.quick)
    console.log('A quick run shows only that the rows work. With no warm-up, its figures mean nothing.')
  const failed: string[] = []
  for (const [index, row] of rows.entries()) {
    console.log(`[${index + 1}/${rows.length} ${elapsed()}] ${row.id}: ${row.title}`)
    try {
      console.log(await run(row))
    } catch (error) {
      fail(error)
      failed.push(row.id)
      // An earlier result must not stand in for a row that no longer works.
      if (!options.profile && !options.kept) store.forget(row)
    }
  }
  if (failed.length > 0) throw new Error(`These rows did not run: ${failed.join(' ')}`)
  if (options.profile) return
  console.log(`[done ${elapsed()}] ${tally(store.readAll(rows))}`)
  if (!options.write) return
  // The real pages take every row, so that none can be left out. Those of a quick run show what there is.
  const missing = ROWS.filter((row) => !store.read(row)).map(({ id }) => id)
  if (missing.length > 0 && !options.quick) {
    throw new Error(`Nothing was written. Measure these rows first: ${missing.join(' ')}`)
  }
  const written = writePages(store.readAll(ROWS), options.quick ? join(OUT, 'quick') : undefined)
  console.log(`Wrote ${written.join(', ')}`)
}

await main(process.argv.slice(2)).catch(fail)
