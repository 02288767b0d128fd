import { Deadline } from '@methodbox/core'
import { CallError } from '@methodbox/errors'
import type { BodySink, Connection } from '../endpoint.js'
import type { Limits } from '../limits.js'
import { ByteBuffer } from './byte-buffer.js'
import { tooLarge } from './refusals.js'

type Collected = (error: CallError | undefined, bytes: Uint8Array) => void

/** Gathers a body as it was sent, within the limits of size and time. */
export function collectBytes(connection: Connection, mostBytes: number, limits: Limits, done: Collected): void {
  const collector = new Collector(mostBytes, limits, done)
  connection.readBody(collector)
  collector.wait()
}

class Collector implements BodySink {
  private readonly buffer = new ByteBuffer()
  private deadline: Deadline | undefined = undefined
  private isOver = false

  constructor(
    private readonly mostBytes: number,
    private readonly limits: Limits,
    private readonly done: Collected,
  ) {}

  wait(): void {
    if (this.isOver) return
    const { bodyTimeoutMs } = this.limits
    this.deadline = new Deadline(bodyTimeoutMs, () => {
      this.finish(
        new CallError('timeout', { status: 408, detail: `The body did not arrive within ${bodyTimeoutMs} ms.` }),
      )
    })
  }

  write(chunk: Uint8Array): boolean {
    if (this.buffer.length + chunk.length > this.mostBytes) this.finish(tooLarge(this.limits.bodyBytes))
    if (!this.isOver) this.buffer.append(chunk)
    return !this.isOver
  }

  end(): void {
    this.finish(undefined)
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
