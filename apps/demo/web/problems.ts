import type { CallError } from '@methodbox/client'
import { TEXTS } from '../src/texts.js'
import { isUnanswered } from './api.js'

/** Errors that are about one field, though they are no fault in its form. */
const FIELD_OF: Record<string, string> = { name_taken: 'username', unauthorized: 'password' }

/** What to tell the traveller. The service has put it in the browser's language, unless it could not be reached. */
export function messageOf(error: CallError): string {
  if (!isUnanswered(error)) return error.message
  const texts: Record<string, string> = TEXTS.unreachable
  return navigator.languages.map((tag) => texts[tag.slice(0, 2)]).find(Boolean) ?? TEXTS.unreachable.en
}

/** An error's messages by the name of their field. One that belongs to no field is under `form`. */
export function problemsOf(error: CallError | null): Record<string, string | undefined> {
  if (!error) return {}
  if (!error.issues) return { [FIELD_OF[error.code] ?? 'form']: messageOf(error) }
  return Object.fromEntries(
    error.issues.map(({ instancePath, params, message }) => [
      instancePath.slice(1) || params.missingProperty || 'form',
      // The validator's English shouts.
      message.replace('NOT', 'not'),
    ]),
  )
}
