/** A reason not to start that whoever runs the service can mend. It is printed as one line, with no stack. */
export class StartupError extends Error {
  /** `what` went wrong because of `cause`, and `remedy` says what to do. */
  static because(what: string, cause: unknown, remedy: string): StartupError {
    return new StartupError(`${what} (${reasonOf(cause)}). ${remedy}`, { cause })
  }
}

function reasonOf(cause: unknown): string {
  // A host name with several addresses fails with an error for each, and no message of its own.
  if (cause instanceof AggregateError) return reasonOf(cause.errors[0])
  return String(Object(cause).message ?? cause).replace(/\s+/g, ' ')
}
