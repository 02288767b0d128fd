import { readFile } from 'node:fs/promises'
import { buffer } from 'node:stream/consumers'
import { decodeText } from '@methodbox/http'
import { UsageError } from './usage-error.js'

const FILE_FAULTS: Record<string, string> = { ENOENT: 'there is no such file', EISDIR: 'it is a folder' }

/** The text of a file, or of stdin for `-`, in whichever Unicode encoding it was saved. */
export async function readText(path: string): Promise<string> {
  const bytes = await (path === '-' ? buffer(process.stdin) : readFile(path)).catch((error) => {
    throw new UsageError(`Cannot read ${path}: ${FILE_FAULTS[error.code] ?? error.message}.`)
  })
  try {
    return decodeText(bytes)
  } catch {
    throw new UsageError(`Cannot read ${nameOf(path)}: it is neither valid UTF-8 nor UTF-16. Save it as UTF-8.`)
  }
}

export const readJson = async (path: string): Promise<unknown> => parseJson(await readText(path), nameOf(path))

const nameOf = (path: string) => (path === '-' ? 'stdin' : path)

export function parseJson(text: string, origin: string): unknown {
  if (text.trim() === '') throw new UsageError(`${origin} is empty, where JSON was expected.`)
  try {
    return JSON.parse(text)
  } catch (error) {
    const { message } = error as Error
    const position = /position (\d+)$/.exec(message)?.[1]
    const line = position && text.includes('\n') ? ` (line ${text.slice(0, Number(position)).split('\n').length})` : ''
    throw new UsageError(`${origin} is not valid JSON: ${message.replace(/\s+/g, ' ')}${line}.`)
  }
}

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)
