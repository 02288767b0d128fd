/** What an object's content is. An `opaque` one, such as a Promise, is only ever equal to itself. */
export type ObjectClass = 'fields' | 'array' | 'date' | 'map' | 'set' | 'bytes' | 'text' | 'opaque'

export function classify(value: object): ObjectClass {
  if (Array.isArray(value)) return 'array'
  if (Object.getPrototypeOf(value) === Object.prototype) return 'fields'
  if (value instanceof Date) return 'date'
  if (value instanceof Map) return 'map'
  if (value instanceof Set) return 'set'
  if (ArrayBuffer.isView(value) || value instanceof ArrayBuffer) return 'bytes'
  if (value instanceof RegExp || value instanceof URL || value instanceof URLSearchParams) return 'text'
  return tagOf(value) === '[object Object]' ? 'fields' : 'opaque'
}

export const tagOf = (value: object): string => Object.prototype.toString.call(value)

/** The memory of an object of class `bytes`. */
export function bytesOf(value: object): Uint8Array {
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
  return new Uint8Array(value as ArrayBuffer)
}
