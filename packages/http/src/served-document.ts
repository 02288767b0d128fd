import { type Method, type Model, method } from '@methodbox/core'
import type { EndpointRequest } from './endpoint.js'

/** Who may read a model's document: those whom its `auth` admits, everyone, or no one. */
export type DescribeOption = 'auth' | 'public' | false

/** A protocol's document as a method. Given a request, the method's document names the place that was asked. */
export type ServedDocument = (request?: EndpointRequest) => Method

/** Where the caller has reached an endpoint, as far as that is known. */
interface Place {
  readonly path?: string
  readonly url?: string
}

function placeOf({ basePath, mayBeNested, headers, isSecure }: EndpointRequest): Place {
  const base = basePath.replace(/^\/+/, '/') || '/'
  // From the document's own place, which is right under any prefix.
  const path = mayBeNested ? '.' : base
  const scheme = isSecure || headers['x-forwarded-proto']?.startsWith('https') ? 'https' : 'http'
  return /^[\w.:[\]-]+$/.test(headers.host ?? '') ? { path, url: `${scheme}://${headers.host}${base}` } : { path }
}

/** Serves a document as `describe` allows; undefined if no one may read it. `write` gets the place that was asked. */
export function serveDocument(
  api: Model,
  name: string,
  describe: DescribeOption | undefined,
  write: (place: Place) => object,
): ServedDocument | undefined {
  if (describe === false) return undefined
  if (describe !== undefined && describe !== 'auth' && describe !== 'public') {
    throw new TypeError("The option `describe` must be 'auth', 'public' or false.")
  }
  // Only the latest is kept, since a prefix such as `/:tenant` is the caller's to choose.
  let latest: { place: Place; document: object } | undefined
  const handler = (given: unknown) => {
    const place = given as Place
    if (!latest || latest.place.path !== place.path || latest.place.url !== place.url) {
      latest = { place, document: write(place) }
    }
    return latest.document
  }
  // Made now, since on Cloudflare Workers no method can be made later. It gets the place in place of a caller's params.
  const noAuth = describe === 'public'
  const served = api.auxiliary(name, method({ params: ANY_PARAMS, readonly: true, noAuth, handler }))
  return (request) => {
    const place = request ? placeOf(request) : {}
    return {
      ...served,
      run: (_params, options, answered) => served.run(place, options, answered),
      handle: (_params, options) => served.handle(place, options),
    }
  }
}

const ANY_PARAMS = {}
