import type { CallError } from '@methodbox/core'
import { type Compiled, compile, Type, ValidationError } from '@methodbox/value'
import { Exception, InvalidRequestException, ParseException } from './exception.js'

// ServiceBox's own dialect of JSON-RPC, which its clients expect: no notifications, and a batch in sequence.

const Call = Type.Object({
  jsonrpc: Type.Literal('2.0'),
  id: Type.Optional(Type.Unsafe<Id>({ type: ['number', 'string', 'null'] })),
  method: Type.String(),
  params: Type.Optional(Type.Unknown()),
})
const Batch = Type.Array(Call)

type Id = number | string | null
type Perform = (method: string, params: unknown) => Promise<unknown>

/** The first issues of a value that is known to be bad. */
export function listIssues(compiled: Pick<Compiled, 'issues'>, value: unknown): unknown {
  return new ValidationError(compiled.issues(value)).issues
}

/** The reply to a parsed body, as JSON. */
export async function replyTo(message: unknown, batchSize: number, perform: Perform): Promise<string> {
  if (message === undefined) return batchFailure(new ParseException({ message: 'The body is empty.' }))
  if (!Array.isArray(message)) {
    const single = compile(Call)
    if (single.check(message)) return replyToCall(message, perform)
    return errorReply(null, new InvalidRequestException(listIssues(single, message)))
  }
  if (message.length > batchSize) {
    return batchFailure(new InvalidRequestException({ message: `A batch may hold at most ${batchSize} calls.` }))
  }
  const batch = compile(Batch)
  if (!batch.check(message)) return batchFailure(new InvalidRequestException(listIssues(batch, message)))
  const replies: string[] = []
  for (const call of message) replies.push(await replyToCall(call, perform))
  return `[${replies.join()}]`
}

/** The reply to a body that could not be read. */
export function refusalReply({ code, message }: CallError): string {
  if (code === 'internal_error') return batchFailure(unexpected())
  const isUnreadable = code === 'parse_error' || code === 'unsupported_media_type'
  return batchFailure(isUnreadable ? new ParseException({ message }) : new InvalidRequestException({ message }))
}

async function replyToCall(call: { id?: Id; method: string; params?: unknown }, perform: Perform): Promise<string> {
  const { id = null, method, params } = call
  try {
    return await perform(method, params).then(
      (result) => JSON.stringify({ jsonrpc: '2.0', id, result }),
      (thrown) => (thrown instanceof Exception ? errorReply(id, thrown) : Promise.reject(thrown)),
    )
  } catch (error) {
    console.error('Methodbox: unexpected error in %s:', method, error)
    return errorReply(id, unexpected())
  }
}

// Spelt as ServiceBox spells it, for clients that compare the text.
const unexpected = () => new Exception('An error occured', -32000, {})

/** Clients read every reply as an array, and ServiceBox gives a failure of the whole request the id 0. */
const batchFailure = (exception: Exception) => `[${errorReply(0, exception)}]`

function errorReply(id: Id, { code, message, data }: Exception): string {
  return JSON.stringify({ jsonrpc: '2.0', id, error: { code, message, data } })
}
