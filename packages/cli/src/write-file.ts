import { mkdirSync, renameSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { UsageError } from './usage-error.js'

/** Fails if the file exists. */
export function createFile(path: string, text: string): void {
  writing(path, () => writeFileSync(path, text, { flag: 'wx' }))
}

/** Whole or not at all, since a bundler may be watching, and what was there may not be had again. */
export function replaceFile(path: string, text: string): void {
  const draft = `${path}.${process.pid}.tmp`
  writing(path, () => {
    writeFileSync(draft, text)
    renameSync(draft, path)
  })
}

function writing(path: string, write: () => void): void {
  try {
    mkdirSync(dirname(path), { recursive: true })
    write()
  } catch (error) {
    throw new UsageError(`Cannot write ${path}: ${(error as Error).message}.`)
  }
}
