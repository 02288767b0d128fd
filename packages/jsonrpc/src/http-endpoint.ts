import type { Exchange } from '@methodbox/core'
import { CallError } from '@methodbox/errors'
import {
  type Endpoint,
  type EndpointResponse,
  jsonResponse,
  problemResponse,
  type RequestReader,
  type ServedDocument,
} from '@methodbox/http'
import { errorReply } from './envelope.js'
import { answerMessage, type Peer, refusalReply } from './message.js'

/** POST takes a message. GET gives the OpenRPC document, if there is one to give. */
export function httpEndpoint(peer: Peer, reader: RequestReader, discover: ServedDocument | undefined): Endpoint {
  const verbs = discover ? 'GET, HEAD, POST' : 'POST'
  return {
    handle(request, respond) {
      if (request.path !== '/') return false
      const { verb, connection } = request
      const exchange = reader.exchange(request)
      if (verb === 'POST') {
        reader.readBody(request, (refusal, payload) => {
          if (refusal) return respond(refusalResponse(refusal, exchange))
          const running = answerMessage(peer, payload, exchange, (reply) => respond(jsonResponse(reply, exchange)))
          if (running) connection.onDisconnect(() => running.cancel())
        })
      } else if (discover && (verb === 'GET' || verb === 'HEAD')) {
        const running = discover(request).run(undefined, { exchange }, (error, document) => {
          if (!error) return respond(jsonResponse(String(document), exchange))
          const { status, headers } = problemResponse(error, exchange)
          respond({
            status,
            headers: { ...headers, 'content-type': 'application/json' },
            body: errorReply('null', error),
          })
        })
        if (running) connection.onDisconnect(() => running.cancel())
      } else respond(reader.preflight(request, exchange, verbs) ?? wrongVerb(verbs, exchange))
      return true
    },
  }
}

/** Faults of the transport keep their status. Those of the message are JSON-RPC's own business, and are 200. */
function refusalResponse(refusal: CallError, exchange: Exchange): EndpointResponse {
  return jsonResponse(refusalReply(refusal, exchange), exchange, refusal.status === 400 ? 200 : refusal.status)
}

function wrongVerb(verbs: string, exchange: Exchange): EndpointResponse {
  exchange.setHeader('allow', verbs)
  return refusalResponse(new CallError('method_not_allowed', { detail: 'Send JSON-RPC with POST.' }), exchange)
}
