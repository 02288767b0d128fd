// Held at 1.5.1, which has no types of its own: 1.6.0 has them, but crashes Node 20 as it loads.
declare module 'fs-native-extensions' {
  /** Takes an exclusive lock on an open file, unless it is locked already. */
  export function tryLock(file: number): boolean
}
