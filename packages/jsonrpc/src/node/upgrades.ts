import type { IncomingMessage, Server } from 'node:http'
import type { Duplex } from 'node:stream'

export type Upgrade = (req: IncomingMessage, socket: Duplex, head: Buffer) => void

interface Router {
  readonly routes: Map<string | undefined, Upgrade>
  readonly listener: Upgrade
}

/** One listener for each server, so that an upgrade that no path takes is refused rather than left hanging. */
const routers = new WeakMap<Server, Router>()

/** Gives a path's upgrades to a function, or with no path all that are left. Returns the function that undoes it. */
export function routeUpgrades(server: Server, path: string | undefined, upgrade: Upgrade): () => void {
  const router = routers.get(server) ?? createRouter(server)
  const key = path?.replace(/\/$/, '')
  if (router.routes.has(key)) throw new TypeError(`A WebSocket is already attached at ${path ?? 'every path'}.`)
  router.routes.set(key, upgrade)
  return () => {
    if (router.routes.get(key) !== upgrade) return
    router.routes.delete(key)
    if (router.routes.size > 0) return
    server.off('upgrade', router.listener)
    routers.delete(server)
  }
}

function createRouter(server: Server): Router {
  const routes: Router['routes'] = new Map()
  const listener: Upgrade = (req, socket, head) => {
    if (req.headers.upgrade?.toLowerCase() !== 'websocket') {
      if (server.listenerCount('upgrade') === 1) declineUpgrade(server, req, socket, head)
      return
    }
    const upgrade = routes.get(req.url?.split('?', 1)[0]?.replace(/\/$/, '')) ?? routes.get(undefined)
    if (upgrade) upgrade(req, socket, head)
    else if (server.listenerCount('upgrade') === 1)
      refuseUpgrade(socket, '404 Not Found', 'There is no WebSocket here.')
  }
  routers.set(server.on('upgrade', listener), { routes, listener })
  return { routes, listener }
}

/**
 * Java's client and `curl --http2` offer to upgrade every request to h2c. Once a server listens for upgrades, Node
 * hands those over too, so they are given back to it without the offer, as ordinary requests.
 */
function declineUpgrade(server: Server, req: IncomingMessage, socket: Duplex, head: Buffer): void {
  let text = `${req.method} ${req.url} HTTP/${req.httpVersion}\r\n`
  for (let index = 0; index < req.rawHeaders.length; index += 2) {
    const [name, value] = req.rawHeaders.slice(index, index + 2)
    if (name?.toLowerCase() !== 'upgrade') text += `${name}: ${value}\r\n`
  }
  socket.unshift(Buffer.concat([Buffer.from(`${text}\r\n`, 'latin1'), head]))
  // Only to Node's own listener where it can be had: to all the others, this is not a new connection.
  const readRequests = Reflect.get(process.getBuiltinModule('node:http'), '_connectionListener')
  if (readRequests) readRequests.call(server, socket)
  else server.emit('encrypted' in socket ? 'secureConnection' : 'connection', socket)
}

export function refuseUpgrade(socket: Duplex, status: string, reason: string): void {
  const headers = `connection: close\r\ncontent-type: text/plain\r\ncontent-length: ${Buffer.byteLength(reason)}`
  socket.on('error', () => {}).end(`HTTP/1.1 ${status}\r\n${headers}\r\n\r\n${reason}`, () => socket.destroy())
}
