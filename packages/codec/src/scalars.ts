import { Type } from '@sinclair/typebox'

/** Turning digits into a BigInt takes more than linear time, so their number is bounded. */
const MOST_DIGITS = 4096

/** A `bigint`, sent as decimal text. */
export const BigIntString = Type.Transform(Type.String({ pattern: '^-?[0-9]+$', maxLength: MOST_DIGITS }))
  .Decode((text) => BigInt(text))
  .Encode((value) => {
    if (typeof value !== 'bigint') throw new TypeError('must be a bigint')
    return String(value)
  })

/** More than this many arguments to one call could overflow the stack. */
const SLICE = 8192

/** A `Uint8Array`, sent as Base64. The URL-safe alphabet and missing padding are accepted coming in. */
export const Base64Bytes = Type.Transform(
  Type.String({ pattern: '^[A-Za-z0-9+/_-]*={0,2}$', contentEncoding: 'base64' }),
)
  .Decode((text): Uint8Array => {
    let binary: string
    try {
      binary = atob(text.replaceAll('-', '+').replaceAll('_', '/'))
    } catch {
      throw new RangeError('must be Base64 of whole bytes')
    }
    const bytes = new Uint8Array(binary.length)
    for (let index = 0; index < binary.length; index++) bytes[index] = binary.charCodeAt(index)
    return bytes
  })
  .Encode((bytes) => {
    if (!(bytes instanceof Uint8Array)) throw new TypeError('must be a Uint8Array')
    let binary = ''
    for (let start = 0; start < bytes.length; start += SLICE) {
      binary += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(start, start + SLICE))
    }
    return btoa(binary)
  })

/** A `URL` of any scheme, sent as absolute text. */
// Not the format `uri`, which refuses some of what `URL` writes, such as `|` in a query.
export const UrlString = Type.Transform(
  Type.String({ pattern: '^[A-Za-z][A-Za-z0-9+.-]*:', examples: ['https://example.com/'] }),
)
  .Decode((text) => {
    if (!URL.canParse(text)) throw new RangeError('must be an absolute URL')
    return new URL(text)
  })
  .Encode((url) => {
    if (!(url instanceof URL)) throw new TypeError('must be a URL')
    return url.href
  })
