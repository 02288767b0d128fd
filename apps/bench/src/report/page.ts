import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { DOCS, save } from '../harness/paths.js'
import { groupOf, type Row } from '../harness/row.js'
import type { Store } from '../harness/store.js'
import { smallCall } from '../http/rows.js'
import { drawChart } from './chart.js'
import { longTable, setUpList, tally, wideTable } from './tables.js'

const WIDE_GROUPS = ['check', 'assert', 'issues']

/** Replaces what is between `<!-- bench:name -->` and the next `<!-- /bench -->`. */
function fill(page: string, name: string, text: string): string {
  const region = new RegExp(`(<!-- bench:${name} -->\\r?\\n)(?:(?!<!-- bench:)[^])*?(<!-- /bench -->)`)
  if (!region.test(page)) throw new Error(`performance.md needs <!-- bench:${name} --> and then <!-- /bench -->.`)
  return page.replace(region, (_, start, end) => `${start}\n${text}\n\n${end}`)
}

/** Writes the page and the chart into a folder, from the kept results. It takes every row, so none can be left out. */
export function writePage(rows: readonly Row[], store: Store, folder: string): string[] {
  const missing = rows.filter((row) => !store.read(row)).map(({ id }) => id)
  if (missing.length > 0) throw new Error(`Nothing was written. Measure these rows first: ${missing.join(' ')}`)
  const measured = store.readAll(rows)

  let page = readFileSync(join(DOCS, 'performance.md'), 'utf8')
  page = fill(page, 'summary', `![Requests per second for a small call](performance.svg)\n\n${tally(measured)}`)
  page = fill(page, 'set-up', setUpList(measured))
  for (const group of new Set(rows.map(groupOf))) {
    const draw = WIDE_GROUPS.includes(group) ? wideTable : longTable
    page = fill(page, group, draw(measured.filter(({ row }) => groupOf(row) === group)))
  }
  const chart = store.readAll([smallCall]).map(drawChart).join('')
  return [save(join(folder, 'performance.md'), page), save(join(folder, 'performance.svg'), chart)]
}
