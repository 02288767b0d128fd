import { FormatRegistry } from '@sinclair/typebox'
import type { Format as AjvFormat } from 'ajv'
import { fullFormats } from 'ajv-formats/dist/formats.js'
import { SchemaError } from '../schema-error.js'

/** String formats of your own, by name. `true` accepts any string. */
export type Formats = Readonly<Record<string, RegExp | ((text: string) => boolean) | true>>

/** In the standard, but not in ajv-formats. */
const UNCHECKED = new Set(['iri', 'iri-reference', 'idn-email', 'idn-hostname'])

const url = fullFormats.url as RegExp

const STOCK: Readonly<Record<string, AjvFormat>> = {
  ...fullFormats,
  // The stock pattern for the user and password takes quadratic time: minutes, for a megabyte of colons.
  url: new RegExp(url.source.replace('\\S+(?::\\S*)?@', '[^\\s/]+@'), url.flags),
  // The stock one is content if any one line is Base64.
  byte: (text) => text.length % 4 === 0 && /^[A-Za-z0-9+/]*={0,2}$/.test(text),
}

export function findFormat(name: string, own: Formats | undefined, path: string): AjvFormat {
  const given = own && Object.hasOwn(own, name) ? own[name] : FormatRegistry.Get(name)
  if (given instanceof RegExp) return new RegExp(given.source, given.flags.replace(/[gy]/g, ''))
  if (given) return given
  if (Object.hasOwn(STOCK, name)) return STOCK[name] as AjvFormat
  if (UNCHECKED.has(name)) return true
  throw new SchemaError(path, `has the unknown format "${name}". Define it in the \`formats\` option, or remove it.`)
}
