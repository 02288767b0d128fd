// Ajv's templates for generated code, which quote every string put into them. This module of Ajv's loads no other.
import { _, type Code, nil } from 'ajv/dist/compile/codegen/code.js'

export { _, type Code, getProperty, Name, nil } from 'ajv/dist/compile/codegen/code.js'

export const joined = (pieces: Code[], separator: Code = _`\n`): Code =>
  pieces.reduce((all, piece, index) => (index === 0 ? piece : _`${all}${separator}${piece}`), nil)
