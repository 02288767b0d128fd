import { setField } from '@methodbox/value'
import type { Field, MessageType, ValueType } from '../types.js'
import { assemble, type Fields, isRecord, layoutOf } from './layout.js'
import { Misfit, TooDeep, within, withinField } from './misfit.js'
import { JSON_VALUE } from './well-known.js'

/**
 * The value that a message in ProtoJSON stands for. Unknown keys and values of the wrong type are let through, so
 * that the method treats them as it does on any protocol.
 */
export function readJson(type: MessageType, json: Fields, room: number): unknown {
  if (room < 1) throw new TooDeep()
  const { indexes } = layoutOf(type)
  const values: unknown[] = []
  const unknown: Fields = {}
  for (const key of Object.keys(json)) {
    const index = indexes.get(key)
    if (index === undefined) {
      if (type.reserved.some((former) => former.key === key || former.name === key)) continue
      if (type.isBox) throw new Misfit(`must have no key but "${type.members[0]?.jsonName}"`)
      setField(unknown, key, json[key])
      continue
    }
    const field = type.members[index] as Field
    try {
      if (index in values) throw new Misfit(`must NOT be given both as "${field.jsonName}" and as "${field.name}"`)
      values[index] = readField(field, json[key], room - 1)
    } catch (error) {
      throw withinField(type, field, error)
    }
  }
  return assemble(type, values, unknown)
}

function readField({ label, type }: Field, json: unknown, room: number): unknown {
  // In ProtoJSON, null leaves a field unset.
  if (json === null) return label === 'optional' && type === JSON_VALUE ? null : undefined
  if (label === 'optional') return readValue(type, json, room)
  const readItem = (item: unknown, key: string | number) => {
    try {
      const value = readValue(type, item, room)
      return value === undefined ? item : value
    } catch (error) {
      throw within(key, error)
    }
  }
  if (label === 'repeated') return Array.isArray(json) ? json.map(readItem) : json
  return isRecord(json) ? Object.fromEntries(Object.keys(json).map((key) => [key, readItem(json[key], key)])) : json
}

function readValue(type: ValueType, json: unknown, room: number): unknown {
  if (type.kind !== 'message') return type.fromJson(json)
  if (isRecord(json)) return readJson(type, json, room)
  // What is no object cannot be mistaken for a box, so it may come without one.
  return type.isBox ? readJson(type, { [(type.members[0] as Field).name]: json }, room) : json
}
