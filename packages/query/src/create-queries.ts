import type { Client, StreamOptions } from '@methodbox/client'
import type { Query, QueryFunctionContext } from '@tanstack/query-core'
import type { Queries } from './queries.js'
import { keyParams } from './query-key.js'

/** The options of `createQueries`. */
export interface QueriesOptions {
  /** Goes before every key, to tell two services apart in one cache. */
  readonly prefix?: string | undefined
}

/** Makes the options that TanStack Query takes, for each method of a client: `useQuery(queries.users.list.queryOptions())`. */
export function createQueries<Api>(client: { readonly api: Api }, options?: QueriesOptions): Queries<Api>

export function createQueries(client: object, { prefix }: QueriesOptions = {}): unknown {
  const at = (path: readonly string[]): unknown =>
    new Proxy(() => {}, {
      // To be awaited or logged is not to be called.
      get: (_, key) => (typeof key === 'string' && !/^(?:then|toJSON)$/.test(key) ? at([...path, key]) : undefined),
      // Only a call says that the last key is one of ours, so a method may be named `key` too.
      apply(_, __, args) {
        const [method, wanted = ''] = [path.slice(0, -1), path.at(-1)]
        const makers = makersFor(
          client as Client,
          method.join('.'),
          prefix === undefined ? method : [prefix, ...method],
        )
        if (Object.hasOwn(makers, wanted)) return Reflect.apply(Reflect.get(makers, wanted), makers, args)
        throw new TypeError(
          `queries.${path.join('.')} is not a function. Call one of: ${Object.keys(makers).join(', ')}.`,
        )
      },
    })
  return at([])
}

function makersFor(client: Client, name: string, path: readonly string[]) {
  // TanStack takes undefined for a mistake.
  const call = async (params: unknown, signal: AbortSignal) => (await client.call(name, params, { signal })) ?? null

  /** `skipToken` is known by its kind, so that it may come from any installed copy of TanStack Query. */
  function query(type: string, given: unknown, params: () => unknown, queryFn: (context: Context) => unknown) {
    const isSkipped = typeof given === 'symbol'
    const queryKey = [...path, isSkipped ? { type, isSkipped } : { type, params: keyParams(params()) ?? {} }]
    return { queryKey, queryFn: isSkipped ? given : queryFn }
  }

  return {
    key: (params?: unknown) => (params === undefined ? path : [...path, { params: keyParams(params) }]),

    queryOptions: (params: unknown, options?: object) => ({
      ...options,
      ...query(
        'query',
        params,
        () => params,
        ({ signal }) => call(params, signal),
      ),
    }),

    infiniteOptions: (paramsOf: (pageParam: unknown) => unknown, options: { initialPageParam: unknown }) => ({
      ...options,
      ...query(
        'infinite',
        paramsOf,
        () => paramsOf(options.initialPageParam),
        ({ pageParam, signal }) => call(paramsOf(pageParam), signal),
      ),
    }),

    mutationOptions: (options?: object) => ({
      mutationKey: path,
      ...options,
      mutationFn: (params: unknown) => client.call(name, params),
    }),

    liveOptions: (params: unknown, { reconnect, ...options }: Pick<StreamOptions, 'reconnect'> = {}) => ({
      // An open stream is up to date. Were it refetched, whoever awaits an invalidation would wait for its end.
      staleTime: ({ state }: Query) => (state.fetchStatus === 'fetching' && state.data !== undefined ? 'static' : 0),
      ...options,
      ...query(
        'live',
        params,
        () => params,
        async ({ client: cache, queryKey, signal }) => {
          let latest: unknown = null
          for await (latest of client.stream(name, params, { signal, reconnect })) {
            cache.setQueryData(queryKey, () => latest)
          }
          return latest
        },
      ),
    }),
  }
}

type Context = QueryFunctionContext<readonly unknown[], unknown>
