import { type CallOptions, Exchange, type Model } from '@methodbox/core'
import { CallError } from '@methodbox/errors'
import {
  type CorsOptions,
  type DescribeOption,
  type Endpoint,
  type Limits,
  type Payload,
  type ReaderOptions,
  RequestReader,
  serveDocument,
} from '@methodbox/http'
import { Dispatcher } from './dispatcher.js'
import { httpEndpoint } from './http-endpoint.js'
import { answerMessage, refusalReply } from './message.js'
import { type OpenRpcDocument, type OpenRpcOptions, openRpc } from './openrpc.js'
import { type Channel, openSession, type Session } from './session.js'

export interface JsonRpcOptions extends Pick<ReaderOptions, 'limits' | 'cors' | 'trustProxy'>, OpenRpcOptions {
  /** Who may call `rpc.discover`: those whom the model's `auth` admits (the default), everyone, or no one. */
  readonly describe?: DescribeOption | undefined
}

/** JSON-RPC 2.0 for a model: an endpoint, and the means to put it on any other transport. */
export interface JsonRpc extends Endpoint {
  readonly limits: Limits
  /** The reply to one message, or undefined if there is nothing to answer. */
  handleText(text: string, options?: Omit<CallOptions, 'fromText'>): Promise<string | undefined>
  /** Starts a session on a two-way transport. */
  connect(channel: Channel): Session
  /** The origins that `cors` lists. `'*'` is left out: it holds only for requests without cookies. */
  readonly origins: CorsOptions['origins']
  /** Whether `cors` lets them send cookies. */
  readonly credentials?: boolean | undefined
  /** The model's `report`, for the faults of a transport. */
  readonly report?: Model['report']
}

export function jsonRpc(api: Model, options: JsonRpcOptions = {}): JsonRpc {
  const { limits } = new RequestReader({ limits: options.limits })
  // Depth is checked for each entry, so that one that is too deep spoils only itself and gets its id back.
  const { cors, trustProxy } = options
  const reader = new RequestReader({ cors, trustProxy, limits: { ...limits, depth: Number.POSITIVE_INFINITY } }, api)
  let written: OpenRpcDocument | undefined
  const discover = serveDocument(api, 'rpc.discover', options.describe, ({ url }) => {
    written ??= openRpc(api)
    const { openrpc, info, ...rest } = written
    const servers = options.servers ?? (url && [{ name: info.title, url }])
    return { openrpc, info, ...(servers && { servers }), ...rest }
  })
  const methods = new Map([...api.methods, ...(discover ? [discover()] : [])].map((method) => [method.name, method]))
  const dispatcher = new Dispatcher(methods, limits)
  const origins = options.cors?.origins ?? []

  async function handleText(text: string, callOptions: CallOptions = {}): Promise<string | undefined> {
    const { signal, context } = callOptions
    const exchange = Exchange.from(callOptions)
    let payload: Payload
    try {
      if (signal?.aborted) throw new CallError('cancelled')
      payload = reader.readMessage(text)
    } catch (error) {
      if (error instanceof CallError) return refusalReply(error, exchange)
      throw error
    }
    let cancel = () => {}
    const reply = await new Promise<string | undefined>((resolve) => {
      const running = answerMessage(
        context ? new Dispatcher(methods, limits, context) : dispatcher,
        payload,
        exchange,
        resolve,
      )
      cancel = () => running?.cancel()
      signal?.addEventListener('abort', cancel)
    })
    signal?.removeEventListener('abort', cancel)
    return reply
  }

  return {
    ...httpEndpoint(dispatcher, reader, discover),
    limits,
    handleText,
    connect: (channel) => openSession(dispatcher, reader, channel, api.report),
    origins: typeof origins === 'function' ? origins : [origins].flat().filter((origin) => origin !== '*'),
    credentials: options.cors?.credentials,
    report: api.report,
  }
}
