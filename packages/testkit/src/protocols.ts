import assert from 'node:assert/strict'
import type { Issue } from '@methodbox/core'
import { type Caller, JSON_TYPE, type OpenRequest, type Reply, type SentHeaders } from './caller.js'

/** An error, whichever protocol carried it. */
export interface Failure {
  readonly message: string
  readonly issues?: readonly Issue[]
  readonly data?: unknown
}

/** How a call and its outcome look on the wire. */
export interface Protocol {
  readonly name: string
  target(method: string): string
  /** `params` is JSON text. */
  body(method: string, params: string): string
  result(reply: Reply): unknown
  failure(reply: Reply, code: Code): Failure
}

/** The HTTP status, the JSON-RPC code, and the status that JSON-RPC has if it is not 200. */
const CODES = {
  parse_error: [400, -32700],
  invalid_request: [400, -32600],
  invalid_arg_name: [400, -32602],
  missing_arg: [400, -32602],
  invalid_arg: [400, -32602],
  unauthorized: [401, -32001],
  forbidden: [403, -32003],
  method_not_found: [404, -32601],
  method_not_allowed: [405, -32600, 405],
  name_taken: [409, 4009],
  payload_too_large: [413, -32600, 413],
  unsupported_media_type: [415, -32600, 415],
  internal_error: [500, -32603],
  timeout: [504, -32008],
  'timeout of the body': [408, -32008, 408],
} satisfies Record<string, [number, number, number?]>

type Code = keyof typeof CODES

const onTheWire = (code: Code) => code.split(' ')[0]

function jsonOf(reply: Reply, status: number, type = 'application/json') {
  assert.equal(
    reply.status,
    status,
    `Expected the status ${status}, but got ${reply.status}: ${reply.text.slice(0, 300)}`,
  )
  assert.equal(reply.headers['content-type']?.split(';')[0], type)
  return JSON.parse(reply.text)
}

export const plain: Protocol = {
  name: 'plain HTTP',
  target: (method) => `/api/${method}`,
  body: (_method, params) => params,
  result: (reply) => jsonOf(reply, 200),
  failure(reply, code) {
    const problem = jsonOf(reply, CODES[code][0], 'application/problem+json')
    assert.deepEqual([problem.code, problem.status, typeof problem.title], [onTheWire(code), reply.status, 'string'])
    return { message: problem.detail, issues: problem.issues, data: problem.data }
  },
}

export const rpc: Protocol = {
  name: 'JSON-RPC',
  target: () => '/rpc',
  body: (method, params) => `{"jsonrpc":"2.0","id":1,"method":${JSON.stringify(method)},"params":${params}}`,
  result(reply) {
    const { result, ...envelope } = jsonOf(reply, 200)
    assert.deepEqual(envelope, { jsonrpc: '2.0', id: 1 })
    return result
  },
  failure(reply, code) {
    const [, rpcCode, status = 200] = CODES[code]
    const { jsonrpc, error } = jsonOf(reply, status)
    assert.deepEqual([jsonrpc, error?.code, error?.data.code], ['2.0', rpcCode, onTheWire(code)])
    return { message: error.message, issues: error.data.issues, data: error.data.data }
  },
}

export const PROTOCOLS = [plain, rpc]

/** A caller who speaks one protocol. Params are a value, or JSON text. */
export class Speaker {
  constructor(
    readonly protocol: Protocol,
    private readonly caller: Caller,
  ) {}

  body(method: string, params: object | string = {}): string {
    return this.protocol.body(method, typeof params === 'string' ? params : JSON.stringify(params))
  }

  /** Sends a body of the check's own making to where the method is. */
  post(method: string, body?: string | Uint8Array, headers?: SentHeaders): Promise<Reply> {
    return this.caller.post(this.protocol.target(method), body, headers)
  }

  open(method: string, headers?: SentHeaders): OpenRequest {
    return this.caller.open('POST', this.protocol.target(method), { ...JSON_TYPE, ...headers })
  }

  call(method: string, params?: object | string, headers?: SentHeaders): Promise<Reply> {
    return this.post(method, this.body(method, params), headers)
  }

  async result(reply: Reply | Promise<Reply>): Promise<unknown> {
    return this.protocol.result(await reply)
  }

  /** Asserts the code, and that the message names the cause. */
  async failure(reply: Reply | Promise<Reply>, code: Code, cause = /./): Promise<Failure> {
    const failure = this.protocol.failure(await reply, code)
    assert.match(failure.message, cause)
    return failure
  }

  /** Asserts that the host still serves. */
  async carryOn(): Promise<void> {
    assert.equal(await this.result(this.call('add', { a: 1, b: 2 })), 3)
  }
}
