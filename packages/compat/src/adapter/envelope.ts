import { logLine } from '../swatch/logging.js'
import type { SwatchContext } from '../swatch/model.js'
import type { Settings } from './settings.js'

export const success = (result: unknown): object => ({ ok: true, result })

/** The answer to a failure, once `onException` has had its say. */
export async function failure(thrown: unknown, swatchCtx: SwatchContext, { onException }: Settings): Promise<object> {
  try {
    logLine(swatchCtx, 'error', 'Exception thrown by Swatch handler', thrown)
    return success(await onException(thrown))
  } catch (error) {
    const { message, details } = Object(error)
    return { ok: false, error: message || error, details: details || undefined }
  }
}
