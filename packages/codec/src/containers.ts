import { compile, Type, toJsonSchema } from '@methodbox/value'
import type { StaticDecode, TArray, TSchema, TString, TTransform, TTuple } from '@sinclair/typebox'

// Each cast names the decoded form of a schema that is still a type parameter, which the compiler cannot work out.

/** A value of the schema, sent as JSON inside a string. The schema must stand alone, with no outside `$ref`. */
export function JsonString<S extends TSchema>(schema: S): TTransform<TString, StaticDecode<S>> {
  const inner = compile<TSchema>(schema)
  const decode = (text: string) => inner.parseJson(text) as StaticDecode<S>
  const precompile = () => compile<TSchema>(schema, { precompile: true })
  return Type.Transform(Type.String({ contentMediaType: 'application/json', contentSchema: toJsonSchema(schema) }))
    .Decode(Object.assign(decode, { precompile }))
    .Encode((value) => JSON.stringify(inner.encode(value)))
}

/** A `Map`, sent as a list of `[key, value]` pairs, so that keys may be of any type and keep their order. */
export function MapOf<Key extends TSchema, Value extends TSchema>(
  key: Key,
  value: Value,
): TTransform<TArray<TTuple<[Key, Value]>>, Map<StaticDecode<Key>, StaticDecode<Value>>> {
  const codec = Type.Transform(Type.Array(Type.Tuple<[TSchema, TSchema]>([key, value])))
    .Decode((pairs) => {
      const map = new Map(pairs)
      if (map.size < pairs.length) throw new RangeError('must NOT have the same key twice')
      return map
    })
    .Encode((map) => {
      if (!(map instanceof Map)) throw new TypeError('must be a Map')
      return [...map]
    })
  return codec as never
}

/** A `Set`, sent as a list with no item twice. */
export function SetOf<Item extends TSchema>(item: Item): TTransform<TArray<Item>, Set<StaticDecode<Item>>> {
  const codec = Type.Transform(Type.Array<TSchema>(item, { uniqueItems: true }))
    .Decode((items) => new Set(items))
    .Encode((set) => {
      if (!(set instanceof Set)) throw new TypeError('must be a Set')
      return [...set]
    })
  return codec as never
}
