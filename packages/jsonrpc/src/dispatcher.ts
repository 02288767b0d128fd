import type { Exchange, Method, RunningCall } from '@methodbox/core'
import { asSent, CallError } from '@methodbox/errors'
import type { Limits } from '@methodbox/http'
import { invalidRequest, type RpcRequest } from './envelope.js'
import type { Answered, Peer } from './message.js'

/** Answers a call with an error that the protocol itself has found. */
export function refuse(refusal: CallError, exchange: Exchange, answered: Answered): undefined {
  answered(asSent(refusal, exchange.locale), undefined)
}

/** Starts calls for a transport that carries one reply to each message, and so no streams. */
export class Dispatcher implements Peer {
  constructor(
    readonly methods: ReadonlyMap<string, Method>,
    readonly limits: Limits,
    private readonly context?: object | undefined,
  ) {}

  start(
    { method: name, params }: RpcRequest,
    _id: unknown,
    exchange: Exchange,
    answered: Answered,
  ): RunningCall | undefined {
    const method = this.methods.get(name)
    if (!method) {
      const detail = `(${JSON.stringify(name.slice(0, 100))})`
      return refuse(new CallError('method_not_found', { detail }), exchange, answered)
    }
    if (method.metadata.yields === undefined) return method.run(params, { exchange, context: this.context }, answered)
    const detail = `"${name}" is a stream. Call it over a WebSocket or stdio, or over plain HTTP for Server-Sent Events.`
    return refuse(invalidRequest(detail), exchange, answered)
  }
}
