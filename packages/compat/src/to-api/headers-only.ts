import type { Context } from '@methodbox/core'

/**
 * Stands in for a request of which only the headers are known. Reading anything else throws, since a check such as
 * `if (request.method === 'GET') refuse()` would pass on `undefined`.
 */
export function headersOnly({ headers }: Context, what: string): object {
  return new Proxy(
    { headers: { ...headers } },
    {
      get(known, key) {
        // Symbols, `then` and `toJSON` are the language asking, as when this is awaited or logged.
        if (key in known || typeof key === 'symbol' || key === 'then' || key === 'toJSON')
          return Reflect.get(known, key)
        throw unavailable(`${what}.${key}`)
      },
    },
  )
}

export function unavailable(what: string): Error {
  return new Error(`${what} is not available through toApi. Rewrite the method with \`ctx.native\`, in \`methods\`.`)
}
