import { isObject } from '../fields.js'
import { isDateTime } from '../tree/formats.js'
import { isCoded } from '../tree/kinds.js'
import type { Shape } from '../tree/shape.js'

const DECIMAL = /^[+-]?(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i

/** A decimal's significant digits and magnitude, the same however it is spelled. */
function canonical(text: string): string | undefined {
  const match = DECIMAL.exec(text)
  if (!match) return undefined
  const [, whole = '', fraction = '', exponent = '0'] = match
  const digits = whole + fraction
  const first = digits.search(/[1-9]/)
  let end = digits.length
  while (digits[end - 1] === '0') end--
  return first < 0 ? '0' : `${digits.slice(first, end)}e${Number(exponent) + whole.length - first}`
}

/** The number that the text spells, unless a double cannot give the same digits back. */
function toNumber(text: string): number | undefined {
  const number = Number(text)
  if (Number.isFinite(number) && `${number}` === text) return number
  const spelled = canonical(text)
  return spelled !== undefined && spelled === canonical(String(number)) ? number + 0 : undefined
}

const BOOLEANS = new Map(Object.entries({ true: true, 1: true, on: true, false: false, 0: false, off: false }))

/** The readings of a text that lose nothing, for the types that the shape admits. */
function readings(shape: Shape, text: string): unknown[] {
  const { jsType } = shape
  const found: unknown[] = []
  const number = shape.admits('number') ? toNumber(text) : undefined
  if (number !== undefined && (!shape.isInteger || Number.isSafeInteger(number))) found.push(number)
  if (shape.admits('boolean') && BOOLEANS.has(text.toLowerCase())) found.push(BOOLEANS.get(text.toLowerCase()))
  if (shape.admits('null') && text === 'null') found.push(null)
  if (jsType === 'bigint' && /^[+-]?\d{1,4096}$/.test(text)) found.push(BigInt(text))
  if (jsType === 'Date' && isDateTime(text) && !Number.isNaN(Date.parse(text))) found.push(new Date(text))
  return found
}

/** Turns text into a shape's type where nothing is lost. A single text for an array is its only item. */
export function convertText(shape: Shape, text: string): unknown {
  const admitsText = shape.admits('string')
  if (admitsText && shape.fits(text)) return text
  const options = readings(shape, text.trim())
  if (options.length === 1 && !admitsText) return options[0]
  for (const option of options) if (shape.fits(option)) return option
  if (admitsText) return text
  if (options.length > 0) return options[0]
  return shape.admits('array') && !nestsWithoutEnd(shape) ? [text] : text
}

/** In `type T = T[]`, wrapping a text would never reach an item that takes it. */
function nestsWithoutEnd(shape: Shape, seen = new Set<Shape>()): boolean {
  const [choice] = shape.choices
  if (seen.has(shape)) return true
  const inner = choice ? choice.branches.map((branch) => shape.branch(branch)) : [shape.item(0)]
  const path = new Set(seen).add(shape)
  return inner.some((each) => each.nodes.length > 0 && each.admits('array') && nestsWithoutEnd(each, path))
}

/** Whether an empty form field means that there is no value, rather than an empty string. */
export function emptyMeansAbsent(shape: Shape): boolean {
  return !shape.admits('string') || (shape.nodes.some(isCoded) && !shape.fits(''))
}

/** A form spells an array and an object with numeric keys alike, as `k[1]=`. The shape says which it is. A lone object for an array is its only item. */
export function convertIndexed(shape: Shape, value: unknown): unknown {
  if (Array.isArray(value)) return shape.hasPatterns && !shape.admits('array') ? { ...value } : value
  const keys = isObject(value) && !shape.admits('object') && shape.admits('array') ? Object.keys(value) : []
  if (keys.length === 0) return value
  if (keys.every((key) => /^\d+$/.test(key))) return Object.values(value as object)
  return shape.item(0).admits('object') ? [value] : value
}
