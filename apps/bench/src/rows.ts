import { bundleRows } from './bundle/rows.js'
import { deriveRows } from './derive/rows.js'
import type { Row } from './harness/row.js'
import { httpRows } from './http/rows.js'
import { largeRows } from './large/rows.js'
import { libraryRows } from './libraries/rows.js'
import { scalingRows } from './scaling/rows.js'
import { socketRows } from './sockets/rows.js'
import { startupRows } from './startup/rows.js'
import { strictRows } from './strict/rows.js'
import { typeRows } from './types/rows.js'
import { valueRows } from './values/rows.js'

export const ROWS: readonly Row[] = [
  httpRows,
  socketRows,
  valueRows,
  libraryRows,
  strictRows,
  startupRows,
  largeRows,
  deriveRows,
  typeRows,
  scalingRows,
  bundleRows,
].flat()

/** The rows whose ids begin with any of the selectors, in whole parts. With none, every row. */
export function selectRows(selectors: readonly string[]): readonly Row[] {
  const matches = ({ id }: Row, selector: string) => `${id}/`.startsWith(`${selector}/`)
  const unknown = selectors.find((selector) => !ROWS.some((row) => matches(row, selector)))
  if (unknown !== undefined) throw new Error(`No row matches "${unknown}". --list shows them all.`)
  return ROWS.filter((row) => selectors.length === 0 || selectors.some((selector) => matches(row, selector)))
}
