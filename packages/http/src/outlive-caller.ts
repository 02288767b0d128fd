/** Long enough for a `finally` to give back what its handler has taken. Cloudflare allows 30 seconds. */
const CLEAN_UP_MS = 5000

/** The third argument of a Worker's `fetch`. */
interface ExecutionContext {
  waitUntil?(work: Promise<unknown>): void
}

/** Cloudflare Workers drop a request's work once its caller has left, so a generator's `finally` would never run. */
export function outliveCaller(request: Request, context: unknown): void {
  const execution = context as ExecutionContext | null
  if (typeof execution?.waitUntil !== 'function') return
  const stay = () => execution.waitUntil?.(new Promise((resolve) => setTimeout(resolve, CLEAN_UP_MS)))
  request.signal.addEventListener('abort', stay)
}
