import { BinaryWriter, WireType } from '@bufbuild/protobuf/wire'
import type { Field, MessageType, ValueType, Warn } from '../types.js'
import { asArray, asRecord, partOf } from './layout.js'
import { withinField } from './misfit.js'

/** A value as a message. Throws a `Misfit` for what the message cannot hold. */
export function writeBinary(type: MessageType, value: unknown, warn: Warn): Uint8Array {
  const writer = new BinaryWriter()
  writeMessage(type, value, writer, warn)
  return writer.finish()
}

function writeMessage(type: MessageType, value: unknown, writer: BinaryWriter, warn: Warn): void {
  for (const field of type.members) {
    const part = partOf(type, field, value)
    try {
      if (part !== undefined) writeField(field, part, writer, warn)
    } catch (error) {
      throw withinField(type, field, error)
    }
  }
}

function writeField({ label, type, number }: Field, value: unknown, writer: BinaryWriter, warn: Warn): void {
  if (label === 'optional') writeValue(type, number, value, writer, warn)
  else if (label === 'map') {
    for (const [key, item] of Object.entries(asRecord(value))) {
      writer.tag(number, WireType.LengthDelimited).fork().tag(1, WireType.LengthDelimited).string(key)
      writeValue(type, 2, item, writer, warn)
      writer.join()
    }
  } else if (type.kind === 'message' || type.wireType === WireType.LengthDelimited) {
    for (const item of asArray(value)) writeValue(type, number, item, writer, warn)
  } else if (asArray(value).length > 0) {
    writer.tag(number, WireType.LengthDelimited).fork()
    for (const item of asArray(value)) type.write(writer, item, warn)
    writer.join()
  }
}

function writeValue(type: ValueType, number: number, value: unknown, writer: BinaryWriter, warn: Warn): void {
  if (type.kind !== 'message') type.write(writer.tag(number, type.wireType), value, warn)
  else {
    writeMessage(type, value, writer.tag(number, WireType.LengthDelimited).fork(), warn)
    writer.join()
  }
}
