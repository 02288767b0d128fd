import { Exchange, type ResponseHeaders } from '@methodbox/core'
import { addressOf } from './address.js'
import { keptPrivate } from './caching.js'
import type { EndpointRequest } from './endpoint.js'

const EXPOSED = 'access-control-expose-headers'

/** Headers that a page may read without leave, or that it may never read. */
const NEED_NO_LEAVE = /^(?:access-control-.*|content-(?:type|language)|cache-control|set-cookie|vary|x-request-id)$/

/** An exchange whose response a cache may keep, or a page of another origin may read. */
export class HttpExchange extends Exchange {
  constructor(
    private readonly request: EndpointRequest,
    private readonly hops: number,
  ) {
    super(request.headers, request.native)
  }

  override get address(): string | undefined {
    return addressOf(this.request.connection.address, this.headers, this.hops)
  }

  private get isCacheable(): boolean {
    return this.request.verb === 'GET' || this.request.verb === 'HEAD'
  }

  override responseHeaders(own: Readonly<ResponseHeaders>): Readonly<ResponseHeaders> {
    const given = super.responseHeaders(own)
    const headers = this.isGuarded && this.isCacheable ? keptPrivate(given) : given
    if (!headers['access-control-allow-credentials']) return headers
    // With credentials, `*` is only the name of a header.
    const names = Object.keys(headers).filter((name) => !NEED_NO_LEAVE.test(name))
    return { ...headers, [EXPOSED]: [headers[EXPOSED] ?? [], names].flat().join(', ') }
  }
}
