import { continuation, Deadline } from '@methodbox/core'
import { CallError } from '@methodbox/errors'
import type { BodySink, EndpointRequest } from '../endpoint.js'
import type { Limits } from '../limits.js'
import { ByteBuffer } from './byte-buffer.js'
import { decompress, parseContentEncoding } from './decompress.js'
import { asRefusal, tooLarge } from './refusals.js'

/** `sent` is the body before it was decompressed. */
type Collected = (error: CallError | undefined, bytes: Uint8Array, sent: Uint8Array) => void

export const EMPTY = new Uint8Array(0)

/** How many bytes may arrive for a body within the limit. It throws the refusal of one that says that it has more. */
export function roomFor({ headers }: EndpointRequest, limit: number): number {
  // What does not compress comes out a little larger than it went in.
  const room = parseContentEncoding(headers['content-encoding']) ? limit + limit / 64 + 1024 : limit
  if (Number(headers['content-length']) > room) throw tooLarge(limit)
  return room
}

/** Gathers a body and decompresses it, within a limit of size and that of time. */
export function collectBytes(request: EndpointRequest, limit: number, limits: Limits, collected: Collected): void {
  // Chunks come in the async context of the socket, which knows nothing of what middleware has stored.
  const done = continuation(collected)
  let room: number
  try {
    room = roomFor(request, limit)
  } catch (error) {
    return void done(asRefusal(error), EMPTY, EMPTY)
  }
  const coding = parseContentEncoding(request.headers['content-encoding'])
  const collector = new Collector(Number(request.headers['content-length']), room, limit, limits, (error, sent) => {
    if (error || !coding || sent.length === 0) return void done(error, sent, sent)
    decompress(sent, coding, limit).then(
      (bytes) => done(undefined, bytes, sent),
      (fault) => done(asRefusal(fault), EMPTY, sent),
    )
  })
  request.connection.readBody(collector)
  collector.wait()
}

class Collector implements BodySink {
  private readonly buffer = new ByteBuffer()
  private deadline: Deadline | undefined = undefined
  private isOver = false

  constructor(
    /** NaN if none was declared. */
    private readonly declaredBytes: number,
    private readonly mostBytes: number,
    private readonly limit: number,
    private readonly limits: Limits,
    private readonly done: (error: CallError | undefined, sent: Uint8Array) => void,
  ) {}

  wait(): void {
    if (this.isOver) return
    const { bodyTimeoutMs, bodyBytes } = this.limits
    const before = this.buffer.length
    const expire = () => {
      // An upload is given the time again for as long as it keeps up that pace.
      if (this.limit > bodyBytes && this.buffer.length - before >= bodyBytes) return void this.wait()
      this.finish(
        new CallError('timeout', { status: 408, detail: `The body did not arrive within ${bodyTimeoutMs} ms.` }),
      )
    }
    this.deadline = new Deadline(bodyTimeoutMs, expire, true)
  }

  write(chunk: Uint8Array): boolean {
    if (this.buffer.length + chunk.length > this.mostBytes) this.finish(tooLarge(this.limit))
    if (!this.isOver) this.buffer.append(chunk)
    return !this.isOver
  }

  end(): void {
    const { length } = this.buffer
    if (!(length < this.declaredBytes)) this.finish(undefined)
    else if (!this.isOver) {
      const detail = `The body ended after ${length} of its ${this.declaredBytes} bytes.`
      this.finish(new CallError('invalid_request', { detail }))
    }
  }

  abort(): void {
    if (!this.isOver) this.finish(new CallError('cancelled'))
  }

  private finish(error: CallError | undefined): void {
    if (this.isOver) return
    this.isOver = true
    this.deadline?.cancel()
    this.done(error, this.buffer.bytes)
  }
}
