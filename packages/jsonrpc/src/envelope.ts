import { CallError } from '@methodbox/errors'
import { exceedsDepth } from '@methodbox/http'

export interface RpcRequest {
  readonly method: string
  readonly params?: unknown
  /** Beside `params`, from a caller that comes back to a stream. */
  readonly lastEventId?: unknown
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

export const invalidRequest = (detail: string): CallError => new CallError('invalid_request', { detail })

/** What keeps an entry from being a request, if anything does. */
export function envelopeFault(entry: unknown, depth: number): string | undefined {
  if (!isObject(entry)) return 'A request must be an object.'
  const { jsonrpc, method, params, id } = entry
  if (jsonrpc !== '2.0') return '"jsonrpc" must be "2.0".'
  if (typeof method !== 'string') return '"method" must be a string.'
  if (params !== undefined && (typeof params !== 'object' || params === null))
    return '"params" must be an object or an array.'
  if (id !== undefined && id !== null && typeof id !== 'string' && typeof id !== 'number') {
    return '"id" must be a string, a number or null.'
  }
  return exceedsDepth(params, depth) ? `It is nested more than ${depth} levels deep.` : undefined
}

/** `id` is JSON text, and so is `result`. */
export function resultReply(id: string, result = 'null'): string {
  return `{"jsonrpc":"2.0","id":${id},"result":${result}}`
}

export function errorReply(id: string, { rpcCode, message, code, issues, data }: CallError): string {
  const error = { code: Number.isInteger(rpcCode) ? rpcCode : -32000, message, data: { code, issues, data } }
  return `{"jsonrpc":"2.0","id":${id},"error":${JSON.stringify(error)}}`
}

export function progressNotification(id: string, item: string, eventId?: string): string {
  const mark = eventId === undefined ? '' : `,"eventId":${JSON.stringify(eventId)}`
  return `{"jsonrpc":"2.0","method":"$/progress","params":{"token":${id},"value":${item}${mark}}}`
}
