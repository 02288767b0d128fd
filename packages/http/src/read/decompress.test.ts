import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from 'node:zlib'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { decompress, parseContentEncoding } from './decompress.js'

const TEXT = 'café '.repeat(10_000)
const SIZE = Buffer.byteLength(TEXT)
const textOf = async (bytes) => Buffer.from(await bytes).toString()

test.each([
  [undefined, undefined],
  ['', undefined],
  ['identity', undefined],
  [' X-Gzip ', 'gzip'],
  ['identity, br', 'br'],
])('the content-encoding %j is %s', (header, compression) => {
  expect(parseContentEncoding(header)).toBe(compression)
})

test.each(['zstd', 'gzip, gzip', 'utf-8'])('the content-encoding %j is refused', (header) => {
  expect(() => parseContentEncoding(header)).toThrow(expect.objectContaining({ code: 'unsupported_media_type' }))
})

describe.each(['zlib', 'DecompressionStream'])('with %s', (engine) => {
  let streamsMade

  beforeEach(() => {
    streamsMade = 0
    if (engine !== 'zlib') vi.spyOn(process, 'getBuiltinModule').mockReturnValue(undefined)
    vi.stubGlobal(
      'DecompressionStream',
      class extends DecompressionStream {
        constructor(format) {
          // The standard's formats, whatever else this version of Node has.
          super(format === 'brotli' ? 'unknown' : format)
          streamsMade++
        }
      },
    )
  })

  afterEach(() => {
    vi.restoreAllMocks()
    vi.unstubAllGlobals()
  })

  test.each([
    ['gzip', gzipSync],
    ['deflate', deflateSync],
    ['deflate', deflateRawSync],
  ])('%s is undone, up to the limit and no further', async (compression, compress) => {
    expect(await textOf(decompress(compress(TEXT), compression, SIZE))).toBe(TEXT)
    expect(streamsMade).toBe(engine === 'zlib' ? 0 : 1)
    await expect(decompress(compress(TEXT), compression, SIZE - 1)).rejects.toMatchObject({ code: 'payload_too_large' })
  })

  test('data that is cut short or is not compressed is a parse_error', async () => {
    for (const bytes of [gzipSync(TEXT).subarray(0, -4), Buffer.from(TEXT)]) {
      await expect(decompress(bytes, 'gzip', SIZE)).rejects.toMatchObject({ code: 'parse_error' })
    }
  })

  test('a bomb is given up long before its broken end', async () => {
    const bomb = gzipSync(Buffer.alloc(20_000_000, ' ')).subarray(0, -100)
    await expect(decompress(bomb, 'gzip', 1000)).rejects.toMatchObject({ code: 'payload_too_large' })
  })

  test(engine === 'zlib' ? 'br is undone' : 'br is 415', async () => {
    const outcome = await textOf(decompress(brotliCompressSync(TEXT), 'br', SIZE)).catch(({ status }) => status)
    expect(outcome).toBe(engine === 'zlib' ? TEXT : 415)
  })
})
