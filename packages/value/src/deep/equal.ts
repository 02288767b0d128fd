import type { Fields } from '../fields.js'
import { bytesOf, classify, tagOf } from './classify.js'
import { descend } from './depth.js'
import { hashWith } from './hash.js'
import { memoryOf } from './memory.js'

/** Unknown to callers, who therefore cannot send items that all fall in one bucket. */
const SEED = (Math.random() * 2 ** 32) | 0

/** Deep equality. Key order does not count, `NaN` equals itself, and `0` equals `-0`. */
export function equal(a: unknown, b: unknown): boolean {
  return equalAt(a, b, 0)
}

export function equalAt(a: unknown, b: unknown, depth: number): boolean {
  if (a === b) return true
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return Object.is(a, b)
  const kind = classify(a)
  if (kind !== classify(b)) return false
  const below = descend(depth, a)
  // Each cast restates what `classify` found.
  switch (kind) {
    case 'fields':
      return equalFields(a as Fields, b as Fields, below)
    case 'array':
      return equalItems(a as unknown[], b as unknown[], below)
    case 'map':
    case 'set':
      return equalMembers([...(a as Set<unknown>)], [...(b as Set<unknown>)], below)
    case 'date':
      return Object.is((a as Date).getTime(), (b as Date).getTime())
    case 'bytes':
      return tagOf(a) === tagOf(b) && equalItems(bytesOf(a), bytesOf(b), below)
    case 'text':
      return tagOf(a) === tagOf(b) && String(a) === String(b)
    case 'opaque':
      return false
  }
}

function equalFields(a: Fields, b: Fields, depth: number): boolean {
  const keys = Object.keys(a)
  const others = Object.keys(b)
  if (keys.length !== others.length) return false
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index] as string
    if ((key !== others[index] && !Object.hasOwn(b, key)) || !equalAt(a[key], b[key], depth)) return false
  }
  return true
}

function equalItems(a: ArrayLike<unknown>, b: ArrayLike<unknown>, depth: number): boolean {
  if (a.length !== b.length) return false
  for (let index = 0; index < a.length; index++) if (!equalAt(a[index], b[index], depth)) return false
  return true
}

function equalMembers(a: unknown[], b: unknown[], depth: number): boolean {
  if (a.length !== b.length) return false
  const unmatched = new Map<number, unknown[]>()
  for (const member of b) bucketOf(unmatched, member).push(member)
  return a.every((member) => {
    const bucket = bucketOf(unmatched, member)
    const match = bucket.findIndex((other) => equalAt(member, other, depth))
    return match >= 0 && bucket.splice(match, 1).length > 0
  })
}

function bucketOf<Entry>(buckets: Map<number, Entry[]>, value: unknown): Entry[] {
  const known = memoryOf<number>(hashWith)
  const key = hashWith(SEED, value, 0, known)
  if (typeof value === 'object' && value !== null) known?.set(value, key)
  const bucket = buckets.get(key) ?? []
  buckets.set(key, bucket)
  return bucket
}

/** Each item that repeats an earlier one, as `[index, earlier index]`, in linear time. */
export function* duplicatesIn(items: readonly unknown[]): Generator<[number, number]> {
  const scalars = new Map<unknown, number>()
  const objects = new Map<number, number[]>()
  for (let index = 0; index < items.length; index++) {
    const item = items[index]
    const bucket = typeof item === 'object' && item !== null ? bucketOf(objects, item) : undefined
    const earlier = bucket ? bucket.find((other) => equal(item, items[other])) : scalars.get(item)
    if (earlier !== undefined) yield [index, earlier]
    else if (bucket) bucket.push(index)
    else scalars.set(item, index)
  }
}
