import { createClient, overHttp, overJsonRpc, overWebSocket } from '@methodbox/client'
import { serve } from '@methodbox/http/node'
import { onTestFinished } from 'vitest'
import { WebSocket } from 'ws'
import { startService } from '../streams/service.fixture.js'

export const LINKS = {
  overHttp: (url, options = {}) => overHttp(`${url}/api`, options),
  overJsonRpc: (url, options = {}) => overJsonRpc(`${url}/rpc`, options),
  overWebSocket: (url, options = {}) => overWebSocket(`${url}/rpc`, { WebSocket, ...options }),
}

/** A service, and a client of it. */
export async function connect(linkName, linkOptions = {}, serviceOptions = {}) {
  const service = await startService(serviceOptions)
  const link = LINKS[linkName](service.url, linkOptions)
  return { ...service, link, client: createClient(link) }
}

/** The URL of a server that is no Methodbox service. */
export async function otherServer(listener) {
  const { url, close } = await serve(listener, { port: 0, graceMs: 0 })
  onTestFinished(close)
  return url
}

/** The URL of a server that has just stopped. */
export async function stoppedServer() {
  const { url, close } = await serve(() => {}, { port: 0 })
  await close()
  return url
}
