import { CallError } from '@methodbox/errors'
import type { CallOptions, Client, Outcome, TypesOf } from './client.js'
import { asCallError } from './failures.js'
import { leavingAtOnce } from './leaving-at-once.js'
import type { Link } from './link.js'

/** Makes a client for a model: `createClient<typeof api>(overHttp(url))`. Only the model's type is needed. */
export function createClient<Api = unknown>(link: Link): Client<TypesOf<Api>>

export function createClient(link: Link): Client {
  async function call(name: string, params?: unknown, options?: CallOptions): Promise<unknown> {
    const controller = new AbortController()
    const [wait, release] = watch(controller, options)
    try {
      return await wait(() => link.call(name, toJson(params), controller.signal))
    } catch (error) {
      // The server may still be at work, as when the method has turned out to be a stream.
      controller.abort(error)
      throw error
    } finally {
      release()
    }
  }

  function stream(name: string, params?: unknown, options?: CallOptions): AsyncIterableIterator<unknown> {
    const controller = new AbortController()
    let hasLeft = false
    const items = (async function* () {
      const [wait, release] = watch(controller, options)
      let source: AsyncIterator<unknown> | undefined
      const next = () => {
        source ??= link.stream(name, toJson(params), controller.signal)
        return source.next()
      }
      try {
        for (let step = await wait(next); !step.done; step = await wait(next)) yield step.value
      } catch (error) {
        if (!hasLeft) throw error
      } finally {
        release()
        controller.abort()
      }
    })()
    return leavingAtOnce(items, () => {
      hasLeft = true
      controller.abort()
    })
  }

  return { call, tryCall: (...args) => outcomeOf(call(...args)), stream }
}

/** A call's failure as a value. */
export const outcomeOf = (call: Promise<unknown>): Promise<Outcome> =>
  call.then(
    (result) => ({ ok: true, result }),
    (error) => ({ ok: false, error }),
  )

function toJson(params: unknown): string | undefined {
  try {
    return JSON.stringify(params)
  } catch (error) {
    throw asCallError(error, 'invalid_arg')
  }
}

/** Aborts a call when its signal or its time says so. `wait` runs a step of it, and gives up at once on an abort. */
function watch(controller: AbortController, { signal, timeoutMs = 0 }: CallOptions = {}) {
  let interrupt: ((reason: unknown) => void) | undefined
  const abort = (code: string) => controller.abort(new CallError(code, { cause: signal?.reason }))
  const cancel = () => abort(signal?.reason?.name === 'TimeoutError' ? 'timeout' : 'cancelled')
  // A timer that is set for longer than this fires at once.
  const timer = timeoutMs && timeoutMs < 2 ** 31 ? setTimeout(abort, timeoutMs, 'timeout') : undefined
  if (signal?.aborted) cancel()
  signal?.addEventListener('abort', cancel)
  controller.signal.addEventListener('abort', () => interrupt?.(controller.signal.reason))

  const wait = <Value>(step: () => Promise<Value>) =>
    new Promise<Value>((resolve, reject) => {
      interrupt = reject
      if (controller.signal.aborted) reject(controller.signal.reason)
      else step().then(resolve, reject)
    }).catch((error) => {
      throw asCallError(error)
    })
  const release = () => {
    clearTimeout(timer)
    signal?.removeEventListener('abort', cancel)
  }
  return [wait, release] as const
}
