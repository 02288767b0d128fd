import type { ResponseHeaders } from '@methodbox/core'
import { type EndpointResponse, isStreamed } from './endpoint.js'

// Fetch runtimes work out a response's length themselves, and these are the cases that some get wrong.

/** For the answer to a HEAD, which Deno would give a length of 0. */
export function withLength(
  headers: Readonly<ResponseHeaders>,
  body: EndpointResponse['body'],
): Readonly<ResponseHeaders> {
  if (!body || isStreamed(body)) return headers
  const { length } = typeof body === 'string' ? new TextEncoder().encode(body) : body
  return { ...headers, 'content-length': `${length}` }
}

/** Cloudflare Workers drop the `content-length` of any other kind of stream than this. */
declare const FixedLengthStream: (new (length: number) => TransformStream<Uint8Array, Uint8Array>) | undefined

export function ofLength(stream: ReadableStream<Uint8Array>, length: unknown): ReadableStream<Uint8Array> {
  if (length === undefined || typeof FixedLengthStream !== 'function') return stream
  return stream.pipeThrough(new FixedLengthStream(Number(length)))
}
