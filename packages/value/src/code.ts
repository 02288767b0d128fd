// Ajv's templates for generated code, which quote every string put into them. This module of Ajv's loads no other.
import { _, type Code, nil } from 'ajv/dist/compile/codegen/code.js'

export { _, type Code, getProperty, Name, nil } from 'ajv/dist/compile/codegen/code.js'

/** By halves, since each template copies all that is put into it. */
export function joined(pieces: Code[], separator: Code = _`\n`): Code {
  if (pieces.length < 2) return pieces[0] ?? nil
  const half = pieces.length >> 1
  return _`${joined(pieces.slice(0, half), separator)}${separator}${joined(pieces.slice(half), separator)}`
}
