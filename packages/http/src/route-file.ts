import type { Endpoint, EndpointRequest } from './endpoint.js'

// Next.js hands a route file the whole URL. Only its `params` tell which part of that is the file's own place.

type Params = Readonly<Record<string, unknown>>

export const isFromNext = (request: Request): boolean => 'nextUrl' in request

/**
 * The endpoint as a route file serves it: below the file's place, or at the whole path, which a `mount` spells out.
 * A model has no prefix of its own, and one of its routes may begin with a variable, so it is asked for the former first.
 */
export async function inRouteFile(endpoint: Endpoint, isModel: boolean, context: unknown): Promise<Endpoint> {
  const params: Params = (await Object(context).params) ?? {}
  return {
    handle(whole, respond) {
      const below = belowFile(whole, params)
      const order = isModel && below.path !== '/' ? [below, whole] : [whole, below]
      return order.some((request) => endpoint.handle(request, respond))
    },
  }
}

/** The segments that `[...rest]` has caught are the endpoint's path, and so is a last one that `[name]` has. */
function belowFile(request: EndpointRequest, params: Params): EndpointRequest {
  const segments = request.path.replace(/\/$/, '').split('/')
  const values = Object.values(params)
  const isLast = (value: unknown) => typeof value === 'string' && encodeURI(value) === segments.at(-1)
  const count = values.find(Array.isArray)?.length ?? (values.some(isLast) ? 1 : 0)
  const path = `/${segments.splice(Math.max(1, segments.length - count)).join('/')}`
  return { ...request, path, basePath: segments.join('/'), mayBeNested: false }
}
