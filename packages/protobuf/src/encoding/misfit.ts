import type { Field, MessageType } from '../types.js'

/** A value that one side has and the other cannot hold. Its path is put together as it passes outwards. */
export class Misfit extends Error {
  /** A JSON Pointer. */
  path = ''
}

/** For a `catch` around the work on one field or item. */
export function within(key: string | number, thrown: unknown): unknown {
  if (thrown instanceof Misfit) {
    thrown.path = `/${String(key).slice(0, 100).replaceAll('~', '~0').replaceAll('/', '~1')}${thrown.path}`
  }
  return thrown
}

/** The same for a field of a message. A box's field, and the one for undeclared keys, are no step in the value's path. */
export const withinField = (type: MessageType, field: Field, thrown: unknown): unknown =>
  type.isBox || field.isRest ? thrown : within(field.key, thrown)

/** Messages lie too deeply inside one another. */
export class TooDeep extends Error {}
