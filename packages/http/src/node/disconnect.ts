import type { IncomingMessage, ServerResponse } from 'node:http'
import { setImmediate } from 'node:timers'

type Watch = [req: IncomingMessage, res: ServerResponse, listener: () => void]

const waiting: Watch[] = []

/**
 * Calls the listener if the caller leaves before the response is complete. A listener on each response is a
 * measurable part of a small call, so only those that outlast their turn of the event loop get one.
 */
export function watchForDisconnect(...watch: Watch): void {
  if (waiting.push(watch) === 1) setImmediate(attachAll)
}

function attachAll(): void {
  for (const watch of waiting.splice(0)) attach(...watch)
}

function attach(...[req, res, listener]: Watch): void {
  if (res.writableEnded) return
  if (res.destroyed || req.socket.destroyed) return void listener()
  const onClose = () => res.writableEnded || listener()
  res.on('close', onClose)
  // A pipelined response that is waiting for its turn hears nothing of the socket.
  if (res.socket !== null) return
  req.socket.setMaxListeners(0).on('close', onClose)
  res.on('socket', () => req.socket.off('close', onClose))
}
