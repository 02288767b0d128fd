import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const BENCH = fileURLToPath(new URL('../..', import.meta.url))
export const DOCS = join(BENCH, '../../docs')

/** Ignored by git. It is inside the package so that generated code finds the package's dependencies. */
export const OUT = join(BENCH, 'out')

/** Writes a file, with any folders that it needs, and returns its path. */
export function save(path: string, text: string): string {
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, text)
  return path
}
