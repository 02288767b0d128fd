import { pickLocale } from '@methodbox/errors'
import type { RequestHeaders } from '../context.js'
import type { CallOptions } from '../options.js'

/** Response headers, by lower-case name. */
export type ResponseHeaders = Record<string, string | string[]>

const SANE_REQUEST_ID = /^[\w.:@/+=;|-]{1,128}$/
const HEADER_NAME = /^[\w!#$%&'*+.^`|~-]+$/
const PRINTABLE = /^[\t\x20-\x7e]*$/
/** These describe the body and the connection, which belong to the protocol and the host. */
const RESERVED = new Set([
  'content-length',
  'content-encoding',
  'transfer-encoding',
  'connection',
  'trailer',
  '__proto__',
])

const NO_HEADERS: RequestHeaders = Object.freeze({})

/** What the calls of one request share: where they came from, and the headers that they send back. */
export class Exchange {
  /** Set by a call that has `auth` or `use` before it, whose answer may be this caller's alone. */
  isGuarded = false
  #requestId: string | undefined
  #locale: string | undefined
  #responseHeaders: ResponseHeaders | undefined

  constructor(
    readonly headers: RequestHeaders = NO_HEADERS,
    readonly native?: unknown,
    /** Goes before `Accept-Language`. */
    private readonly language?: string,
    private readonly knownAddress?: string,
  ) {
    const given = headers['x-request-id']
    if (given !== undefined && SANE_REQUEST_ID.test(given)) this.#requestId = given
  }

  /** For headers in any letter case, as an application gives them. */
  static from({ headers, native, locale, address }: CallOptions): Exchange {
    const entries = headers && Symbol.iterator in headers ? [...headers] : Object.entries(headers ?? {})
    const lowered = Object.fromEntries(entries.map(([name, value]) => [name.toLowerCase(), value]))
    return new Exchange(lowered, native, locale, address)
  }

  get address(): string | undefined {
    return this.knownAddress
  }

  get lastEventId(): string | undefined {
    return fromUtf8(this.headers['last-event-id'] || undefined)
  }

  get requestId(): string {
    this.#requestId ??= crypto.randomUUID()
    return this.#requestId
  }

  get locale(): string {
    if (this.#locale === undefined) {
      this.#locale = pickLocale(this.language ?? this.headers['accept-language'])
      if (this.language === undefined) this.setHeader('vary', 'Accept-Language')
    }
    return this.#locale
  }

  /** A value may be a caller's text, so what a header cannot hold is percent-encoded. Cookies and `Vary` add up. */
  setHeader(name: string, value: string | number | readonly string[]): void {
    if (!HEADER_NAME.test(name)) throw new TypeError(`${JSON.stringify(name)} is not a valid header name.`)
    const key = name.toLowerCase()
    if (RESERVED.has(key)) return
    this.#responseHeaders ??= {}
    if (typeof value === 'string' && key !== 'set-cookie' && !(key in this.#responseHeaders) && isSimple(key, value)) {
      this.#responseHeaders[key] = value
      return
    }
    const values = [value].flat().map((text) => String(text).replace(/[^\t\x20-\x7e]+/g, percentEncoded))
    const all = [this.#responseHeaders[key] ?? [], values].flat()
    this.#responseHeaders[key] = key === 'set-cookie' ? all : (key === 'vary' ? distinctNames(all) : values).join(', ')
  }

  /** The protocol's own headers, with those that were set and the request id, if there is one. */
  responseHeaders(own: Readonly<ResponseHeaders>): Readonly<ResponseHeaders> {
    if (this.#requestId === undefined && !this.#responseHeaders) return own
    // Not a spread, which of frozen objects is slow, and gives one that is slow to read.
    const headers: ResponseHeaders = {}
    for (const name in this.#responseHeaders) headers[name] = this.#responseHeaders[name] as string
    for (const name in own) headers[name] = own[name] as string
    if (this.#requestId !== undefined) headers['x-request-id'] = this.#requestId
    return headers
  }
}

/** Whether a value needs no escapes, and has no names that might be the same. */
const isSimple = (key: string, value: string) => (key === 'vary' ? HEADER_NAME : PRINTABLE).test(value)

function distinctNames(lists: readonly string[]): string[] {
  const names = lists.flatMap((list) => list.match(/[^\s,]+/g) ?? [])
  return [...new Map(names.map((name) => [name.toLowerCase(), name])).values()]
}

function percentEncoded(text: string): string {
  return Array.from(
    new TextEncoder().encode(text),
    (byte) => `%${byte.toString(16).padStart(2, '0').toUpperCase()}`,
  ).join('')
}

/** A header comes as one character for each of its bytes. */
function fromUtf8(header: string | undefined): string | undefined {
  if (!header || /[^\0-\xff]/.test(header)) return header
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(Uint8Array.from(header, (byte) => byte.charCodeAt(0)))
  } catch {
    return header
  }
}
