import { setField } from '@methodbox/value'
import type { Field, MessageType } from '../types.js'
import { Misfit } from './misfit.js'

// What both encodings share: how the fields of a message make up a value.

export type Fields = Record<string, unknown>

export const isRecord = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

interface Layout {
  /** The index of each field, by its number and by both its names. */
  readonly indexes: ReadonlyMap<number | string, number>
  readonly keys: ReadonlySet<string>
}

const layouts = new WeakMap<MessageType, Layout>()

export function layoutOf(type: MessageType): Layout {
  let layout = layouts.get(type)
  if (!layout) {
    const handles = type.members.flatMap(({ number, name, jsonName }, index) =>
      [number, name, jsonName].map((handle) => [handle, index] as const),
    )
    layout = {
      indexes: new Map(handles),
      keys: new Set(type.members.flatMap(({ key, isRest }) => (isRest ? [] : key))),
    }
    layouts.set(type, layout)
  }
  return layout
}

/** The value of a message, given those of its fields in order. `object` may have keys already. */
export function assemble(type: MessageType, values: readonly unknown[], object: Fields = {}): unknown {
  for (let index = 0; index < type.members.length; index++) {
    const field = type.members[index] as Field
    const value = values[index] === undefined ? unset(field) : values[index]
    if (type.isBox) return value
    if (value === undefined) continue
    if (!field.isRest) setField(object, field.key, value)
    else {
      for (const [key, other] of Object.entries(asRecord(value))) {
        if (layoutOf(type).keys.has(key)) throw new Misfit(`must NOT have "${key}" in ${field.name}, as it has a field`)
        setField(object, key, other)
      }
    }
  }
  return object
}

function unset({ whenUnset, label }: Field): unknown {
  if (whenUnset === 'empty') return label === 'map' ? {} : []
  return whenUnset === 'null' ? null : undefined
}

/** What one field of a message has of a value. Undefined leaves it unset. */
export function partOf(type: MessageType, field: Field, value: unknown): unknown {
  let part = value
  if (field.isRest) {
    part = Object.fromEntries(Object.entries(asRecord(value)).filter(([key]) => !layoutOf(type).keys.has(key)))
  } else if (!type.isBox) part = Object.hasOwn(asRecord(value), field.key) ? (value as Fields)[field.key] : undefined
  return part === null && field.whenUnset === 'null' && field.type.name !== 'google.protobuf.Value' ? undefined : part
}

export function asRecord(value: unknown): Fields {
  if (!isRecord(value)) throw new Misfit('must be object')
  return value
}

export function asArray(value: unknown): readonly unknown[] {
  if (!Array.isArray(value)) throw new Misfit('must be array')
  return value
}
