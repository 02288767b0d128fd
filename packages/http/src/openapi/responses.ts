import type { JsonSchema, MethodDescription } from '@methodbox/core'
import type { SchemaBundle } from '@methodbox/value'

const TEXT = { type: 'string' }

const PROBLEM: JsonSchema = {
  $id: 'Problem',
  description: 'A failure, as RFC 9457 describes it.',
  type: 'object',
  required: ['status', 'title', 'code', 'detail'],
  properties: {
    status: { type: 'integer' },
    title: TEXT,
    code: { ...TEXT, description: 'What went wrong, for programs.' },
    detail: { ...TEXT, description: "What went wrong, in the caller's language." },
    issues: {
      type: 'array',
      items: {
        type: 'object',
        required: ['keyword', 'instancePath', 'schemaPath', 'params', 'message'],
        properties: {
          keyword: TEXT,
          instancePath: TEXT,
          schemaPath: TEXT,
          params: { type: 'object', additionalProperties: true },
          message: TEXT,
        },
      },
    },
    data: {},
  },
}

const STREAM =
  'Server-Sent Events: `data: <json>` for each item, then `event: end`, or `event: error` with a problem as its data.'

/** An operation's responses, by status. */
export function responsesOf(method: MethodDescription, bundle: SchemaBundle): Record<string, object> {
  return { ...successesOf(method, bundle), ...failuresOf(method, bundle) }
}

function successesOf({ result, optionalResult, yields }: MethodDescription, bundle: SchemaBundle) {
  if (yields) {
    // OpenAPI 3.1 has no word for the items of a stream; 3.2 calls it `itemSchema`.
    const events = { schema: TEXT, 'x-item-schema': bundle.add(yields) }
    return { 200: { description: STREAM, content: { 'text/event-stream': events } } }
  }
  const isVoid = optionalResult && result.type === 'null'
  return {
    ...(!isVoid && {
      200: { description: 'The result.', content: { 'application/json': { schema: bundle.add(result) } } },
    }),
    ...(optionalResult && { 204: { description: 'There is no result.' } }),
  }
}

function failuresOf({ errors, auth }: MethodDescription, bundle: SchemaBundle) {
  const problem = bundle.add(PROBLEM)
  const failures = [
    ...errors.map(({ status, code, message, data }) => {
      const own = {
        type: 'object',
        properties: { code: { const: code }, data: data && bundle.add(data) },
        required: data && ['data'],
      }
      return { status: String(status), description: `\`${code}\`: ${message}`, schema: { allOf: [problem, own] } }
    }),
    { status: '400', description: 'The request or its arguments are not valid.', schema: problem },
    ...(auth ? [{ status: '401', description: 'Authentication is required.', schema: problem }] : []),
    { status: 'default', description: 'Any other failure.', schema: problem },
  ]
  const responses = failures.map(({ status }) => {
    const alike = failures.filter((failure) => failure.status === status)
    const schemas = alike.map((failure) => failure.schema)
    const schema = schemas.length > 1 ? { anyOf: schemas } : schemas[0]
    const description = alike.map((failure) => failure.description).join('\n\n')
    return [status, { description, content: { 'application/problem+json': { schema } } }] as const
  })
  return Object.fromEntries(responses)
}
