import { type Method, type Model, method } from '@methodbox/core'
import type { EndpointRequest } from './endpoint.js'

/** Who may read a model's document: those whom its `auth` admits, everyone, or no one. */
export type DescribeOption = 'auth' | 'public' | false

/** A protocol's document as a method. Given a request, the method's document names the place that was asked. */
export type ServedDocument = (request?: EndpointRequest) => Method

/** Serves a document as `describe` allows; undefined if no one may read it. `write` gets the URL of the endpoint. */
export function serveDocument(
  api: Model,
  name: string,
  describe: DescribeOption | undefined,
  write: (url: string | undefined) => object,
): ServedDocument | undefined {
  if (describe === false) return undefined
  if (describe !== undefined && describe !== 'auth' && describe !== 'public') {
    throw new TypeError("The option `describe` must be 'auth', 'public' or false.")
  }
  // Only the latest is kept, since a prefix such as `/:tenant` is the caller's to choose.
  let latest: { url: string | undefined; document: object } | undefined
  return (request) => {
    const url = request && (request.basePath.replace(/^\/+/, '/') || '/')
    const handler = () => {
      if (!latest || latest.url !== url) latest = { url, document: write(url) }
      return latest.document
    }
    return api.auxiliary(name, method({ params: ANY_PARAMS, readonly: true, noAuth: describe === 'public', handler }))
  }
}

const ANY_PARAMS = {}
