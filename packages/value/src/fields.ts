export type Fields = Record<string, unknown>

/** What JSON Schema calls an object. */
export function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** An object that is nothing but its keys. */
export function isPlain(value: unknown): value is Fields {
  if (typeof value !== 'object' || value === null) return false
  const prototype = Object.getPrototypeOf(value)
  return prototype === Object.prototype || prototype === null
}

/** Reads a key. A class's getter counts, but not what every object inherits, such as `constructor`. */
export function getField(object: Fields, key: string): unknown {
  const field = object[key]
  const mayBeInherited = typeof field === 'function' || key === '__proto__'
  return mayBeInherited && key in Object.prototype && !Object.hasOwn(object, key) ? undefined : field
}

/** Writes a key that a caller may have chosen. `__proto__` becomes a key like any other, and a number takes no more room. */
export function setField(object: Fields, key: string, value: unknown): void {
  if (key.charCodeAt(0) <= NINE && /^\d{2,4}$/.test(key) && !(Number(key) - 1 in object)) makeSparse(object)
  if (key !== '__proto__') object[key] = value
  else Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true })
}

const NINE = 57
const LAST_INDEX = 2 ** 32 - 2

/** For a key such as "1000" V8 sets aside room for a thousand, unless the object has once had a huge index. */
function makeSparse(object: Fields): void {
  if (LAST_INDEX in object) return
  object[LAST_INDEX] = undefined
  delete object[LAST_INDEX]
}
