import type { JsonSchema } from '@methodbox/core'
import { SchemaBundle, type Static, Type } from '@methodbox/value'

// What OpenAPI and OpenRPC documents have in common.

export const ANY_SCHEMA = Type.Unsafe<JsonSchema>({ type: 'object' })

export const INFO = Type.Object({
  title: Type.String(),
  version: Type.String(),
  description: Type.Optional(Type.String()),
})

export const COMPONENTS = Type.Object({ schemas: Type.Record(Type.String(), ANY_SCHEMA) })

const DIALECTS = {
  'draft-07': 'http://json-schema.org/draft-07/schema#',
  '2020-12': 'https://json-schema.org/draft/2020-12/schema',
}

/** Lifts a schema out of its document, with the components that it refers to. */
export function standalone(
  schema: JsonSchema,
  components: Static<typeof COMPONENTS>,
  dialect: keyof typeof DIALECTS,
): JsonSchema {
  const bundle = new SchemaBundle('draft-07', '#/$defs/')
  const { allOf } = bundle.add({ $schema: DIALECTS[dialect], allOf: [schema], components })
  const [lifted] = allOf as [JsonSchema]
  return Object.keys(bundle.definitions).length > 0 ? { ...lifted, $defs: { ...bundle.definitions } } : lifted
}
