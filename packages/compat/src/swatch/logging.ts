import { inspect } from 'node:util'
import type { SwatchContext, SwatchLogger } from './model.js'

const ignore = () => {}

/** For a host with no logger: handlers count on `this.logger`, since the old adapters always had one. */
export const CONSOLE_LOGGER = {
  trace: ignore,
  debug: ignore,
  info: (...parts: unknown[]) => console.info(...parts),
  warn: (...parts: unknown[]) => console.warn(...parts),
  error: (...parts: unknown[]) => console.error(...parts),
  fatal: (...parts: unknown[]) => console.error(...parts),
  child: (): SwatchLogger => CONSOLE_LOGGER,
}

/** Writes one of this package's own lines. They hold the caller's values, so they go only to a program's own logger. */
export function logLine(
  swatchCtx: Partial<SwatchContext>,
  level: 'info' | 'error',
  text: string,
  value: unknown,
): void {
  const { logger, swatchLogLevel } = swatchCtx
  if (!logger || logger === CONSOLE_LOGGER) return
  logger[level === 'info' && swatchLogLevel === 'trace' ? 'trace' : level]?.(`${text}: ${inspect(value)}`)
}
