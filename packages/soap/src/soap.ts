import type { Model } from '@methodbox/core'
import { CallError } from '@methodbox/errors'
import {
  type DescribeOption,
  type Endpoint,
  problemResponse,
  type ReaderOptions,
  RequestReader,
  serveDocument,
} from '@methodbox/http'
import { Calls } from './calls.js'
import { once } from './once.js'
import { operationsOf } from './operations.js'
import { SOAP_11 } from './versions.js'
import { serviceOf, type WsdlOptions, wsdlWriter } from './wsdl.js'

export interface SoapOptions extends WsdlOptions, Omit<ReaderOptions, 'forms'> {
  /** Who may read the WSDL: those whom the model's `auth` admits (the default), everyone, or no one. */
  readonly describe?: DescribeOption | undefined
}

/** Serves a model as document/literal wrapped SOAP 1.1 and 1.2, with its WSDL at `GET ?wsdl`. */
export function soap(api: Model, options: SoapOptions = {}): Endpoint {
  const reader = new RequestReader(options, api)
  const service = serviceOf(api.info, options)
  const operations = operationsOf(
    api.methods.map(({ name, metadata }) => [name, metadata]),
    api,
  )
  const calls = new Calls(api, operations, service.namespace, reader)
  const writer = once(() => wsdlWriter(service, operations))
  const document = serveDocument(api, 'wsdl', options.describe, ({ url }) => ({
    wsdl: writer()(options.location ?? url),
  }))
  const verbs = document ? 'GET, HEAD, POST' : 'POST'

  return {
    handle(request, respond) {
      if (request.path !== '/') return false
      const { verb, query, connection } = request
      const exchange = reader.exchange(request)
      if (verb === 'POST') calls.answer(request, exchange, respond)
      else if (document && (verb === 'GET' || verb === 'HEAD') && /(?:^|&)wsdl(?:[=&]|$)/i.test(query)) {
        const running = document(request).run(undefined, { exchange }, (error, json) => {
          if (error) return respond(problemResponse(error, exchange))
          respond({
            status: 200,
            headers: exchange.responseHeaders(SOAP_11.headers),
            body: JSON.parse(String(json)).wsdl,
          })
        })
        if (running) connection.onDisconnect(() => running.cancel())
      } else {
        exchange.setHeader('allow', verbs)
        const detail = `Send SOAP with POST.${document ? ' GET ?wsdl gives the WSDL.' : ''}`
        respond(
          reader.preflight(request, exchange, verbs) ??
            calls.refusal(new CallError('method_not_allowed', { detail }), exchange),
        )
      }
      return true
    },
  }
}
