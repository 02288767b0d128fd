import { readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { BENCH, DOCS, save } from '../harness/paths.js'
import { groupOf } from '../harness/row.js'
import type { Measured } from '../harness/store.js'
import { smallCall } from '../http/rows.js'
import { drawChart } from './chart.js'
import { HEADLINES } from './headlines.js'
import { machineLine, planTable, setUpList } from './set-up.js'
import { countOfTargets, headlineTable, longTable, missedTable, wideTable } from './tables.js'

const WIDE_GROUPS = ['check', 'assert', 'issues']

/** The page, with these texts between each `<!-- bench:name -->` and the next `<!-- /bench -->`. */
function filled(path: string, texts: Record<string, string>): string {
  const page = readFileSync(path, 'utf8')
  const lacking = Object.keys(texts).find((name) => !page.includes(`<!-- bench:${name} -->`))
  if (lacking) throw new Error(`${basename(path)} needs <!-- bench:${lacking} --> and then <!-- /bench -->.`)
  return page.replace(
    /(<!-- bench:([\w-]+) -->\r?\n)(?:(?!<!-- bench:)[\s\S])*?(<!-- \/bench -->)/g,
    (_, start, name, end) => `${start}\n${texts[name] ?? 'Not measured.'}\n\n${end}`,
  )
}

/** Writes the manual's page, the chart and the full results: in their places, or else all into one folder. */
export function writePages(measured: readonly Measured[], folder?: string): string[] {
  const groups = [...new Set(measured.map(({ row }) => groupOf(row)))].map((group) => {
    const draw = WIDE_GROUPS.includes(group) ? wideTable : longTable
    return [group, draw(measured.filter(({ row }) => groupOf(row) === group))]
  })
  const [manual, results] = [join(DOCS, 'performance.md'), join(BENCH, 'RESULTS.md')]
  const files = {
    [manual]: filled(manual, {
      headlines: `${headlineTable(HEADLINES, measured)}\n\n${machineLine(measured)} ${countOfTargets(measured)}`,
    }),
    [results]: filled(results, {
      'set-up': `${setUpList(measured)}\n\n${planTable(measured)}`,
      missed: `${countOfTargets(measured)}\n\n${missedTable(measured)}`.trim(),
      ...Object.fromEntries(groups),
    }),
    [join(DOCS, 'performance.svg')]: measured
      .filter(({ row }) => row === smallCall)
      .map(drawChart)
      .join(''),
  }
  return Object.entries(files).map(([path, text]) => save(folder ? join(folder, basename(path)) : path, text))
}
