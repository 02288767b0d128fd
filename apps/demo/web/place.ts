import { useSyncExternalStore } from 'react'

function subscribe(listener: () => void): () => void {
  addEventListener('hashchange', listener)
  return () => removeEventListener('hashchange', listener)
}

/** Where the traveller is, as in `#/flights?fromCode=JFK&toCode=LAX`. So links, reloading and Back all work. */
export function usePlace() {
  const [page, query] = useSyncExternalStore(subscribe, () => location.hash.slice(2)).split('?')
  return { page, params: Object.fromEntries(new URLSearchParams(query)) }
}

export const linkToFlights = (search: Record<string, string>) => `#/flights?${new URLSearchParams(search)}`
