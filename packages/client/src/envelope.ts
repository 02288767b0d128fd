import type { CallError } from '@methodbox/errors'
import { serverError } from './failures.js'

/** A JSON-RPC message from a server, which may be anyone's. */
export interface Message {
  readonly id?: unknown
  readonly result?: unknown
  readonly error?: unknown
  readonly method?: unknown
  readonly params?: { readonly token?: unknown; readonly value?: unknown; readonly eventId?: string }
}

/** With no id, a notification. JSON-RPC can send a lone string or number only inside an array. */
export function requestText(name: string, params: string | undefined, id?: number, lastEventId?: string): string {
  const head = JSON.stringify({ jsonrpc: '2.0', id, method: name, lastEventId })
  return params ? `${head.slice(0, -1)},"params":${/^[[{]/.test(params) ? params : `[${params}]`}}` : head
}

export const byteLength = (text: string): number => new TextEncoder().encode(text).length

/** The messages in a reply or a batch of them. */
export const messagesIn = (value: unknown): Message[] => [value].flat().map(Object)

/** The numbers that mean the same on every server. */
const STANDARD_CODES: Readonly<Record<number, string>> = {
  '-32700': 'parse_error',
  '-32600': 'invalid_request',
  '-32601': 'method_not_found',
  '-32602': 'invalid_arg',
  '-32603': 'internal_error',
  '-32800': 'cancelled',
}

/** A Methodbox server puts the code's name in `data`. Another server's `data` is kept whole. */
export function replyError(error: unknown): CallError {
  const { code: rpcCode, message = JSON.stringify(error), data } = Object(error)
  const { code, issues, data: inner, ...others } = Object(data)
  return typeof code === 'string' && !Object.keys(others).length
    ? serverError(code, { message, rpcCode, issues, data: inner })
    : serverError(STANDARD_CODES[+rpcCode] ?? 'rpc_error', { message, rpcCode, data })
}
