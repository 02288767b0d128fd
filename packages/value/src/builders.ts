import { type SchemaOptions, type TNull, type TSchema, type TUnion, type TUnsafe, Type } from '@sinclair/typebox'

/** The schema, or null. */
export function Nullable<S extends TSchema>(schema: S, options?: SchemaOptions): TUnion<[S, TNull]> {
  return Type.Union([schema, Type.Null()], options) as TUnion<[S, TNull]>
}

/** One of these strings, written as `{ type: 'string', enum }`, which every OpenAPI tool understands. */
export function StringEnum<const Values extends readonly string[]>(
  values: Values,
  options?: SchemaOptions,
): TUnsafe<Values[number]> {
  return Type.Unsafe<Values[number]>({ ...options, type: 'string', enum: [...values] })
}
