/** No password is shorter. Hiding shorter values would also hide the words of the message that happen to match. */
const SHORTEST_SECRET = 8

/**
 * A failed statement, in a form that may be logged. A driver's own error is not: it holds the values, and its `detail`
 * holds the row that was refused.
 */
export class QueryError extends Error {
  /** The SQLSTATE, such as `23505`, or the system's code for a failed connection. */
  readonly code: string | undefined
  readonly constraint: string | undefined

  constructor(
    failure: unknown,
    readonly sql: string,
    values: unknown[] = [],
  ) {
    const { message, code, constraint } = Object(failure)
    const hide = (text: string, value: unknown, index: number) =>
      typeof value === 'string' && value.length >= SHORTEST_SECRET ? text.split(value).join(`$${index + 1}`) : text
    super(values.reduce(hide, String(message || code || failure)))
    this.code = code
    this.constraint = constraint
  }
}
