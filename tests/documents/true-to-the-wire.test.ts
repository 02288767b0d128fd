import { openApi, toFetch } from '@methodbox/http'
import { jsonRpc, openRpc } from '@methodbox/jsonrpc'
import { describe, expect, test } from 'vitest'
import { api, failures } from './every-kind.fixture.js'
import { kinds, LOOSER, scope } from './schema-kinds.fixture.js'
import { expectValidOpenApi, expectValidOpenRpc, judgeOf } from './validators.fixture.js'

const documents = { http: openApi(api), rpc: openRpc(api) }
const judges = { http: judgeOf(documents.http, scope.formats), rpc: judgeOf(documents.rpc, scope.formats) }
const headers = { authorization: 'Bearer key', 'content-type': 'application/json' }
const [handler, rpc] = [toFetch(api), jsonRpc(api)]

const send = (path, init) => handler(new Request(`http://127.0.0.1/${path}`, { headers, ...init }))
const post = (name, params) => send(name, { method: 'POST', body: JSON.stringify(params) })
const rpcMethod = (name) => documents.rpc.methods.find((each) => each.name === name)
const rpcCall = async (method, params) =>
  JSON.parse(await rpc.handleText(JSON.stringify({ jsonrpc: '2.0', id: 1, method, params }), { headers }))

async function expectDocumented({ responses }, response) {
  const { content } = responses[response.status] ?? responses.default
  if (response.status === 204) return expect(responses[204]).toEqual({ description: expect.any(String) })
  const body = await response.json()
  expect(judges.http(content[response.headers.get('content-type')].schema)(body), JSON.stringify(body)).toBe(true)
}

const isObject = (value) => typeof value === 'object' && value !== null && !Array.isArray(value)
const STRANGERS = [null, true, 0, 1.5, '', 'x', [], ['x'], [1, 2], {}, { a: 1 }, { a: 1, b: 'x' }, { id: 1 }]

/** Each value that differs from this one in one place: a part is missing, added, or of another type. */
function neighboursOf(value) {
  if (typeof value !== 'object' || value === null) return [typeof value === 'string' ? 1 : 'x']
  const entries = Object.entries(value)
  const rebuilt = (parts) => (isObject(value) ? Object.fromEntries(parts) : parts.map(([, part]) => part))
  const changed = entries.flatMap(([key, part], index) => [
    entries.toSpliced(index, 1),
    ...neighboursOf(part).map((other) => entries.with(index, [key, other])),
  ])
  return [...changed, [...entries, ['extra', 'x']]].map(rebuilt)
}

/** What a reader of an OpenRPC method takes its params to be. */
function paramsSchemaOf({ paramStructure, params, 'x-params-schema': whole }) {
  const required = params.filter((param) => param.required).map(({ name }) => name)
  const properties = Object.fromEntries(params.map(({ name, schema }) => [name, schema]))
  const positions = params.length > 0 ? { items: params.map(({ schema }) => schema), minItems: required.length } : {}
  const listed = paramStructure === 'by-position' ? positions : { properties, required }
  const closed = paramStructure === 'by-position' ? { maxItems: params.length } : { additionalProperties: false }
  return { allOf: [listed, whole ?? { ...listed, ...closed }] }
}

test('outside validators accept the OpenAPI document', () => expectValidOpenApi(documents.http), 120_000)

test('outside validators accept the OpenRPC document', () => expectValidOpenRpc(documents.rpc), 120_000)

describe.each(Object.entries(kinds))('%s', (kind, [, good, bad]) => {
  const values = [
    ...good,
    ...bad,
    ...good.flatMap(neighboursOf),
    ...good.filter(isObject).map((one) => Object.assign({}, ...good, one)),
    ...STRANGERS,
  ]
  const places = [
    { name: `whole.${kind}`, wrap: (value) => value },
    { name: `part.${kind}`, wrap: (value) => ({ value }) },
  ]

  function expectAgreement(name, value, isDocumented, isAccepted) {
    if (isAccepted || !LOOSER.includes(name)) expect([value, isDocumented]).toEqual([value, isAccepted])
  }

  test.each(places)('OpenAPI says what $name accepts and sends', async ({ name, wrap }) => {
    const { requestBody, responses } = documents.http.paths[`/${name}`].post
    const admits = judges.http(requestBody.content['application/json'].schema)
    const isResult = judges.http(responses[200].content['application/json'].schema)
    for (const value of good) expect([value, (await post(name, wrap(value))).status]).toEqual([value, 200])
    for (const value of bad) expect([value, (await post(name, wrap(value))).status]).toEqual([value, 400])
    for (const value of values) {
      const params = wrap(value)
      const response = await post(name, params)
      // The server also takes a list as arguments by position, and `{}` as none. OpenAPI offers the declared form.
      const isOtherForm =
        !admits(params) &&
        (Array.isArray(params) ? !good.some(Array.isArray) : JSON.stringify(params) === '{}' && !good.some(isObject))
      if (!isOtherForm) expectAgreement(name, value, admits(params), response.ok)
      if (response.ok) expect([value, isResult(await response.json())]).toEqual([value, true])
    }
    expectAgreement(name, 'no body', !requestBody.required, (await post(name)).ok)
  })

  test.each(places)('OpenRPC says what $name accepts and sends', async ({ name, wrap }) => {
    const described = rpcMethod(name)
    const admits = judges.rpc(paramsSchemaOf(described))
    const isResult = judges.rpc(described.result.schema)
    const isPositional = described.paramStructure === 'by-position'
    for (const value of values) {
      const given = wrap(value)
      const params = isPositional && !Array.isArray(given) ? [given] : given
      if (!isPositional && !isObject(params)) continue
      const reply = await rpcCall(name, params)
      expectAgreement(name, params, admits(params), 'result' in reply)
      if ('result' in reply) expect([value, isResult(reply.result)]).toEqual([value, true])
    }
  })
})

describe('GET', () => {
  const pairs = (name, value, inBrackets) =>
    typeof value !== 'object'
      ? [[name, value]]
      : Object.entries(value).flatMap(([key, part]) => pairs(inBrackets ? `${name}[${key}]` : name, part, inBrackets))

  /** As a client that knows only the document spells it. */
  const queryOf = (parameters, params) =>
    parameters.flatMap(({ name, style }) => {
      if (style === 'form') return Object.entries(params)
      const value = typeof params === 'object' ? params[name] : params
      return value === undefined ? [] : pairs(name, value, style === 'deepObject')
    })

  const spelled = 'object namedTwice array tuple record tagged intersection stringEnum reference dates map v1Cyclic'
  test.each(spelled.split(' ').flatMap((kind) => [['part', kind], ...(kind === 'map' ? [] : [['whole', kind]])]))(
    'a query written from the document of %s.%s gives what POST gives',
    async (place, kind) => {
      const [name, [value]] = [`${place}.${kind}`, kinds[kind][1]]
      const params = place === 'part' ? { value } : value
      const query = new URLSearchParams(queryOf(documents.http.paths[`/${name}`].get.parameters, params))
      const response = await send(`${name}?${query}`)
      expect([response.status, await response.json()]).toEqual([200, await (await post(name, params)).json()])
    },
  )

  test('is listed exactly where it is served', async () => {
    for (const [path, { get }] of Object.entries(documents.http.paths)) {
      const { status } = await send(path.slice(1))
      expect([path, status === 405, status === 404]).toEqual([path, get === undefined, false])
    }
  })
})

test.each(Object.keys(failures))('the failure %s is as both documents say', async (code) => {
  const response = await post('fail', { code })
  expect(await response.clone().json()).toMatchObject({ code })
  await expectDocumented(documents.http.paths['/fail'].post, response)
  const { error } = await rpcCall('fail', { code })
  const listed = rpcMethod('fail').errors.filter((each) => each.code === error.code)
  const way = listed.flatMap(({ data }) => data['x-one-of'] ?? data).find((each) => each.code === code)
  expect(way !== undefined).toBe(['late', 'full', 'odd', 'locked'].includes(code))
  if (error.data.data)
    expect([error.data.data, {}].map((data) => judges.rpc(way['x-data-schema'])(data))).toEqual([true, false])
})

test.each([
  [409, 'late'],
  [400, 'odd'],
])("OpenAPI holds a declared error's data to its schema at %i", (status, code) => {
  const { schema } = documents.http.paths['/fail'].post.responses[status].content['application/problem+json']
  expect(judges.http(schema)({ status, title: '', detail: '', code, data: {} })).toBe(false)
})

test.each([
  ['add', { a: 1 }, 200],
  ['add', { a: 1, c: 1 }, 400],
  ['add', {}, 400],
  ['greet', { name: 'x' }, 200],
  ['greet', { name: 'x', times: 'y' }, 400],
  ['maybe', { n: 1 }, 200],
  ['maybe', {}, 204],
  ['odd%20name/%C3%A9%20%7Bx%7D', {}, 204],
])('%s with %j is %i, as OpenAPI says', async (name, params, status) => {
  const operation = documents.http.paths[`/${name}`].post
  const response = await post(name, params)
  expect(response.status).toBe(status)
  expect(judges.http(operation.requestBody.content['application/json'].schema)(params)).toBe(response.ok)
  await expectDocumented(operation, response)
})

test('params that OpenRPC offers either way mean the same by position', async () => {
  const { paramStructure, params } = rpcMethod('greet')
  expect([paramStructure, ...params.map(({ name }) => name)]).toEqual(['either', 'name', 'times'])
  expect(params[1]).toMatchObject({ required: false, schema: { default: 1 } })
  expect((await rpcCall('greet', ['x', 2])).result).toBe('xx')
  expect(rpcMethod('whole.defaults').paramStructure).toBe('by-name')
})

test("a stream's items fit x-item-schema in both documents", async () => {
  const response = await send('watch')
  const { content } = documents.http.paths['/watch'].get.responses[200]
  const { 'x-item-schema': schema } = content[response.headers.get('content-type').split(';')[0]]
  const items = [...(await response.text()).matchAll(/^data: (\[.*)$/gm)].map(([, json]) => JSON.parse(json))
  for (const fits of [judges.http(schema), judges.rpc(rpcMethod('watch')['x-item-schema'])]) {
    expect([...items, [1, 2]].map((item) => fits(item))).toEqual([true, true, false])
  }
})

test('both documents say which methods need auth', async () => {
  for (const [name, needsAuth] of [
    ['add', true],
    ['greet', false],
  ]) {
    const operation = documents.http.paths[`/${name}`].post
    const response = await send(name, { method: 'POST', headers: {} })
    expect([response.status === 401, rpcMethod(name)['x-auth']]).toEqual([needsAuth, needsAuth])
    expect(operation.security).toEqual(needsAuth ? [{ bearer: [] }] : [])
    await expectDocumented(operation, response)
  }
  expect(documents.http.components.securitySchemes).toEqual({ bearer: { type: 'http', scheme: 'bearer' } })
})

test.each(Object.entries(documents))('a named schema is one component of the %s document', (_, { components }) => {
  const named = (start) => Object.keys(components.schemas).filter((name) => name.startsWith(start))
  expect(named('Tree')).toEqual(['Tree'])
  expect(components.schemas.Tree.properties.below.items).toEqual({ $ref: '#/components/schemas/Tree' })
  expect(named('Paging').sort()).toEqual(['Paging', 'PagingInput'])
  // Two different schemas have this id.
  expect(named('Airport')).toEqual(['Airport', 'Airport2'])
})

test('both documents come from describe() alone', () => {
  const saved = { info: api.info, describe: () => JSON.parse(JSON.stringify(api.describe())) }
  expect({ http: openApi(saved), rpc: openRpc(saved) }).toStrictEqual(documents)
})
