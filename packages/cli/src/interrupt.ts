import { constants } from 'node:os'

/** Runs `stop` at the first Ctrl-C or SIGTERM; a second ends the process. The code is the one that shells give. */
export function onInterrupt(stop: () => void): { readonly exitCode: number | undefined } {
  const interruption = { exitCode: undefined as number | undefined }
  for (const signal of ['SIGINT', 'SIGTERM'] as const) {
    process.on(signal, () => {
      if (interruption.exitCode) process.exit(interruption.exitCode)
      interruption.exitCode = 128 + constants.signals[signal]
      stop()
    })
  }
  return interruption
}

/** Resolves at the first Ctrl-C or SIGTERM. */
export const untilInterrupted = (): Promise<undefined> =>
  new Promise((resolve) => onInterrupt(() => resolve(undefined)))
