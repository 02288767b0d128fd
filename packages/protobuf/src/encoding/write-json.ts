import type { Field, MessageType, ValueType, Warn } from '../types.js'
import { asArray, asRecord, type Fields, partOf } from './layout.js'
import { withinField } from './misfit.js'

/** A value as a message in ProtoJSON. Throws a `Misfit` for what the message cannot hold. */
export function writeJson(type: MessageType, value: unknown, warn: Warn): Fields {
  const json: Fields = {}
  for (const field of type.members) {
    const part = partOf(type, field, value)
    try {
      if (part !== undefined) json[field.jsonName] = writeField(field, part, warn)
    } catch (error) {
      throw withinField(type, field, error)
    }
  }
  return json
}

function writeField({ label, type }: Field, value: unknown, warn: Warn): unknown {
  if (label === 'optional') return writeValue(type, value, warn)
  if (label === 'repeated') return asArray(value).map((item) => writeValue(type, item, warn))
  return Object.fromEntries(Object.entries(asRecord(value)).map(([key, item]) => [key, writeValue(type, item, warn)]))
}

const writeValue = (type: ValueType, value: unknown, warn: Warn) =>
  type.kind === 'message' ? writeJson(type, value, warn) : type.toJson(value, warn)
