/** Whether JavaScript might spell some id differently, as it does `1.0`, `1e3` and `-0`. */
function mayBeRespelled(text: string): boolean {
  // The key itself may be written with escapes.
  if (text.includes('\\u006')) return true
  // Several times as quick as a pattern, on a batch.
  for (let at = text.indexOf('id"'); at >= 0; at = text.indexOf('id"', at)) {
    const isOurs = text[at - 1] === '"'
    // Past white space, the colon and the digits.
    at += 3
    let code = text.charCodeAt(at)
    while (code <= 0x20 || (code >= 0x30 && code <= 0x3a)) code = text.charCodeAt(++at)
    if (isOurs && '-.eE'.includes(text[at] ?? '')) return true
  }
  return false
}

/** The ids of one message, as JSON text, exactly as they were sent: parsing has rounded 9007199254740993. */
export class Ids {
  private isRespelled: boolean | undefined
  private sent: (string | undefined)[] | undefined

  constructor(private readonly text: string | undefined) {}

  /** Undefined for a notification, and `null` for what cannot be an id. */
  of(entry: unknown, index: number): string | undefined {
    const id = (entry as { id?: unknown } | null)?.id
    if (typeof id !== 'number')
      return typeof id === 'string' ? JSON.stringify(id) : id === undefined ? undefined : 'null'
    if (this.text === undefined) return JSON.stringify(id)
    this.isRespelled ??= mayBeRespelled(this.text)
    if (!this.isRespelled && Number.isSafeInteger(id)) return `${id}`
    this.sent ??= numericIds(this.text)
    return this.sent[index] ?? JSON.stringify(id)
  }
}

const NUMBER_AFTER_KEY = /\s*:\s*(-?\d[\d.eE+-]*)/y

/** The numeric id of each entry of a text that is known to be valid JSON. */
function numericIds(text: string): (string | undefined)[] {
  const ids: (string | undefined)[] = []
  const entryDepth = text.trimStart()[0] === '[' ? 2 : 1
  let depth = 0
  let entry = 0
  for (let at = 0; at < text.length; at++) {
    const character = text[at]
    if (character === '{' || character === '[') depth++
    else if (character === '}' || character === ']') depth--
    else if (character === ',' && depth === entryDepth - 1) entry++
    else if (character === '"') {
      const start = at
      for (at++; at < text.length && text[at] !== '"'; at++) if (text[at] === '\\') at++
      // With both letters escaped, the key is 14 characters long.
      if (depth !== entryDepth || at - start > 13 || JSON.parse(text.slice(start, at + 1)) !== 'id') continue
      NUMBER_AFTER_KEY.lastIndex = at + 1
      ids[entry] = NUMBER_AFTER_KEY.exec(text)?.[1] ?? ids[entry]
    }
  }
  return ids
}
