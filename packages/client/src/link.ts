/**
 * Carries calls to a server. `params` is JSON text. `signal` aborts when the caller no longer wants the answer, and
 * the client does not wait for the link then. Anything thrown but a `CallError` becomes `unavailable`.
 * Its methods are called when the client's are. A stream sends nothing until its first `next`.
 */
export interface Link {
  /** `mayCache` says that the method is readonly, and that the caller would take an answer from a cache. */
  call(name: string, params: string | undefined, signal: AbortSignal, mayCache?: boolean): Promise<unknown>
  /** With a `place`, it tells the server of the `lastEventId` there, and sets that as it gives an item that has an id. */
  stream(name: string, params: string | undefined, signal: AbortSignal, place?: Place): AsyncIterator<unknown>
  /** Calls a method with files. Without this, they go inside the params, as Base64. */
  upload?(name: string, form: FormData, signal: AbortSignal): Promise<unknown>
}

/** A link that uploads files, and gives a `File` for a download. */
export interface HttpLink extends Link {
  upload: NonNullable<Link['upload']>
}

/** How far a caller has come in a stream. */
export interface Place {
  lastEventId?: string
}
