import { LOADED } from '../harness/plans.js'
import { OURS, type Plan, type Row, rateAgainst } from '../harness/row.js'
import type { Runtime } from '../harness/runtimes.js'
import { binaryOrders, connectSums } from './connect-traffic.js'
import { declinedSales, unknownPaths, unknownTokens, wrongTerms } from './refusal-traffic.js'
import {
  deposits,
  elysiaSums,
  items,
  orders,
  orpcCheckedSums,
  orpcSums,
  plainSums,
  rpcBatches,
  rpcSums,
  soapSums,
  type Traffic,
  toolSums,
  trpcSums,
} from './traffic.js'
import { underLoad } from './under-load.js'

const PEERS = {
  fastify: 'Fastify',
  bare: 'node:http + Ajv',
  jayson: 'jayson + Ajv',
  koa: 'Koa + Ajv',
  express: 'Express + Ajv',
  orpc: 'oRPC + Zod',
  trpc: 'tRPC + Zod',
  elysia: 'Elysia',
  hono: 'Hono + Zod',
  'connect-es': 'connect-es',
  'node-soap': 'node-soap + Ajv',
  'mcp-sdk': 'MCP SDK + Zod',
}

interface Peer {
  readonly server: keyof typeof PEERS
  /** The target for the ratio to this peer. */
  readonly atLeast?: number
  /** Where it does not take the same requests as ours. */
  readonly traffic?: Traffic
}

interface Match {
  readonly ours: string
  readonly peers: readonly Peer[]
  readonly plan?: Plan
  readonly runtime?: Runtime
}

function rowOf(id: string, title: string, traffic: Traffic, { ours, peers, plan = LOADED, runtime }: Match): Row {
  return {
    id,
    title,
    plan,
    contenders: [
      underLoad(OURS, ours, traffic, runtime),
      ...peers.map((peer) => underLoad(PEERS[peer.server], peer.server, peer.traffic ?? traffic, runtime)),
    ],
    comparisons: peers.map(({ server, atLeast }) =>
      rateAgainst(PEERS[server], atLeast ? ['at least', atLeast] : undefined),
    ),
  }
}

const versus = (ours: string, server: Peer['server'], atLeast?: number): Match => ({
  ours,
  peers: [{ server, atLeast }],
})

const briefly = (match: Match): Match => ({ ...match, plan: { ...LOADED, rounds: 8 } })

function onRuntime(runtime: Runtime, atLeast?: number): Match {
  return { ours: 'to-fetch', runtime, peers: [{ server: 'elysia', traffic: elysiaSums, atLeast }, { server: 'hono' }] }
}

const onNode = versus('to-node', 'fastify', 1)
const overConnect = briefly(versus('protobuf', 'connect-es', 0.9))

/** The row that the chart shows. */
export const smallCall = rowOf('http/small', 'A small call', plainSums, {
  ours: 'to-node',
  plan: { ...LOADED, rounds: 24 },
  peers: [
    { server: 'fastify', atLeast: 1 },
    { server: 'bare', atLeast: 0.98 },
    { server: 'koa' },
    { server: 'orpc', traffic: orpcSums },
    { server: 'express' },
    { server: 'trpc', traffic: trpcSums },
  ],
})

export const httpRows: Row[] = [
  smallCall,
  rowOf('http/order', 'A 10 kB order in and out', orders, onNode),
  rowOf('http/auth', 'An async handler with auth', deposits, onNode),
  rowOf('http/route', 'A GET with a path variable', items, versus('to-node', 'fastify')),
  rowOf('http/zod', 'A small call with a Zod contract', plainSums, {
    ours: 'zod-contract',
    peers: [{ server: 'orpc', traffic: orpcCheckedSums }],
  }),
  rowOf('refusals/argument', 'A wrong argument (400)', wrongTerms, onNode),
  rowOf('refusals/token', 'An unknown token (401)', unknownTokens, onNode),
  rowOf('refusals/path', 'An unknown path (404)', unknownPaths, onNode),
  rowOf('refusals/declared', 'A declared error (409)', declinedSales, onNode),
  rowOf('fetch/bun', 'On Bun', plainSums, onRuntime('Bun', 1)),
  rowOf('fetch/deno', 'On Deno', plainSums, onRuntime('Deno')),
  rowOf('hosts/express', '`toExpress`', plainSums, versus('to-express', 'express', 1.3)),
  rowOf('hosts/koa', '`toKoa`', plainSums, briefly(versus('to-koa', 'koa', 1))),
  rowOf('jsonrpc/single', 'Single calls', rpcSums, briefly(versus('json-rpc', 'jayson'))),
  rowOf('jsonrpc/batch', 'Batches of 100', rpcBatches, versus('json-rpc', 'jayson', 2)),
  rowOf('protocols/connect', 'A small call over Connect, in JSON', connectSums, overConnect),
  rowOf('protocols/connect-binary', 'An order over Connect, in binary', binaryOrders, overConnect),
  rowOf('protocols/mcp', 'An MCP tool call', toolSums, briefly(versus('mcp', 'mcp-sdk', 1))),
  rowOf('protocols/soap', 'A SOAP call', soapSums, briefly(versus('soap', 'node-soap', 1))),
]
