import type { Subject } from '../../harness/subject.js'

type Handler = (request: Request) => Response | Promise<Response>

declare const Bun: { serve(options: object): { port: number } }
declare const Deno: { serve(options: object, handler: Handler): { addr: { port: number } } }

export const LOOPBACK = { port: 0, hostname: '127.0.0.1' }
export const IS_BUN = 'Bun' in globalThis

/** Gives a handler to the server of Bun or of Deno, whichever is running this. */
export function serveFetch(fetch: Handler): Subject {
  if (IS_BUN) return { port: Bun.serve({ ...LOOPBACK, fetch }).port }
  return { port: Deno.serve({ ...LOOPBACK, onListen() {} }, fetch).addr.port }
}
