import { BinaryReader, WireType } from '@bufbuild/protobuf/wire'
import { setField } from '@methodbox/value'
import type { Field, MessageType, ValueType } from '../types.js'
import { assemble, type Fields, layoutOf } from './layout.js'
import { Misfit, TooDeep, within, withinField } from './misfit.js'

/** The value that a message stands for. What it throws, other than a `Misfit` or `TooDeep`, means that it is malformed. */
export function readBinary(type: MessageType, bytes: Uint8Array, room: number): unknown {
  return readMessage(type, new BinaryReader(bytes), [0, bytes.length], room)
}

/** A message that comes twice is merged, so it is read from a list of starts and ends. */
function readMessage(type: MessageType, reader: BinaryReader, spans: readonly number[], room: number): unknown {
  if (room < 1) throw new TooDeep()
  const { indexes } = layoutOf(type)
  const values: unknown[] = []
  for (let at = 0; at < spans.length; at += 2) {
    const end = spans[at + 1] as number
    reader.pos = spans[at] as number
    while (reader.pos < end) {
      const [number, wireType] = reader.tag()
      const index = indexes.get(number)
      if (index === undefined) {
        refuseRetyped(type, number)
        reader.skip(wireType, number)
        continue
      }
      const field = type.members[index] as Field
      try {
        values[index] = readField(field, values[index], reader, wireType, room - 1)
      } catch (error) {
        throw withinField(type, field, error)
      }
    }
    expectEnd(reader, end)
  }
  const after = reader.pos
  for (let index = 0; index < values.length; index++) {
    const field = type.members[index] as Field
    if (values[index] === undefined || field.label !== 'optional' || field.type.kind !== 'message') continue
    try {
      values[index] = readMessage(field.type, reader, values[index] as number[], room - 1)
    } catch (error) {
      throw type.isBox ? error : within(field.key, error)
    }
  }
  reader.pos = after
  return assemble(type, values)
}

const OUT_OF_DATE = 'has another type in the service than in the caller, whose .proto file is out of date'

/** Protobuf passes over a field that it does not know. One that has only moved would be lost that way. */
function refuseRetyped(type: MessageType, number: number): void {
  const former = type.reserved.find((member) => member.number === number)
  if (!former || !layoutOf(type).keys.has(former.key)) return
  throw type.isBox ? new Misfit(OUT_OF_DATE) : within(former.key, new Misfit(OUT_OF_DATE))
}

/** What the field has once this part of it is read. For a single message, that is only where it lies. */
function readField({ label, type }: Field, soFar: unknown, reader: BinaryReader, wireType: WireType, room: number) {
  if (label === 'map') return readEntry(type, (soFar ?? {}) as Fields, reader, endOf(reader, wireType), room)
  if (label === 'optional' && type.kind !== 'message') return readValue(type, reader, wireType, room)
  const items = (soFar ?? []) as unknown[]
  if (label === 'optional') {
    const end = endOf(reader, wireType)
    items.push(reader.pos, end)
    reader.pos = end
    return items
  }
  try {
    if (type.kind === 'message' || type.wireType === wireType) items.push(readItem(type, reader, wireType, room))
    else {
      const end = endOf(reader, wireType)
      while (reader.pos < end) items.push(readItem(type, reader, type.wireType, room))
      expectEnd(reader, end)
    }
  } catch (error) {
    throw within(items.length, error)
  }
  return items
}

/** Every type reads its default value from these. */
const ZEROS = new Uint8Array(8)

function readEntry(type: ValueType, map: Fields, reader: BinaryReader, end: number, room: number): Fields {
  let key = ''
  let value: unknown
  try {
    while (reader.pos < end) {
      const [number, wireType] = reader.tag()
      if (number === 1 && wireType === WireType.LengthDelimited) key = reader.string(true)
      else if (number === 1) throw new Misfit(OUT_OF_DATE)
      else if (number === 2) value = readItem(type, reader, wireType, room)
      else reader.skip(wireType, number)
    }
    expectEnd(reader, end)
    const wireType = type.kind === 'message' ? WireType.LengthDelimited : type.wireType
    setField(map, key, value === undefined ? readItem(type, new BinaryReader(ZEROS), wireType, room) : value)
  } catch (error) {
    throw within(key, error)
  }
  return map
}

/** An item cannot be absent, so there the 0 of an enum is a value, which the method refuses. */
function readItem(type: ValueType, reader: BinaryReader, wireType: WireType, room: number): unknown {
  const value = readValue(type, reader, wireType, room)
  return value === undefined ? 0 : value
}

function readValue(type: ValueType, reader: BinaryReader, wireType: WireType, room: number): unknown {
  if (type.kind === 'message') {
    const end = endOf(reader, wireType)
    return readMessage(type, reader, [reader.pos, end], room)
  }
  if (wireType !== type.wireType) throw new Misfit(OUT_OF_DATE)
  return type.read(reader, room)
}

/** Reads a length. */
function endOf(reader: BinaryReader, wireType: WireType): number {
  if (wireType !== WireType.LengthDelimited) throw new Misfit(OUT_OF_DATE)
  const end = reader.uint32() + reader.pos
  if (end > reader.len) throw new RangeError('A field is longer than the message.')
  return end
}

function expectEnd(reader: BinaryReader, end: number): void {
  if (reader.pos !== end) throw new RangeError('A field is longer than the one that it is in.')
}
