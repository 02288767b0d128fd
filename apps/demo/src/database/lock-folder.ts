import { closeSync, mkdirSync, openSync } from 'node:fs'
import { join } from 'node:path'
import { tryLock } from 'fs-native-extensions'
import { StartupError } from '../startup-error.js'

/**
 * Makes the folder and keeps other processes out of it until the returned function is called. The lock is the
 * operating system's, so it ends with the process, however that ends, and holds between containers.
 */
export function lockFolder(folder: string): () => void {
  let file: number
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 })
    file = openSync(join(folder, 'lock'), 'a')
  } catch (error) {
    throw StartupError.because(`Cannot write to DATA_DIR ${folder}`, error, 'Set it to a folder that you may write to.')
  }
  if (tryLock(file)) return () => closeSync(file)
  closeSync(file)
  throw new StartupError(
    `DATA_DIR ${folder} is in use by another process. Stop that one, or set DATABASE_URL to share a database.`,
  )
}
