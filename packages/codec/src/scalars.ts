import { Type } from '@methodbox/value'
import { fromBase64, toBase64 } from './base64.js'

/** Turning digits into a BigInt takes more than linear time, so their number is bounded. */
const MOST_DIGITS = 4096

/** A `bigint`, sent as decimal text. */
export const BigIntString = Type.Transform(Type.String({ pattern: '^-?[0-9]+$', maxLength: MOST_DIGITS }))
  .Decode((text) => BigInt(text))
  .Encode((value) => {
    if (typeof value !== 'bigint') throw new TypeError('must be a bigint')
    return String(value)
  })

/** A `Uint8Array`, sent as Base64. The URL-safe alphabet and missing padding are accepted coming in. */
export const Base64Bytes = Type.Transform(
  Type.String({ pattern: '^[A-Za-z0-9+/_-]*={0,2}$', contentEncoding: 'base64' }),
)
  .Decode((text): Uint8Array => fromBase64(text))
  .Encode((bytes) => {
    if (!(bytes instanceof Uint8Array)) throw new TypeError('must be a Uint8Array')
    return toBase64(bytes)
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
