import { Type } from '@methodbox/value'
import type { SchemaOptions, TObject, TString, TTransform } from '@sinclair/typebox'
import { fromBase64, toBase64 } from './base64.js'

/** What a file may be. */
export interface FileOptions extends SchemaOptions {
  readonly maxBytes?: number | undefined
  /** Media types such as `application/pdf` or `image/*`. The type is what the caller says, not what the bytes show. */
  readonly types?: readonly string[] | undefined
}

/** The bytes of the files that `readFiles` has seen. Encoding cannot wait, and a `Blob` gives them only by a promise. */
const contents = new WeakMap<Blob, string>()

/** A `File`, sent as `{ name, type, data }` with Base64 data. */
export function FileOf(
  options: FileOptions = {},
): TTransform<TObject<{ name: TString; type: TString; data: TString }>, File> & { readonly '~file': true } {
  const { maxBytes, types, ...annotations } = options
  if (maxBytes !== undefined && !(maxBytes >= 0)) throw new TypeError('FileOf: maxBytes must be a number of bytes.')
  const wrong = types?.find((type) => !/^(?:\*|[\w.+-]+)\/(?:\*|[\w.+-]+)$/.test(type))
  if (wrong !== undefined)
    throw new TypeError(`FileOf: "${wrong}" is not a media type, as "image/png" and "image/*" are.`)
  const checked = <Checked extends Blob>(file: Checked): Checked => {
    if (maxBytes !== undefined && file.size > maxBytes)
      throw new RangeError(`must NOT have more than ${maxBytes} bytes`)
    if (types?.every((type) => !isOfType(file, type))) throw new RangeError(`must be of type ${types.join(' or ')}`)
    return file
  }
  const fields = { name: Type.String(), type: Type.String(), data: Type.String({ contentEncoding: 'base64' }) }
  const limits = { ...(maxBytes !== undefined && { maxBytes }), ...(types && { types }) }
  const codec = Type.Transform(Type.Object(fields, { ...annotations, 'x-file': limits }))
    .Decode(({ name, type, data }) => checked(new File([fromBase64(data)], lastPartOf(name), { type })))
    .Encode((file) => {
      if (!(file instanceof Blob)) throw new TypeError('must be a File or a Blob')
      const data = contents.get(checked(file))
      if (data === undefined) throw new TypeError('must be read first: await readFiles(value)')
      return { name: file.name ?? 'blob', type: file.type, data }
    })
  // The mark is for the compiler only.
  return codec as typeof codec & { readonly '~file': true }
}

/** A name is the caller's text, and is all too easily joined to a path. Only its last part is kept. */
function lastPartOf(name: string): string {
  const last = name.slice(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1).replace(/\p{Cc}/gu, '')
  return last === '.' || last === '..' ? '_' : last
}

function isOfType({ type }: Blob, wanted: string): boolean {
  const [kind, subtype] = (type.split(';', 1)[0]?.trim() || 'application/octet-stream').split('/')
  const [wantedKind, wantedSubtype] = wanted.toLowerCase().split('/')
  return (wantedKind === '*' || wantedKind === kind) && (wantedSubtype === '*' || wantedSubtype === subtype)
}

/** Reads the files in a value, so that `FileOf` can encode them. A model does this by itself. */
export async function readFiles(value: unknown): Promise<void> {
  // A Set's iteration takes in what is added on the way.
  const parts = new Set([value])
  for (const part of parts) {
    if (typeof part !== 'object' || part === null || ArrayBuffer.isView(part)) continue
    if (part instanceof Blob) contents.set(part, toBase64(new Uint8Array(await part.arrayBuffer())))
    else for (const inner of part instanceof Map || part instanceof Set ? part : Object.values(part)) parts.add(inner)
  }
}
