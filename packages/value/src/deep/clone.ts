import { type Fields, setField } from '../fields.js'
import { bytesOf, classify } from './classify.js'
import { descend } from './depth.js'

/** A deep copy. An instance keeps its class; functions, promises and the like are shared. */
export function clone<Value>(value: Value): Value {
  return copy(value, 0) as Value
}

// Each cast restates what `classify` found.
function copy(value: unknown, depth: number): unknown {
  if (typeof value !== 'object' || value === null) return value
  const below = descend(depth, value)
  switch (classify(value)) {
    case 'fields':
      return copyFields(value as Fields, below)
    case 'array':
      return (value as unknown[]).map((item) => copy(item, below))
    case 'map':
      return new Map(copy([...(value as Map<unknown, unknown>)], below) as [unknown, unknown][])
    case 'set':
      return new Set(copy([...(value as Set<unknown>)], below) as unknown[])
    case 'date':
      return new Date((value as Date).getTime())
    case 'bytes':
      return copyBytes(value)
    case 'text':
      return Reflect.construct(value.constructor, [value])
    case 'opaque':
      return value
  }
}

function copyFields(value: Fields, depth: number): Fields {
  const result = { ...value }
  for (const key of Object.keys(result)) {
    const field = result[key]
    if (typeof field === 'object' && field !== null) setField(result, key, copy(field, depth))
  }
  const prototype = Object.getPrototypeOf(value)
  return prototype === Object.prototype ? result : Object.setPrototypeOf(result, prototype)
}

function copyBytes(value: object): object {
  // A Buffer's own `slice` shares memory, and its constructor is deprecated.
  if (value instanceof Uint8Array) return Uint8Array.prototype.slice.call(value)
  const { buffer } = bytesOf(value).slice()
  return value instanceof ArrayBuffer ? buffer : Reflect.construct(value.constructor, [buffer])
}
