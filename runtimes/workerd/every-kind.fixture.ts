// A worker with every kind of contract, on every protocol. The same module runs on Node, which must answer alike.
import * as codec from '@methodbox/codec'
import { CallError, defineApi, defineError, method, Nullable, Patch, StringEnum, Type, withId } from '@methodbox/core'
import { mount, toFetch } from '@methodbox/http'
import { jsonRpc } from '@methodbox/jsonrpc'
import { mcp } from '@methodbox/mcp'
import { protobuf } from '@methodbox/protobuf'
import { soap } from '@methodbox/soap'
import { type } from 'arktype'
import * as v from 'valibot'
import { z } from 'zod'
import { contracts } from './plain.gen.js'
import * as plain from './plain.js'

const Cat = Type.Object({ kind: Type.Literal('cat'), lives: Type.Integer({ default: 9 }), born: codec.IsoDate })
const Dog = Type.Object({ kind: Type.Literal('dog'), tricks: Type.Array(Type.String(), { uniqueItems: true }) })
const Tree = Type.Recursive((Self) => Type.Object({ name: Type.String(), kids: Type.Array(Self) }), { $id: 'Tree' })
const Person = Type.Object({
  email: Type.String({ format: 'email' }),
  role: Type.Optional(StringEnum(['admin', 'guest'])),
  age: Type.Optional(Nullable(Type.Integer({ minimum: 0 }))),
  password: Type.Optional(Type.String({ writeOnly: true })),
})
const zodDate = z.codec(z.iso.datetime(), z.date(), {
  decode: (text) => new Date(text),
  encode: (date) => date.toISOString(),
})

const SCHEMAS = {
  person: Person,
  patch: Patch(Person),
  pet: Type.Union([Cat, Dog]),
  mixed: Type.Union([Type.Integer(), codec.IsoDate, Type.Array(Dog), Type.Object({ a: Type.Number() })]),
  both: Type.Intersect([Type.Object({ a: Type.Number() }), Type.Object({ b: codec.DateOnly })]),
  tree: Tree,
  tuple: Type.Tuple([Type.String(), codec.UnixTime]),
  record: Type.Record(Type.String(), Type.Union([Cat, Dog])),
  codecs: Type.Object({
    big: codec.BigIntString,
    bytes: codec.Base64Bytes,
    url: codec.UrlString,
    at: codec.FlexibleDate,
  }),
  containers: Type.Object({
    map: codec.MapOf(Type.String(), Cat),
    set: codec.SetOf(codec.IsoDate),
    json: codec.JsonString(Dog),
  }),
  file: codec.FileOf({ types: ['text/*'] }),
}

const WHOLE = {
  raw: {
    type: 'object',
    properties: { value: { $ref: '#/$defs/Value' } },
    $defs: {
      Value: {
        type: 'object',
        patternProperties: { '^x': { oneOf: [{ type: 'integer' }, { type: 'array', contains: { const: 1 } }] } },
        if: { required: ['a'] },
        // biome-ignore lint/suspicious/noThenProperty: a keyword of JSON Schema
        then: { required: ['b'] },
        not: { required: ['never'] },
        dependentRequired: { x1: ['a'] },
      },
    },
  },
  zod: z.object({
    value: z.object({
      at: zodDate,
      bare: z.date(),
      n: z.number().default(1),
      either: z.union([z.string(), z.object({ a: z.int() })]),
    }),
  }),
  valibot: v.object({ value: v.object({ name: v.pipe(v.string(), v.minLength(2)) }) }),
  arktype: type({ value: { name: 'string > 1', 'either?': 'number | string[]' } }),
}

const echo = (params) => method({ params, result: params, readonly: true, handler: (given) => given })
const each = (schemas, make) =>
  Object.fromEntries(Object.entries(schemas).map(([name, schema]) => [name, make(schema)]))

const Taken = defineError('taken', { status: 409, message: 'Taken.', data: Type.Object({ since: codec.IsoDate }) })
const fail = (error) => () => Promise.reject(error())

const api = defineApi(
  {
    ...each(SCHEMAS, (value) => echo(Type.Object({ value }))),
    ...each(WHOLE, echo),
    derived: defineApi(plain, { contracts, strict: true }),
    unchecked: ({ value }) => value,
    args: method({ args: [{ name: 'value', schema: Cat }], handler: (value) => value }),
    declared: method({ errors: [Taken], handler: fail(() => new Taken({ since: new Date(0) })) }),
    undeclared: fail(() => new Taken({ since: new Date(0) })),
    refused: fail(() => new CallError('forbidden', { data: { why: 'no' } })),
    wrong: method({ result: Type.Union([Cat, Dog]), handler: () => ({ kind: 'cat' }) }),
    download: () => new File(['a,b'], 'a.csv', { type: 'text/csv' }),
    routed: method({
      route: 'GET /pets/{id}',
      readonly: true,
      params: { id: Type.Integer() },
      handler: ({ id }) => id,
    }),
    pets: method({
      yields: Type.Union([Cat, Dog]),
      async *handler() {
        yield withId('1', { kind: 'cat', lives: 1, born: new Date(0), secret: 1 })
        yield { kind: 'dog', tricks: 1 }
      },
    }),
  },
  // At `trace`, params are redacted for the log, by their schemas.
  {
    logger: {
      trace() {},
      debug() {},
      info() {},
      warn() {},
      error: ({ err }) => faults.push(`${err} ${err?.cause ?? ''}`),
    },
  },
)

const faults = []
const handler = toFetch(
  mount({
    '/api': api,
    '/rpc': jsonRpc(api),
    '/mcp': mcp(api),
    '/connect': protobuf(api, { package: 'kinds', service: 'Kinds' }),
    '/soap': soap(api, { namespace: 'urn:kinds', service: 'Kinds' }),
  }),
)

export default {
  fetch: (request) => (request.url.endsWith('/faults') ? Response.json(faults.splice(0)) : handler(request)),
}
