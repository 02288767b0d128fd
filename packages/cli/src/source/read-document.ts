import { assert, inspect, SchemaError, Type, ValidationError } from '@methodbox/value'
import { withForeignFormats } from '../schema/inspect-params.js'
import { UsageError } from '../usage-error.js'
import type { Description } from './description.js'
import { ANY_SCHEMA } from './document-schemas.js'
import { fromOpenApi } from './from-openapi.js'
import { fromOpenRpc } from './from-openrpc.js'

const { Optional } = Type

const METHODS = Type.Record(
  Type.String(),
  Type.Object({
    description: Optional(Type.String()),
    params: ANY_SCHEMA,
    names: Optional(Type.Array(Type.String())),
    result: ANY_SCHEMA,
    optionalResult: Optional(Type.Boolean()),
    yields: Optional(ANY_SCHEMA),
    errors: Type.Array(
      Type.Object({
        code: Type.String(),
        status: Optional(Type.Number()),
        rpcCode: Optional(Type.Number()),
        message: Type.String(),
        data: Optional(ANY_SCHEMA),
      }),
    ),
    auth: Type.Boolean(),
    readonly: Type.Boolean(),
    deprecated: Type.Boolean(),
  }),
)

/** Reads any of the three formats that `describe` writes. */
export function readDocument(document: unknown, origin: string): Description {
  const { openapi, openrpc } = Object(document)
  try {
    if (typeof openapi === 'string') return fromOpenApi(document)
    if (typeof openrpc === 'string') return fromOpenRpc(document)
    assert(METHODS, document)
    for (const { params, result, yields, errors } of Object.values(document)) {
      for (const schema of [params, result, yields, ...errors.map(({ data }) => data)]) {
        if (schema) inspect(schema, withForeignFormats(schema))
      }
    }
    return { methods: new Map(Object.entries(document)) }
  } catch (error) {
    if (!(error instanceof ValidationError || error instanceof SchemaError)) throw error
    throw new UsageError(`${origin} is not a description that methodbox describe writes: ${error.message}`)
  }
}
