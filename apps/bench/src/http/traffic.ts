import { USERS } from '../work/accounts.js'
import { makeOrder, receiptFor, withBadLine } from '../work/order.js'
import { Random, times } from '../work/random.js'
import type { Request } from '../work/send.js'
import { findItem } from '../work/shop.js'

/** The requests of a row, as one server wants them. */
export interface Traffic {
  /** What is timed, with the body that must come back, or a pattern for it. */
  readonly timed: readonly { readonly request: Request; readonly expected: unknown }[]
  /** The status of those answers, if it is not 200. */
  readonly status?: number
  /** What must be refused: with this status, or with 200 and this JSON-RPC error, or a body that says so. */
  readonly bad: readonly {
    readonly request: Request
    readonly status: number
    readonly rpcCode?: number
    readonly says?: string
  }[]
}

export const VARIANTS = 16
/** As many as make an order of 10 kB. */
const LINES = 135

export const post = (path: string, body: unknown, headers = {}): Request => ({
  path,
  body: JSON.stringify(body),
  headers,
})

export const termsOf = (index: number) => ({ a: index * 37, b: 1000 - index })
const sumOf = (index: number) => ({ sum: 1000 + index * 36 })
const BAD_TERMS = [{ a: 'one', b: 2 }, { a: 1 }]

type Envelope = (value: unknown) => unknown
const bare: Envelope = (value) => value

function sums(wrapParams: Envelope, wrapResult: Envelope, { path = '/add', refusal = 400 } = {}): Traffic {
  return {
    timed: times(VARIANTS, (index) => ({
      request: post(path, wrapParams(termsOf(index))),
      expected: wrapResult(sumOf(index)),
    })),
    bad: BAD_TERMS.map((terms) => ({ request: post(path, wrapParams(terms)), status: refusal })),
  }
}

const inJson: Envelope = (json) => ({ json })

export const plainSums = sums(bare, bare)
export const orpcSums = sums(inJson, inJson)
export const orpcCheckedSums = sums(inJson, inJson, { path: '/checked' })
export const elysiaSums = sums(bare, bare, { refusal: 422 })
export const trpcSums = sums(bare, (data) => ({ result: { data } }))

export const rpcCall = (id: number, params: unknown = termsOf(id)) => ({ jsonrpc: '2.0', id, method: 'add', params })
export const rpcReply = (id: number) => ({ jsonrpc: '2.0', id, result: sumOf(id) })

export const rpcSums: Traffic = {
  timed: times(VARIANTS, (id) => ({ request: post('/', rpcCall(id)), expected: rpcReply(id) })),
  bad: BAD_TERMS.map((terms) => ({ request: post('/', rpcCall(1, terms)), status: 200, rpcCode: -32602 })),
}

export const rpcBatches: Traffic = {
  timed: times(VARIANTS, (variant) => {
    const ids = times(100, (index) => variant * 100 + index)
    return {
      request: post(
        '/',
        ids.map((id) => rpcCall(id)),
      ),
      expected: ids.map(rpcReply),
    }
  }),
  bad: BAD_TERMS.map((terms) => ({
    request: post('/', [rpcCall(1), rpcCall(2, terms)]),
    status: 200,
    rpcCode: -32602,
  })),
}

function toolCall(id: number, terms: unknown): Request {
  const _meta = {
    'io.modelcontextprotocol/protocolVersion': '2026-07-28',
    'io.modelcontextprotocol/clientCapabilities': {},
  }
  return post(
    '/',
    { jsonrpc: '2.0', id, method: 'tools/call', params: { name: 'add', arguments: terms, _meta } },
    {
      accept: 'application/json, text/event-stream',
      'mcp-protocol-version': '2026-07-28',
      'mcp-method': 'tools/call',
      'mcp-name': 'add',
    },
  )
}

const toolResult = (sum: unknown) => ({
  content: [{ type: 'text', text: JSON.stringify(sum) }],
  structuredContent: sum,
  resultType: 'complete',
  _meta: { 'io.modelcontextprotocol/serverInfo': { name: 'API', version: '0.0.0' } },
})

export const toolSums: Traffic = {
  timed: times(VARIANTS, (id) => ({
    request: toolCall(id, termsOf(id)),
    expected: { jsonrpc: '2.0', id, result: toolResult(sumOf(id)) },
  })),
  bad: BAD_TERMS.map((terms) => ({ request: toolCall(1, terms), status: 200, says: '"isError":true' })),
}

function soapCall(terms: object): Request {
  const elements = Object.entries(terms).map(([name, value]) => `<${name}>${value}</${name}>`)
  const call = `<s:Body><Add xmlns="urn:methodbox:API">${elements.join('')}</Add></s:Body>`
  const body = `<s:Envelope xmlns:s="http://schemas.xmlsoap.org/soap/envelope/">${call}</s:Envelope>`
  return { path: '/', body, headers: { 'content-type': 'text/xml; charset=utf-8' } }
}

export const soapSums: Traffic = {
  timed: times(VARIANTS, (index) => ({
    request: soapCall(termsOf(index)),
    expected: new RegExp(`AddResponse.*result><(?:\\w+:)?sum>${sumOf(index).sum}<`),
  })),
  bad: BAD_TERMS.map((terms) => ({ request: soapCall(terms), status: 500, says: 'soap:Client' })),
}

const orderOf = (seed: number) => makeOrder(new Random(seed), LINES)

export const orders: Traffic = {
  timed: times(VARIANTS, orderOf).map((order) => ({ request: post('/order', order), expected: receiptFor(order) })),
  bad: [withBadLine(orderOf(1)), { ...orderOf(1), placedAt: 'today' }].map((order) => ({
    request: post('/order', order),
    status: 400,
  })),
}

export const deposits: Traffic = {
  timed: [...USERS].map(([authorization, { name, balance }], index) => ({
    request: post('/deposit', termsOf(index), { authorization }),
    expected: { name, balance: balance + sumOf(index).sum },
  })),
  bad: [
    { request: post('/deposit', termsOf(1), { authorization: 'Bearer unknown' }), status: 401 },
    { request: post('/deposit', BAD_TERMS[0], { authorization: [...USERS.keys()][0] }), status: 400 },
  ],
}

export const items: Traffic = {
  timed: times(VARIANTS, (index) => index * 977).map((id) => ({
    request: { path: `/items/${id}` },
    expected: findItem({ id }),
  })),
  bad: ['one', '-1'].map((id) => ({ request: { path: `/items/${id}` }, status: 400 })),
}
