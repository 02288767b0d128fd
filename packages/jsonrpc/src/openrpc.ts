import type { JsonSchema, MethodDescription, Model } from '@methodbox/core'
import { SchemaBundle } from '@methodbox/value'

export interface OpenRpcOptions {
  /** The default, where the document is served over HTTP, is that place. */
  readonly servers?: readonly { readonly name: string; readonly url: string }[] | undefined
}

export interface OpenRpcDocument {
  openrpc: string
  info: Model['info']
  servers?: OpenRpcOptions['servers']
  methods: ({ name: string; params: { name: string; required: boolean; schema: JsonSchema }[] } & Record<
    string,
    unknown
  >)[]
  components: { schemas: Record<string, JsonSchema> }
}

/** The OpenRPC document of a model. What OpenRPC has no word for is under `x-` keys. */
export function openRpc(api: Pick<Model, 'info' | 'describe'>, { servers }: OpenRpcOptions = {}): OpenRpcDocument {
  const bundle = new SchemaBundle('draft-07', '#/components/schemas/')
  const methods = Object.entries(api.describe()).map(([name, method]) => ({
    name,
    description: method.description,
    deprecated: method.deprecated || undefined,
    ...paramsOf(method, bundle),
    result: { name: 'result', schema: bundle.add(method.result) },
    errors: method.errors.length === 0 ? undefined : method.errors.map((error) => errorOf(error, bundle)),
    'x-auth': method.auth,
    'x-readonly': method.readonly,
    'x-item-schema': method.yields && bundle.add(method.yields),
  }))
  const document: OpenRpcDocument = {
    openrpc: '1.3.2',
    info: api.info,
    servers,
    methods,
    components: { schemas: bundle.definitions },
  }
  // As plain JSON, without the keys that are undefined.
  return JSON.parse(JSON.stringify(document))
}

function paramsOf({ params, names }: MethodDescription, bundle: SchemaBundle) {
  const members = bundle.members(params)
  const isPositional = params.type === 'array' || (names.length === 0 && members[0]?.name === '0')
  // OpenRPC wants required params first. Where that is not their order by position, the document offers names only.
  const ordered = isPositional ? members : members.toSorted((a, b) => Number(b.required) - Number(a.required))
  const isEither = ordered.every((member, index) => member.name === names[index])
  const isPlain =
    params.type === 'object' && params.properties && !params.additionalProperties && !params.patternProperties
  return {
    paramStructure: isPositional ? 'by-position' : isEither && (isPlain || names.length > 0) ? 'either' : 'by-name',
    params: ordered.map(({ name, description, required, schema }) => ({ name, description, required, schema })),
    // A list of params cannot say "one of these", or "any number of those".
    'x-params-schema': isPlain ? undefined : bundle.add(params, 'input'),
  }
}

function errorOf({ rpcCode, message, code, data }: MethodDescription['errors'][number], bundle: SchemaBundle) {
  // An error object admits no `x-` keys, but its `data` is free.
  return { code: rpcCode, message, data: { code, 'x-data-schema': data && bundle.add(data) } }
}
