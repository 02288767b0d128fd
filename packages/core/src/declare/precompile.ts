import { Base64Bytes } from '@methodbox/codec'
import { inspect, type Schema } from '@methodbox/value'
import { ANY_FILE } from '../call/raw-result.js'
import { errorSchemas } from '../define-error.js'
import { isForeign } from '../foreign/standard.js'
import type { Scope } from './scope.js'

/** Generates the code for what any handler may give without declaring it: a file, or an error with data. */
export function precompileUndeclared(scope: Scope): void {
  for (const schema of [ANY_FILE, Base64Bytes]) inspect(schema).precompile('output')
  for (const schema of errorSchemas.values()) {
    try {
      if (!isForeign(schema)) inspect(schema as Schema, scope).precompile('output')
    } catch {
      // It belongs to another model, which has the `refs` or `formats` for it.
    }
  }
}
