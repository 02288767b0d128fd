import { CallError } from '@methodbox/errors'
import { decodeAs } from './decode-text.js'
import { tooDeep } from './refusals.js'

/** A place in the params: texts and `[]` items in order, or else parts by key. */
interface Slot {
  items: (string | Slot)[]
  isList: boolean
  parts: Map<string, Slot> | undefined
}

const emptySlot = (): Slot => ({ items: [], isList: false, parts: undefined })

/**
 * A query or a form as params, every value still text. Repeated keys, `k[]=` and `k[0]=` make arrays, and `k[x]=`
 * makes objects. An index is only a key until all are known, so a huge one allocates nothing.
 */
export function parseQuery(query: string, depth: number, charset = 'utf-8'): unknown {
  const root = emptySlot()
  for (const pair of query.split('&')) {
    if (pair === '') continue
    const equals = pair.includes('=') ? pair.indexOf('=') : pair.length
    const keys = splitName(decodeComponent(pair.slice(0, equals), charset))
    if (keys.length > depth) throw tooDeep(depth)
    put(root, keys, decodeComponent(pair.slice(equals + 1), charset))
  }
  // By way of JSON, where `__proto__` is a key like any other.
  return JSON.parse(objectJson(root.parts ?? new Map()))
}

/** `a[b][]` is `a`, `b` and an empty key. A name whose brackets do not pair up is one key. */
function splitName(name: string): string[] {
  const open = name.indexOf('[')
  if (open < 1 || !name.endsWith(']')) return [name]
  const inner = name.slice(open + 1, -1).split('][')
  return inner.some((key) => /[[\]]/.test(key)) ? [name] : [name.slice(0, open), ...inner]
}

function put(root: Slot, keys: string[], text: string): void {
  let slot = root
  for (const [index, key] of keys.entries()) {
    const appends = key === '' && index > 0
    if (appends ? slot.parts : slot.items.length > 0) throw conflict(keys)
    const next = (appends ? undefined : slot.parts?.get(key)) ?? emptySlot()
    if (appends) slot.items.push(next)
    else slot.parts = (slot.parts ?? new Map()).set(key, next)
    slot.isList ||= appends
    slot = next
  }
  if (slot.parts) throw conflict(keys)
  slot.items.push(text)
}

function conflict([name = '']: string[]): CallError {
  const detail = `${JSON.stringify(name.slice(0, 100))} is given both as a value and with keys in brackets. Use one form.`
  return new CallError('invalid_request', { detail })
}

function slotJson(slot: string | Slot): string {
  if (typeof slot === 'string') return JSON.stringify(slot)
  const { items, isList, parts } = slot
  if (!parts) return isList || items.length > 1 ? `[${items.map(slotJson).join()}]` : items.map(slotJson).join()
  const indexed = Array.from({ length: parts.size }, (_, index) => parts.get(String(index)))
  return indexed.every((part) => part !== undefined) ? `[${indexed.map(slotJson).join()}]` : objectJson(parts)
}

function objectJson(parts: Map<string, Slot>): string {
  return `{${Array.from(parts, ([key, part]) => `${JSON.stringify(key)}:${slotJson(part)}`).join()}}`
}

/** A `%` that begins no escape is only a percent sign, as people type it. */
function decodeComponent(component: string, charset: string): string {
  const spaced = component.replaceAll('+', ' ')
  if (!spaced.includes('%')) return spaced
  // In a legacy charset, the second byte of a character may be a letter that was not escaped.
  return spaced.replace(/%[\da-f]{2}(?:%[\da-f]{2}|[ -$&-~])*/gi, (run) => {
    const binary = run.replace(/%../g, (escaped) => String.fromCharCode(Number.parseInt(escaped.slice(1), 16)))
    const text = /^utf/.test(charset)
      ? fromUtf8(run)
      : decodeAs(
          charset,
          Uint8Array.from(binary, (byte) => byte.charCodeAt(0)),
        )
    if (text !== undefined) return text
    throw new CallError('parse_error', {
      detail: `It has percent-escapes that are not valid ${charset.toUpperCase()}.`,
    })
  })
}

function fromUtf8(escaped: string): string | undefined {
  try {
    return decodeURIComponent(escaped)
  } catch {
    return undefined
  }
}
