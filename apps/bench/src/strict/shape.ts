import { type TProperties, type TSchema, Type } from '@sinclair/typebox'
import type { Random } from '../work/random.js'

/** A schema that admits no undeclared key and no null, with a way to make values that fit it. */
export interface Shape {
  readonly title: string
  readonly schema: TSchema
  /** For a tagged union: the same, written for Ajv's `discriminator` option. */
  readonly discriminated?: object
  make(random: Random): object
}

export const Closed = (properties: TProperties) => Type.Object(properties, { additionalProperties: false })

function* containersIn(value: unknown): Generator<object> {
  if (typeof value !== 'object' || value === null) return
  yield value
  for (const member of Object.values(value)) yield* containersIn(member)
}

/** Puts one fault in the value, anywhere: a member becomes null, or one is added that is. */
export function spoil(value: object, random: Random): object {
  const container = random.pick([...containersIn(value)])
  const key = random.pick([...Object.keys(container), Array.isArray(container) ? container.length : 'stray'])
  Reflect.set(container, key, null)
  return value
}
