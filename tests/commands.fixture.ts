import { CallError, type Exchange, type Model } from '@methodbox/core'
import { localizeError } from '@methodbox/errors'
import { type Endpoint, jsonResponse, type ReaderOptions, RequestReader } from '@methodbox/http'

/** `POST /` with `["add", 1, 2]` is answered with `["ok", 3]`, or with `["error", code, message]`. */
export function commands(api: Model, options: Omit<ReaderOptions, 'forms'> = {}): Endpoint {
  const reader = new RequestReader(options)
  // A Map, so that a name such as `constructor` finds nothing. Streams have no place in this protocol.
  const methods = new Map(api.methods.filter(({ metadata }) => !metadata.yields).map((each) => [each.name, each]))

  return {
    handle(request, respond) {
      if (request.path !== '/') return false
      const exchange = reader.exchange(request)
      // A call's errors are in the caller's language already. Refusals are not.
      const refusal = (error: CallError) => failure(localizeError(error, exchange.locale), exchange)

      if (request.verb !== 'POST') {
        exchange.setHeader('allow', 'POST')
        respond(reader.preflight(request, exchange, 'POST') ?? refusal(new CallError('method_not_allowed')))
        return true
      }
      reader.readBody(request, (fault, { value }) => {
        if (fault) return respond(refusal(fault))
        const [name, ...params]: unknown[] = Array.isArray(value) ? value : []
        if (typeof name !== 'string') {
          return respond(refusal(new CallError('invalid_request', { detail: 'Send ["name", ...arguments].' })))
        }
        const method = methods.get(name)
        if (!method) return respond(refusal(new CallError('method_not_found')))
        const running = method.run(params, { exchange }, (error, json) => {
          respond(error ? failure(error, exchange) : jsonResponse(`["ok",${json ?? 'null'}]`, exchange))
        })
        if (running) request.connection.onDisconnect(() => running.cancel())
      })
      return true
    },
  }
}

function failure({ code, message, status }: CallError, exchange: Exchange) {
  return jsonResponse(JSON.stringify(['error', code, message]), exchange, status)
}
