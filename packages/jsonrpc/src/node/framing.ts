import { CallError } from '@methodbox/errors'

/** A whole message, or why there is none. */
export type Frame = Uint8Array | CallError

/** Cuts a stream of bytes into messages, and holds no more of it than one message's worth. */
export interface Framing {
  push(chunk: Buffer): Iterable<Frame>
  /** What is left when the stream ends. */
  end(): Iterable<Frame>
  wrap(text: string): string
}

const NEWLINE = 0x0a
const MOST_HEADER_LINE_BYTES = 1024

/** The pieces of one message. Past the limit they are only counted. */
class Pieces {
  private chunks: Buffer[] = []
  size = 0

  constructor(private readonly limit: number) {}

  add(chunk: Buffer): void {
    this.size += chunk.length
    if (this.size > this.limit) this.chunks = []
    else this.chunks.push(chunk)
    // Each piece holds on to the whole chunk that it was cut from.
    if (this.chunks.length > 1024) this.chunks = [Buffer.concat(this.chunks)]
  }

  /** Adds what there is up to the end of a line. Returns the rest, or undefined if the line goes on. */
  addLine(chunk: Buffer): Buffer | undefined {
    const end = chunk.indexOf(NEWLINE)
    this.add(end < 0 ? chunk : chunk.subarray(0, end))
    return end < 0 ? undefined : chunk.subarray(end + 1)
  }

  take(): Buffer | CallError {
    const { chunks, size, limit } = this
    this.chunks = []
    this.size = 0
    return size > limit
      ? new CallError('payload_too_large', { detail: `The limit is ${limit} bytes.` })
      : Buffer.concat(chunks)
  }
}

/** One message to a line. */
export class NewlineFraming implements Framing {
  private readonly line: Pieces

  constructor(limit: number) {
    this.line = new Pieces(limit)
  }

  *push(chunk: Buffer): Generator<Frame> {
    for (let rest = this.line.addLine(chunk); rest; rest = this.line.addLine(rest)) yield* this.end()
  }

  *end(): Generator<Frame> {
    const line = this.line.take()
    if (line instanceof CallError || line.some((byte) => byte > 0x20)) yield line
  }

  wrap(text: string): string {
    return `${text}\n`
  }
}

/** Headers, a blank line, then as many bytes as `Content-Length` says, as in the Language Server Protocol. */
export class ContentLengthFraming implements Framing {
  private readonly line = new Pieces(MOST_HEADER_LINE_BYTES)
  private readonly body: Pieces
  private length: number | undefined
  private isInBody = false
  /** Set from a line that is no header until the next length, so that one fault gets one error. */
  private isLost = false

  constructor(limit: number) {
    this.body = new Pieces(limit)
  }

  *push(chunk: Buffer): Generator<Frame> {
    for (let rest: Buffer | undefined = chunk; rest; ) {
      if (!this.isInBody) {
        rest = this.line.addLine(rest)
        if (rest) yield* this.readHeader(this.line.take())
        continue
      }
      const wanted = (this.length ?? 0) - this.body.size
      this.body.add(rest.subarray(0, wanted))
      if (rest.length < wanted) return
      rest = rest.subarray(wanted)
      this.isInBody = false
      this.length = undefined
      yield this.body.take()
    }
  }

  private *readHeader(bytes: Buffer | CallError): Generator<Frame> {
    const line = bytes instanceof CallError ? '?' : bytes.toString().trim()
    // Not only at the start: after a body of the wrong length, this is how the next message is found.
    const stated = /content-length:\s*(\d{1,15})$/i.exec(line)
    if (stated) {
      this.length = Number(stated[1])
      this.isLost = false
    } else if (line === '') this.isInBody = this.length !== undefined
    else if ((!/^[\w-]+:/.test(line) || /^content-length/i.test(line)) && !this.isLost) {
      this.isLost = true
      yield new CallError('parse_error', { detail: 'Each message must begin with a Content-Length header.' })
    }
  }

  *end(): Generator<Frame> {
    if (this.isInBody) yield new CallError('parse_error', { detail: 'The stream ended in the middle of a message.' })
    else yield* this.readHeader(this.line.take())
  }

  wrap(text: string): string {
    return `Content-Length: ${Buffer.byteLength(text)}\r\n\r\n${text}`
  }
}
