import { createIssue } from '@methodbox/errors'
import { ValidationError } from './validation-error.js'

/** `JSON.parse`, but a byte-order mark is passed over, and an error gives its place and none of the text. */
export function readJson(source: string): unknown {
  const text = source.charCodeAt(0) === 0xfeff ? source.slice(1) : source
  try {
    return JSON.parse(text)
  } catch {
    const position = faultPosition(text)
    const lineStart = text.lastIndexOf('\n', position - 1) + 1
    const line = text.slice(0, lineStart).split('\n').length
    const fault = position < text.length ? 'unexpected character' : 'unexpected end'
    const reason = `Invalid JSON: ${fault} at position ${position} (line ${line}, column ${position - lineStart + 1}).`
    throw new ValidationError([
      createIssue({ keyword: 'codec', instancePath: '', schemaPath: '#', params: { reason } }),
    ])
  }
}

const SPACE = /[ \t\n\r]*/y
const SCALAR = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y
// biome-ignore lint/suspicious/noControlCharactersInRegex: JSON forbids them inside strings
const STRING_PIECE = /[^"\\\x00-\x1f]+|\\["\\/bfnrt]|\\u[\da-fA-F]{4}/y

/** Where a text stops being JSON. Engines say so only for some faults, each in its own words. */
function faultPosition(text: string): number {
  let at = 0
  const match = (pattern: RegExp) => {
    pattern.lastIndex = at
    const found = pattern.test(text)
    if (found) at = pattern.lastIndex
    return found
  }
  const take = (character: string | undefined) => match(SPACE) && at < text.length && text[at] === character && ++at > 0
  const restOfString = () => {
    while (match(STRING_PIECE));
    return text[at] === '"' && ++at > 0
  }
  const closers: string[] = []
  for (;;) {
    if (closers.at(-1) === '}' && !(take('"') && restOfString() && take(':'))) return at
    const closer = take('{') ? '}' : take('[') ? ']' : undefined
    if (closer && !take(closer)) {
      closers.push(closer)
      continue
    }
    if (!closer && !(take('"') ? restOfString() : match(SCALAR))) return at
    while (take(closers.at(-1))) closers.pop()
    if (closers.length === 0 || !take(',')) return at
  }
}
