import { connect } from 'node:net'
import type pg from 'pg'

const CANCEL_REQUEST = 80_877_102
const REPEAT_MS = 250

/**
 * Asks the server to cancel what a connection is running, until the returned function is called: a request that
 * overtakes its statement is ignored. Closing the connection would not do, since the statement would still commit.
 * This is the protocol's own request, which needs no login and no place in a pool, and which PgBouncer passes on.
 */
export function cancelStatement(client: pg.PoolClient): () => void {
  // The driver keeps the key that the server gave, but leaves it out of its types.
  const { host, port, processID, secretKey } = client as pg.PoolClient & { processID: number; secretKey: number }
  const request = Buffer.alloc(16)
  for (const [index, word] of [16, CANCEL_REQUEST, processID, secretKey].entries())
    request.writeInt32BE(word, index * 4)

  function send(): void {
    const socket = host.startsWith('/') ? connect(`${host}/.s.PGSQL.${port}`) : connect(port, host)
    // The server closes it, and answers nothing.
    socket.on('error', () => {}).setTimeout(2000, () => socket.destroy())
    socket.resume().write(request)
  }
  send()
  const timer = setInterval(send, REPEAT_MS)
  return () => clearInterval(timer)
}
