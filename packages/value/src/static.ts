import type { StaticDecode, StaticEncode, TSchema } from '@sinclair/typebox'

/** A TypeBox schema or a JSON Schema. */
export type Schema = object | boolean

/** Static types for schemas of other libraries. `@methodbox/value/typebox` adds those of TypeBox 1.x. */
// biome-ignore lint/suspicious/noEmptyInterface: filled by declaration merging
// biome-ignore lint/correctness/noUnusedVariables: the declarations that are merged in use it
export interface OtherSchemaTypes<S> {}

/** The type of a schema's values as they travel. */
export type Wire<S> = S extends TSchema ? StaticEncode<S> : OtherSchemaTypes<S> extends { wire: infer T } ? T : unknown

/** The type of a schema's values once its codecs have decoded them. */
export type Decoded<S> = S extends TSchema
  ? StaticDecode<S>
  : OtherSchemaTypes<S> extends { decoded: infer T }
    ? T
    : unknown
