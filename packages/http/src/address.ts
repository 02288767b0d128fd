import type { RequestHeaders } from '@methodbox/core'

export function checkHops(trustProxy: unknown = 0): number {
  if (Number.isInteger(trustProxy) && Number(trustProxy) >= 0) return Number(trustProxy)
  throw new TypeError('trustProxy must be the number of proxies in front of this server, such as 1.')
}

/**
 * The caller's IP address. Each proxy adds to a list the address that it was called from, so only the last `hops` of
 * those are to be believed: the caller may have written the rest.
 */
export function addressOf(peer: string | undefined, headers: RequestHeaders, hops: number): string | undefined {
  const listed = hops > 0 ? forwardedFor(headers) : []
  return listed.length > 0 ? plainAddress(listed[Math.max(0, listed.length - hops)]) : plainAddress(peer)
}

function forwardedFor({ 'x-forwarded-for': list, forwarded }: RequestHeaders): string[] {
  if (list) return list.split(',')
  return forwarded?.split(',').map((hop) => /(?:^|;)\s*for="?([^";]*)/i.exec(hop)?.[1] ?? '') ?? []
}

const IPV4 = /^(?:::ffff:)?(\d{1,3}(?:\.\d{1,3}){3})(?::\d+)?$/
const IPV6 = /^(?=.*:.*:)[\da-f:.]{2,45}(?:%[\w.-]{1,32})?$/

/** One spelling for one caller: no port, no brackets, and IPv4 as itself. */
function plainAddress(given = ''): string | undefined {
  if (given.length > 100) return undefined
  const text = given.trim().toLowerCase()
  const bare = /^\[(.*)\](?::\d+)?$/.exec(text)?.[1] ?? text
  return IPV4.exec(bare)?.[1] ?? (IPV6.test(bare) ? bare : undefined)
}
