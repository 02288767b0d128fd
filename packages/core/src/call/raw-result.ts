import { FileOf, readFiles } from '@methodbox/codec'
import { CallError } from '@methodbox/errors'
import { encode } from '@methodbox/value'

/** A result that plain HTTP sends as it is, and not as JSON. */
export type RawResult = Blob | Response

// By their tags, since Node loads all of `fetch` when the global Response is first looked at.
export const tagOf = (value: unknown): unknown =>
  (value as { [Symbol.toStringTag]?: unknown } | null)?.[Symbol.toStringTag]

export const isResponse = (value: unknown): value is Response => tagOf(value) === 'Response'

export function isRaw(value: unknown): value is RawResult {
  const tag = typeof value === 'object' ? tagOf(value) : undefined
  return tag !== undefined && (tag === 'Response' || tag === 'File' || tag === 'Blob')
}

/** Lets go of whatever feeds a result that will not be sent. */
export function dropRaw(result: RawResult): void {
  if (isResponse(result)) result.body?.cancel().catch(() => {})
}

/** For the protocols that carry only JSON. */
export async function rawAsJson(result: RawResult, method: string): Promise<unknown> {
  if (isResponse(result)) {
    dropRaw(result)
    const detail = `"${method}" has answered with an HTTP response, which only plain HTTP can carry. Call it there.`
    throw new CallError('invalid_request', { detail })
  }
  await readFiles(result)
  return encode(ANY_FILE, result as File)
}

export const ANY_FILE: ReturnType<typeof FileOf> = FileOf()

/** Params with each file as JSON has it, or undefined if there are none. */
export function filesAsJson(params: unknown): Promise<unknown> | undefined {
  // A Set's iteration takes in what is added on the way.
  const parts = new Set([params])
  for (const part of parts) {
    if (isFile(part)) return readFiles(params).then(() => JSON.parse(JSON.stringify(params, withFiles)))
    if (typeof part !== 'object' || part === null || ArrayBuffer.isView(part)) continue
    for (const inner of Object.values(part)) if (typeof inner === 'object') parts.add(inner)
  }
  return undefined
}

const isFile = (value: unknown): value is File => isRaw(value) && !isResponse(value)

/** A replacer for `JSON.stringify`, for files that have been read. */
export const withFiles = (_key: string, value: unknown): unknown => (isFile(value) ? encode(ANY_FILE, value) : value)
