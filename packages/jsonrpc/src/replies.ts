import type { Exchange } from '@methodbox/core'
import { asSent, CallError } from '@methodbox/errors'
import { errorReply, resultReply } from './envelope.js'

/** Just short of the longest string that an engine can make, with room for the errors that take the place of more. */
const MOST_CHARACTERS = 500_000_000

/** The replies to one message, in the order of its calls, and what they weigh. */
export class Replies {
  private readonly replies: (string | undefined)[] = []
  private characters = 0
  /** Measured only once it might matter. */
  private bytes: number | undefined = undefined
  private tooLarge: CallError | undefined = undefined

  constructor(
    private readonly mostBytes: number,
    private readonly exchange: Exchange,
    private readonly writeError: (id: string, error: CallError) => string | undefined = errorReply,
  ) {}

  set(index: number, id: string, error: CallError | undefined, result: string | undefined): void {
    let failure = error
    if (result !== undefined && this.characters + id.length + result.length > MOST_CHARACTERS) {
      const detail = 'The call has run, but its result does not fit in the reply.'
      failure = asSent(new CallError('payload_too_large', { detail }), this.exchange.locale)
    }
    const reply = failure ? this.writeError(id, failure) : resultReply(id, result)
    if (reply === undefined) return
    this.replies[index] = reply
    this.characters += reply.length
    if (this.bytes !== undefined) this.bytes += byteLength(reply)
  }

  /** Why no further call may begin, if the reply is large enough already. */
  refusal(): CallError | undefined {
    // A UTF-16 unit takes at most three bytes.
    if (this.characters * 3 <= this.mostBytes) return undefined
    this.bytes ??= this.replies.reduce((sum, reply = '') => sum + byteLength(reply), 0)
    if (this.bytes <= this.mostBytes) return undefined
    const detail = `The reply to this batch has passed ${this.mostBytes} bytes, so this call has not run. Send it again.`
    this.tooLarge ??= new CallError('payload_too_large', { detail })
    return this.tooLarge
  }

  /** Undefined if there is nothing to answer. */
  text(isBatch: boolean): string | undefined {
    if (!isBatch) return this.replies[0]
    // Not `join`, which would copy each reply once more before the whole is copied for sending.
    let text = ''
    for (const reply of this.replies) if (reply !== undefined) text += text === '' ? `[${reply}` : `,${reply}`
    return text === '' ? undefined : `${text}]`
  }
}

const byteLength = (text: string): number => globalThis.Buffer?.byteLength(text) ?? new Blob([text]).size
