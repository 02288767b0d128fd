/** What the link needs of a WebSocket. The optional members are those of the package `ws`. */
export interface Socket {
  readonly readyState: number
  binaryType: string
  send(text: string): void
  close(): void
  // biome-ignore lint/suspicious/noExplicitAny: each class has event types of its own, and only `any` fits them all
  addEventListener(type: 'open' | 'message' | 'error' | 'close', listener: (event: any) => void): void
  pause?(): void
  resume?(): void
  pong?(): void
}

/** The global `WebSocket`, that of the package `ws`, or one like them. */
export type SocketClass = new (url: string, options?: never) => Socket
