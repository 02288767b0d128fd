import { once } from 'node:events'
import { createServer } from 'node:http'
import { onTestFinished } from 'vitest'

/** Serves a request listener until the test ends, and gives its URL. */
export async function listen(listener) {
  const server = createServer(listener).listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => void server.close().closeAllConnections())
  return `http://127.0.0.1:${server.address().port}`
}

export const FORM = 'application/x-www-form-urlencoded'

/** A POST of text or bytes as they are, or of anything else as JSON. */
export const post = (body, type = 'application/json', headers = {}) => ({
  method: 'POST',
  headers: { 'content-type': type, ...headers },
  body: typeof body === 'string' || body instanceof Uint8Array ? body : JSON.stringify(body),
})

export const json = async (url, init = undefined) => (await fetch(url, init)).json()
