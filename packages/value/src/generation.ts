/** Cloudflare's runtime, which lets a program generate code only while it starts. */
export const isWorkerd = (): boolean => 'WebSocketPair' in globalThis

const BARRED =
  'Checking this schema takes generated code, which is not allowed here or now. On Cloudflare Workers, call ' +
  '`defineApi` or `compile` at the top level of a module, with a compatibility date of 2025-06-01 or later.'

/** Runs what generates code. Where that is not allowed, the error says what to do. */
export function generating<Made>(generate: () => Made): Made {
  try {
    return generate()
  } catch (cause) {
    throw cause instanceof EvalError && cause.message !== BARRED ? new EvalError(BARRED, { cause }) : cause
  }
}

/** What the work gives, or undefined if it needs code that may not be generated any more. */
export function unlessBarred<Result>(work: () => Result): Result | undefined {
  try {
    return work()
  } catch (error) {
    if (!(error instanceof EvalError)) throw error
  }
}
