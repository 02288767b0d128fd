import type { CallOptions, Client, ClientOptions, Outcome, StreamOptions, TreeOf, TypesOf } from './client.js'
import { asCallError, clientError, ITEMS, wrongKind } from './failures.js'
import { leavingAtOnce } from './leaving-at-once.js'
import type { HttpLink, Link } from './link.js'
import { nested } from './nested.js'
import { formOf, type Written, writeParams } from './write-params.js'

/** Makes a client from a generated file. Arguments go by name, and a `Date` or a `Map` goes in and comes out as one. */
export function createClient<Generated extends NonNullable<ClientOptions['contracts']>>(
  link: Link,
  options: ClientOptions & { readonly contracts: Generated },
): Client<TypesOf<Generated>, TreeOf<Generated>>

/** Makes a client for a model: `createClient<typeof api>(overHttp(url))`. Only the model's type is needed. */
export function createClient<Api = unknown>(link: HttpLink): Client<TypesOf<Api>, TreeOf<Api>, File>
export function createClient<Api = unknown>(link: Link): Client<TypesOf<Api>, TreeOf<Api>>

export function createClient(link: Link, { contracts, get }: ClientOptions = {}): Client {
  // These, and `reconnecting`, are loaded apart, so that a bundler gives them only to the pages that need them.
  const reviving = contracts && import('./revive.js')
  const embedded = async (written: Written) => (await import('./embed-files.js')).embedFiles(written)
  reviving?.catch(ignore)
  const read = async (name: string, wire: unknown) =>
    reviving ? (await reviving).reviveAnswer(contracts, name, wire) : wire
  const contractOf = (name: string): { readonly?: boolean; yields?: unknown } => Object(contracts?.methods[name])

  // Neither of these waits unless it has files to read, since a link reads its headers when it is called.
  async function send(name: string, params: unknown, signal: AbortSignal): Promise<unknown> {
    const written = writeParams(params, !!contracts)
    if (!written.files[0]) return link.call(name, written.text, signal, get && contractOf(name).readonly)
    const form = formOf(written)
    return form && link.upload ? link.upload(name, form, signal) : link.call(name, await embedded(written), signal)
  }

  async function open(name: string, params: unknown, signal: AbortSignal, options?: StreamOptions) {
    const written = writeParams(params, !!contracts)
    const text = written.files[0] ? await embedded(written) : written.text
    const place = {}
    const reopen = () => link.stream(name, text, signal, place)
    const items = reopen()
    return options?.reconnect ? (await import('./reconnect.js')).reconnecting(items, reopen, options, signal) : items
  }

  async function call(name: string, params?: unknown, options?: CallOptions, own?: AbortController): Promise<unknown> {
    const controller = own ?? new AbortController()
    const [wait, release] = watch(controller, options)
    try {
      return await wait(async () => read(name, await send(name, params, controller.signal)))
    } catch (error) {
      // The server may still be at work, as when the method has turned out to be a stream.
      if (!own || !Object(error)[ITEMS]) controller.abort(error)
      throw error
    } finally {
      release()
    }
  }

  function iterate(
    name: string,
    source: () => Promise<AsyncIterator<unknown>>,
    controller: AbortController,
    options?: CallOptions,
  ) {
    let hasLeft = false
    const items = (async function* () {
      const [wait, release] = watch(controller, options)
      const next = async () => (await source()).next()
      try {
        for (let step = await wait(next); !step.done; step = await wait(next)) yield read(name, step.value)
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

  function stream(name: string, params?: unknown, options?: StreamOptions): AsyncIterableIterator<unknown> {
    const controller = new AbortController()
    // The link is asked now, as whoever is calling, and begins when it is first read.
    const source = open(name, params, controller.signal, options)
    source.catch(ignore)
    return iterate(name, () => source, controller, options)
  }

  /** Without contracts only the answer tells a stream from a call, so what is given is both a promise and an iterator. */
  function either(name: string, params?: unknown, options?: StreamOptions): unknown {
    if (options?.reconnect) return stream(name, params, options)
    if (contracts) return (contractOf(name).yields ? stream : call)(name, params, options)
    const controller = new AbortController()
    const result: Promise<unknown> = call(name, params, options, controller).catch((error) => {
      // To those who go on to read it, a stream is no failure.
      if (error[ITEMS] || controller.signal.reason?.name === 'AbortError') result.catch(ignore)
      throw error
    })
    const source = () =>
      result.then(
        // Over a WebSocket, a stream with no items is a result of null.
        (value) => (value === null ? [].values() : Promise.reject(wrongKind(name, false))),
        (error) => error[ITEMS] ?? Promise.reject(error),
      )
    const items = iterate(name, source, controller, options)
    return Object.assign(result, {
      [Symbol.asyncIterator]: () => items,
      next: () => items.next(),
      return: items.return,
    })
  }

  // The types of `api` are the model's.
  return {
    call: (name, ...[params, options]) => call(name, params, options),
    tryCall: (name, ...[params, options]) => outcomeOf(call(name, params, options)),
    stream,
    api: nested(either) as Client['api'],
  }
}

const ignore = () => {}

/** A call's failure as a value. */
export const outcomeOf = (call: Promise<unknown>): Promise<Outcome> =>
  call.then(
    (result) => ({ ok: true, result }),
    (error) => ({ ok: false, error }),
  )

/** Aborts a call when its signal or its time says so. `wait` runs a step of it, and gives up at once on an abort. */
function watch(controller: AbortController, { signal, timeoutMs = 0 }: CallOptions = {}) {
  let interrupt: ((reason: unknown) => void) | undefined
  const abort = (code: string) => controller.abort(clientError(code, { cause: signal?.reason }))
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
