import { FormatRegistry } from '@sinclair/typebox'
import type { Format as AjvFormat, FormatDefinition } from 'ajv'
import { fullFormats } from 'ajv-formats/dist/formats.js'
import { SchemaError } from '../schema-error.js'

/** String formats of your own, by name. `true` accepts any string. */
export type Formats = Readonly<Record<string, RegExp | ((text: string) => boolean) | true>>

/** In the standard, but not in ajv-formats. */
const UNCHECKED = new Set(['iri', 'iri-reference', 'idn-email', 'idn-hostname'])

const url = fullFormats.url as RegExp

const dateTime = fullFormats['date-time'] as FormatDefinition<string> & { validate(text: string): boolean }

const DAY = /(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31/.source
const CLOCK = /(?:[01]\d|2[0-3]):[0-5]\d/.source
const USUAL_DATE_TIME = new RegExp(`^\\d{4}-(?:${DAY})T${CLOCK}:[0-5]\\d(?:\\.\\d+)?(?:Z|[+-]${CLOCK})$`)

/** The stock test splits the text and runs three patterns. It is left the leap days and the rarer spellings. */
export const isDateTime = (text: string): boolean => USUAL_DATE_TIME.test(text) || dateTime.validate(text)

const STOCK: Readonly<Record<string, AjvFormat>> = {
  ...fullFormats,
  'date-time': { ...dateTime, validate: isDateTime },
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
