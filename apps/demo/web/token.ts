import { useSyncExternalStore } from 'react'

const KEY = 'flight-booking.token'
const listeners = new Set<() => void>()

/** The bearer token. It is in local storage, so that it outlasts a reload and every tab has the same. */
export const token = {
  get: () => localStorage.getItem(KEY),

  set(value: string | null): void {
    if (value) localStorage.setItem(KEY, value)
    else localStorage.removeItem(KEY)
    for (const listener of listeners) listener()
  },

  subscribe(listener: () => void): () => void {
    listeners.add(listener)
    // Another tab's change.
    addEventListener('storage', listener)
    return () => {
      listeners.delete(listener)
      removeEventListener('storage', listener)
    }
  },
}

export const useIsLoggedIn = () => useSyncExternalStore(token.subscribe, token.get) !== null
