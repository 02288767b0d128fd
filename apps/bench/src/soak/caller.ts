import assert from 'node:assert/strict'
import type { Agent } from 'node:http'
import type { Random } from '../work/random.js'
import { type Answer, type Request, send } from '../work/send.js'

/** What one call is made with. */
export interface Caller {
  readonly url: string
  readonly agent: Agent
  readonly random: Random
  /** Different for every call, so that whatever the server remembers of calls makes its heap grow. */
  readonly name: string
}

/** A kind of call. It rejects if the answer is wrong. */
export interface Kind {
  /** Its share of the mix. */
  readonly weight: number
  /** How many handlers it leaves waiting for their signal. */
  readonly holds?: number
  make(caller: Caller): Promise<unknown>
}

export type Kinds = Readonly<Record<string, Kind>>

export const termsOf = ({ random }: Caller) => ({ a: random.below(1e6), b: random.below(1e6) })

export const envelopeOf = (id: string | undefined, method: string, params: unknown) => ({
  jsonrpc: '2.0',
  id,
  method,
  params,
})

/** A call as a request of either protocol, by chance. */
export function requestOf({ random, name }: Caller, method: string, params: unknown): Request & { body: string } {
  return random.below(2) === 0
    ? { path: `/api/${method}`, body: JSON.stringify(params) }
    : { path: '/rpc', body: JSON.stringify(envelopeOf(name, method, params)) }
}

export function ask({ url, agent, random, name }: Caller, request: Request): Promise<Answer> {
  const language = `${random.pick(['en', 'fr-CA', 'de', 'ja', 'xx'])}, ${random.word()};q=0.5`
  return send(
    url,
    { ...request, headers: { 'x-request-id': name, 'accept-language': language, ...request.headers } },
    agent,
  )
}

export async function expectResult(caller: Caller, request: Request, result: unknown): Promise<void> {
  const body = request.path === '/rpc' ? { jsonrpc: '2.0', id: caller.name, result } : result
  assert.deepEqual(await ask(caller, request), { status: 200, body })
}

/** An error's name, its HTTP status and its JSON-RPC code. */
export type Fault = readonly [code: string, status: number, rpcCode: number]

interface Failure {
  readonly code?: string
  readonly data?: unknown
  readonly id?: unknown
  readonly error?: { readonly code: number; readonly data: Failure }
}

export async function expectFault(caller: Caller, request: Request, fault: Fault, data?: unknown): Promise<void> {
  const [code, status, rpcCode] = fault
  const answer = await ask(caller, request)
  const body = answer.body as Failure
  if (request.path !== '/rpc') return assert.deepEqual([answer.status, body.code, body.data], [status, code, data])
  const isOfTransport = status === 413 || status === 415
  const isUnread = isOfTransport || code === 'parse_error'
  assert.deepEqual(
    [answer.status, body.id, body.error?.code, body.error?.data.code, body.error?.data.data],
    [isOfTransport ? status : 200, isUnread ? null : caller.name, rpcCode, code, data],
  )
}
