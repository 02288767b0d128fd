import type { MethodDescription } from '@methodbox/core'
import type { SchemaBundle } from '@methodbox/value'

/** `k[x]=1`, and `k[0][x]=1` for a list of objects. */
const BRACKETS = { style: 'deepObject', explode: true }

/** The body of a POST. */
export function requestBodyOf({ params }: MethodDescription, bundle: SchemaBundle, forms: boolean): object {
  const { object, optional } = bundle.outline(params)
  const schema = bundle.addParams(params)
  const nested = forms ? bundle.members(params).filter((member) => member.isNested) : []
  const encoding = nested.length > 0 ? Object.fromEntries(nested.map(({ name }) => [name, BRACKETS])) : undefined
  const form = forms && object ? { schema, encoding } : undefined
  return { required: !optional, content: { 'application/json': { schema }, 'application/x-www-form-urlencoded': form } }
}

/** The query of a GET. */
export function queryOf({ params }: MethodDescription, bundle: SchemaBundle): object[] {
  const { object, array, optional } = bundle.outline(params)
  const members = bundle.members(params)
  if (members.length > 0) {
    return members.map(({ name, required, schema, description, isNested }) => {
      return { name, in: 'query', description, required, schema, ...(isNested && BRACKETS) }
    })
  }
  const schema = bundle.addParams(params)
  if (!object && !array) return [{ name: '0', in: 'query', required: !optional, schema }]
  if (schema.additionalProperties === false && !schema.patternProperties) return []
  // A record or a list has no names to give, so its keys or positions are spread over the query.
  const spread = object
    ? { schema }
    : {
        description: 'The items by position: 0, 1, 2 and so on.',
        schema: { type: 'object', propertyNames: { pattern: '^[0-9]+$' }, additionalProperties: schema.items ?? {} },
      }
  return [{ name: 'params', in: 'query', required: !optional, style: 'form', explode: true, ...spread }]
}
