import type { RequestListener } from 'node:http'
import { answerAlone } from '../answer-alone.js'
import type { HttpOptions } from '../http-routes.js'
import { type Servable, toEndpoint } from '../mount.js'
import { NodeConnection } from './node-connection.js'

/** A listener for `createServer`. `ctx.native` is the `IncomingMessage`. */
export function toNode(served: Servable, options?: HttpOptions): RequestListener {
  const endpoint = toEndpoint(served, options)
  return (req, res) => {
    // Platforms such as cloud functions read the body first, and leave it here.
    const connection = new NodeConnection(req, res, 'body' in req ? { body: req.body } : undefined)
    answerAlone(endpoint, connection.request, connection.send, served)
  }
}
