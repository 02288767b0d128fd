/** Streams wait once this much has yet to be sent. */
const STREAMS_WAIT_BYTES = 64 * 1024
/** Reading stops once this much has, so that a caller who asks and never reads cannot fill the memory with replies. */
const READING_STOPS_BYTES = 4 * 1024 * 1024

/** What a WebSocket and a pair of streams have in common. */
export interface Wire {
  write(text: string, written: () => void): void
  unsentBytes(): number
  pause(): void
  resume(): void
}

/** A channel's `send`, with backpressure in both directions. */
export function sender(wire: Wire): (text: string) => Promise<void> | undefined {
  let isPaused = false
  return (text) => {
    let wake: (() => void) | undefined
    wire.write(text, () => {
      if (isPaused && wire.unsentBytes() < READING_STOPS_BYTES) {
        isPaused = false
        wire.resume()
      }
      // After the next poll for input, which may hold a cancel.
      if (wake) setImmediate(wake)
    })
    const unsent = wire.unsentBytes()
    if (unsent < STREAMS_WAIT_BYTES) return undefined
    if (unsent >= READING_STOPS_BYTES && !isPaused) {
      isPaused = true
      wire.pause()
    }
    return new Promise((resolve) => {
      wake = resolve
    })
  }
}
