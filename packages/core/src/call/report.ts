import type { CallError } from '@methodbox/errors'
import type { Call } from './call.js'

// A logger or an `onError` that fails must not fail the call, nor hide the error that it was given.

function attempt(action: () => unknown, onFault: (fault: unknown) => void): void {
  try {
    const result = action()
    if (result instanceof Promise) result.catch(onFault)
  } catch (fault) {
    onFault(fault)
  }
}

function toConsole(call: Call, what: string, ...errors: unknown[]): void {
  attempt(
    () => console.error('Methodbox: %s in %s:', what, call.plan.name, ...errors),
    () => {},
  )
}

export function logParams(call: Call, params: unknown): void {
  const { name: method, settings, signature } = call.plan
  attempt(
    () =>
      settings.logger?.isLevelEnabled?.('trace') !== false &&
      settings.logger?.trace(
        { method, requestId: call.exchange.requestId, params: signature.redact(params) },
        'params',
      ),
    (fault) => toConsole(call, 'the logger failed', fault),
  )
}

/** Writes a call's line. An `internal_error` also goes to `onError`, and to the console if nothing else takes it. */
export function report(call: Call, error: CallError | undefined, message = 'call'): void {
  const { logger, onError } = call.plan.settings
  const isUnexpected = error?.code === 'internal_error'
  const cause = isUnexpected && 'cause' in error ? error.cause : error
  if (isUnexpected && onError) {
    attempt(
      () => onError(cause, call.ctx),
      (fault) => toConsole(call, 'onError failed', fault, cause),
    )
  } else if (isUnexpected && !logger) toConsole(call, 'unexpected error', cause)
  if (!logger) return
  const fields = {
    method: call.plan.name,
    requestId: call.exchange.requestId,
    outcome: error?.code ?? 'ok',
    durationMs: Math.round((performance.now() - call.startedAt) * 1000) / 1000,
  }
  attempt(
    () => (isUnexpected ? logger.error({ ...fields, err: cause }, message) : logger.info(fields, message)),
    (fault) => toConsole(call, 'the logger failed', fault, ...(isUnexpected ? [cause] : [])),
  )
}
