import type { Shape } from '../tree/shape.js'
import { patternSample } from './pattern-sample.js'

// Guesses at values of a shape, the plainest first. Whoever takes them checks them.

const MOST_GUESSES = 1000

/** The tightest bound that any part sets with one of these keywords. */
export function bound(shape: Shape, pick: (...limits: number[]) => number, ...keywords: string[]): number {
  const limits = shape.parts.flatMap((part) => keywords.map((keyword) => part.source[keyword]))
  return pick(...limits.filter((limit) => typeof limit === 'number' || typeof limit === 'bigint').map(Number))
}

export const leastOf = (shape: Shape, keyword: string): number => Math.max(0, bound(shape, Math.max, keyword))

/** Numbers as near to `near` as the bounds allow. With a suffix, the bounds are such as `minimumTimestamp`. */
export function* numberSamples(shape: Shape, near = 0, suffix = ''): Generator<number> {
  const low = bound(shape, Math.max, `minimum${suffix}`, `exclusiveMinimum${suffix}`)
  const high = bound(shape, Math.min, `maximum${suffix}`, `exclusiveMaximum${suffix}`)
  const multiple = bound(shape, Math.max, `multipleOf${suffix}`)
  const step = multiple > 0 ? multiple : 1
  const start = Math.min(Math.max(near, low), high)
  yield start
  for (let distance = 0; distance < MOST_GUESSES; distance++) {
    for (const steps of distance === 0 ? [0] : [distance, -distance]) {
      const guess = (Math.round(start / step) + steps) * step
      yield Number.isInteger(guess) ? guess + 0 : Number(guess.toPrecision(15))
    }
  }
  for (let parts = 2; parts < MOST_GUESSES; parts++) yield low + (high - low) / parts
}

const FORMAT_SAMPLES = new Map(
  Object.entries({
    date: '1970-01-01',
    time: '00:00:00Z',
    'date-time': '1970-01-01T00:00:00.000Z',
    'iso-time': '00:00:00Z',
    'iso-date-time': '1970-01-01T00:00:00.000Z',
    duration: 'P0D',
    uri: 'https://example.com/',
    url: 'https://example.com/',
    email: 'user@example.com',
    hostname: 'example.com',
    ipv4: '127.0.0.1',
    ipv6: '::1',
    uuid: '00000000-0000-0000-0000-000000000000',
    'json-pointer-uri-fragment': '#',
    'relative-json-pointer': '0',
  }),
)

export function* stringSamples(shape: Shape): Generator<string> {
  const least = leastOf(shape, 'minLength')
  const ofFormat = FORMAT_SAMPLES.get(String(shape.keyword('format')))
  if (ofFormat) yield ofFormat
  for (const { params } of shape.parts.flatMap((part) => part.constraints)) {
    for (let extra = 0; typeof params.pattern === 'string' && extra <= least + 8; extra++) {
      yield patternSample(params.pattern, extra)
    }
  }
  yield 'a'.repeat(least)
  for (let count = 0; count < MOST_GUESSES; count++) yield count.toString(36).padStart(least, 'a')
}

const nothing = () => undefined

/** By lower-case name. */
export function* jsSamples(shape: Shape, type: string): Generator<unknown> {
  if (type === 'date') for (const time of numberSamples(shape, 0, 'Timestamp')) yield new Date(time)
  if (type === 'bigint') {
    // Past 2^53 a number cannot stand in for the bound.
    for (const keyword of ['minimum', 'exclusiveMinimum', 'maximum', 'exclusiveMaximum']) {
      const limit = shape.keyword(keyword)
      if (typeof limit === 'bigint' && !shape.fits(0n)) yield* [limit, limit + 1n, limit - 1n]
    }
    for (const number of numberSamples(shape)) if (Number.isInteger(number)) yield BigInt(number)
  }
  if (type === 'uint8array') yield new Uint8Array(leastOf(shape, 'minByteLength'))
  if (type === 'symbol') yield Symbol()
  if (type === 'function') yield nothing
  if (type === 'constructor') yield class {}
  if (type === 'promise') yield Promise.resolve()
  if (type === 'iterator') yield [].values()
  if (type === 'asynciterator') yield (async function* () {})()
  if (type === 'undefined' || type === 'void') yield undefined
}
