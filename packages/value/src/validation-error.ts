import { type Issue, localize } from '@methodbox/errors'
import { bounded, cut, shortenPointer, shortenText } from './issues/bounded.js'

/** The search for issues stops here, so that a large invalid value costs little more than a small one. */
export const MOST_ISSUES = 20

/** For functions that report issues. */
export interface IssueOptions {
  /** A language tag, or an `Accept-Language` header. */
  locale?: string | undefined
  /** With false, the error records no stack, which is most of what it costs. */
  stack?: boolean | undefined
}

/** A value that does not fit its schema. */
export class ValidationError extends Error {
  override readonly name = 'ValidationError'
  /** The first 20 issues. Where they would come near 64 kB as JSON, their longest texts are cut, at a `…`. */
  readonly issues: readonly Issue[]

  constructor(issues: Iterable<Issue>, options: IssueOptions & { cause?: unknown } = {}) {
    const found: Issue[] = []
    for (const issue of issues) if (found.push(issue) === MOST_ISSUES) break
    const worded = bounded(options.locale ? localize(found, options.locale) : found)
    const message = summary(worded)
    const limit = options.stack === false ? Reflect.get(Error, 'stackTraceLimit') : undefined
    if (limit !== undefined) Reflect.set(Error, 'stackTraceLimit', undefined)
    super(message, options.cause === undefined ? undefined : { cause: options.cause })
    if (limit !== undefined) Reflect.set(Error, 'stackTraceLimit', limit)
    this.issues = worded
  }
}

function summary([first, ...others]: Issue[]): string {
  if (!first) return 'The value is not valid.'
  const key = first.params.additionalProperty ?? first.params.unevaluatedProperty
  const named = typeof key === 'string' ? ` (${JSON.stringify(cut(key, 100))})` : ''
  const place = first.instancePath ? `${shortenPointer(first.instancePath, 600)}: ` : ''
  return `${place}${shortenText(first.message, 4000)}${named}${others.length ? ` (+${others.length})` : ''}`
}
