import { CallError, createClient, overHttp, overWebSocket } from '@methodbox/client'
import { createQueries } from '@methodbox/query'
import { MutationCache, QueryCache, QueryClient } from '@tanstack/react-query'
import { contracts } from '../src/api.gen.js'
import { token } from './token.js'

const headers = (): Record<string, string> => (token.get() ? { authorization: `Bearer ${token.get()}` } : {})

export const client = createClient(overHttp('/api', { headers }), { contracts })
export const queries = createQueries(client)

/** Streams share one socket. As Server-Sent Events, six of them would take all of the browser's connections. */
export const live = createQueries(createClient(overWebSocket('/rpc'), { contracts }))

/** Whether the service gave no verdict, so that the call may or may not have run. */
export const isUnanswered = (error: unknown) =>
  error instanceof CallError && (error.code === 'unavailable' || error.code === 'timeout')

export const retry = (failures: number, error: unknown) => failures < 2 && isUnanswered(error)

/** A token that has expired, or was logged out elsewhere, is dropped. */
function onError(error: unknown): void {
  if (error instanceof CallError && error.code === 'unauthorized' && token.get()) token.set(null)
}

export const cache = new QueryClient({
  queryCache: new QueryCache({ onError }),
  mutationCache: new MutationCache({ onError }),
  // By default a call made offline would wait in silence, and a booking would go out whenever the network came back.
  defaultOptions: { queries: { retry, networkMode: 'always' }, mutations: { networkMode: 'always' } },
})

// What one user has seen is not for the next.
token.subscribe(() => {
  for (const queryKey of [queries.users.key(), queries.bookings.key()]) {
    if (token.get()) void cache.resetQueries({ queryKey })
    else cache.removeQueries({ queryKey })
  }
})
