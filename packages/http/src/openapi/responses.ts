import type { JsonSchema, MethodDescription } from '@methodbox/core'
import { catalogue } from '@methodbox/errors'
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
  'Server-Sent Events: one with JSON data for each item, then "end", or "error" with a problem as its data.'

const INVALID = 'The request or its arguments are not valid.'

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
  const narrowed = (properties: object, required?: string[]) => ({
    allOf: [problem, { type: 'object', properties, required }],
  })
  const response = (lines: string[], schemas: object[]) => ({
    description: lines.join('\n\n'),
    content: { 'application/problem+json': { schema: schemas.length > 1 ? { anyOf: schemas } : schemas[0] } },
  })
  const statuses = new Set([400, ...(auth ? [401] : []), ...errors.map(({ status }) => status)])
  const responses = [...statuses].map((status) => {
    const declared = errors.filter((error) => error.status === status)
    const codes = declared.map(({ code }) => code)
    const lines = declared.map(({ code, message }) => `${code}: ${message}`)
    const general = status === 400 ? INVALID : status === 401 && auth ? catalogue.unauthorized.message : undefined
    const schemas: object[] = declared.map(({ code, data }) =>
      narrowed({ code: { const: code }, data: data && bundle.add(data) }, data && ['data']),
    )
    // A status is not the declared errors' alone. An application's undeclared codes are 400, and ours are known.
    const stock = Object.entries(catalogue).filter(([code, entry]) => entry.status === status && !codes.includes(code))
    if (declared.length === 0) schemas.push(problem)
    else if (status === 400) schemas.push(narrowed({ code: { ...TEXT, not: { enum: codes } } }))
    else if (stock.length > 0) schemas.push(narrowed({ code: { enum: stock.map(([code]) => code) } }))
    return [status, response(general ? [...lines, general] : lines, schemas)]
  })
  return { ...Object.fromEntries(responses), default: response(['Any other failure.'], [problem]) }
}
