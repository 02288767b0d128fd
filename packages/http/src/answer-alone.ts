import { Exchange } from '@methodbox/core'
import { CallError } from '@methodbox/errors'
import type { Endpoint, EndpointRequest, Respond } from './endpoint.js'
import type { Servable } from './mount.js'
import { asRefusal } from './read/refusals.js'
import { refusalResponse } from './response.js'

/** For a host with no framework behind it: every request gets an answer, even an unknown path or a broken endpoint. */
export function answerAlone(endpoint: Endpoint, request: EndpointRequest, respond: Respond, served?: Servable): void {
  let refusal: CallError
  try {
    if (endpoint.handle(request, respond)) return
    refusal = new CallError('method_not_found', {
      detail: `(${request.verb} ${pathOf(request)})${hintFor(request, served)}`,
      stack: false,
    })
  } catch (error) {
    refusal = asRefusal(error)
  }
  respond(refusalResponse(refusal, new Exchange(request.headers)))
}

const pathOf = ({ basePath, path }: EndpointRequest) => JSON.stringify((basePath + path).slice(0, 200))

/** For a router that has left its prefix on the path, as Hono's `app.all('/api/*')` does. */
function hintFor({ path }: EndpointRequest, served: Servable | undefined): string {
  const last = path.slice(path.lastIndexOf('/') + 1)
  if (!served || !('methods' in served) || !served.methods.some(({ name }) => name === last)) return ''
  return ` The model has "/${last}", with nothing before it. To serve it under a prefix, use mount({ '/prefix': api }).`
}
