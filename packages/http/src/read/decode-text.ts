import { CallError } from '@methodbox/errors'

const UTF_8 = new TextDecoder('utf-8', { fatal: true })

/** What bytes 0x80 to 0x9f are in windows-1252. Node 20 decodes that as Latin-1, where they are control codes. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ'

/**
 * Bytes as text. A byte-order mark goes before the stated charset, and UTF-8 is the default. Bytes that are not
 * valid in their encoding are a `parse_error`, never U+FFFD.
 */
export function decodeText(bytes: Uint8Array, charset?: string): string {
  const encoding = markedEncoding(bytes) ?? charset ?? 'utf-8'
  const text = encoding === 'utf-8' ? decodeWith(UTF_8, bytes) : decodeAs(encoding, bytes)
  if (text !== undefined) return text
  const remedy = charset ? '' : ' Send UTF-8, or state the charset in the content type.'
  throw new CallError('parse_error', { detail: `It has bytes that are not valid ${encoding.toUpperCase()}.${remedy}` })
}

/** JSON and forms begin with ASCII, so even with no mark the zero bytes give UTF-16 and UTF-32 away. */
function markedEncoding(bytes: Uint8Array): string | undefined {
  const first = bytes[0]
  const second = bytes[1]
  if (first === 0xef && second === 0xbb && bytes[2] === 0xbf) return 'utf-8'
  if (first === 0 && second === 0) return 'utf-32be'
  if (first === 0 || (first === 0xfe && second === 0xff)) return 'utf-16be'
  if (second === 0 || (first === 0xff && second === 0xfe))
    return bytes[2] === 0 && bytes[3] === 0 ? 'utf-32le' : 'utf-16le'
  return undefined
}

/** A form asks for the same decoder for each of its values, and making one costs more than using it. */
let latest: { label: string; decoder: TextDecoder } | undefined

export function decodeAs(encoding: string, bytes: Uint8Array): string | undefined {
  if (/^(?:us-)?ascii$/.test(encoding)) return bytes.some((byte) => byte > 0x7f) ? undefined : decodeWith(UTF_8, bytes)
  if (/^utf[-_]?32[-_]?(?:[bl]e)?$/.test(encoding)) return decodeUtf32(bytes, !encoding.endsWith('be'))
  if (latest?.label !== encoding) latest = { label: encoding, decoder: decoderFor(encoding) }
  const { decoder } = latest
  const text = decodeWith(decoder, bytes)
  if (decoder.encoding !== 'windows-1252')
    return decoder.encoding.startsWith('utf') || !text?.includes('\ufffd') ? text : undefined
  return text?.replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252.charAt(control.charCodeAt(0) - 0x80))
}

function decoderFor(label: string): TextDecoder {
  // Besides the standard labels, people write `utf16le`, `latin-1`, `utf_8` and `cp932`.
  const respelled = label
    .replaceAll('_', '-')
    .replace(/^utf-?16-?/, 'utf-16')
    .replace(/^latin-/, 'latin')
    .replace(/^(?:cp|windows-)932$/, 'shift_jis')
  for (const name of [label, respelled]) {
    try {
      return new TextDecoder(name, { fatal: true })
    } catch {
      // Not a label that this runtime knows.
    }
  }
  const detail = `The charset ${JSON.stringify(label.slice(0, 40))} is unknown. Send UTF-8.`
  throw new CallError('unsupported_media_type', { detail })
}

function decodeWith(decoder: TextDecoder, bytes: Uint8Array): string | undefined {
  try {
    return decoder.decode(bytes)
  } catch {
    return undefined
  }
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string | undefined {
  if (bytes.length % 4 !== 0) return undefined
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  let text = ''
  for (let offset = 0; offset < bytes.length; offset += 4) {
    const point = view.getUint32(offset, littleEndian)
    if (point > 0x10ffff || (point >= 0xd800 && point <= 0xdfff)) return undefined
    if (offset > 0 || point !== 0xfeff) text += String.fromCodePoint(point)
  }
  return text
}
