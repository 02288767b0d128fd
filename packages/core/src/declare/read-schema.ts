import type { Schema } from '@methodbox/value'
import { ForeignInput } from '../foreign/foreign-input.js'
import { ForeignOutput } from '../foreign/foreign-output.js'
import { isForeign } from '../foreign/standard.js'
import type { Scope } from './scope.js'
import { WireSchema } from './wire-schema.js'

/** The schema of something that a caller sends. */
export const readInput = (schema: Schema, role: string, scope: Scope): WireSchema =>
  isForeign(schema)
    ? new ForeignInput(schema, role, scope)
    : new WireSchema(schema, role, scope).withValidDefaults().precompile('input')

/** The schema of something that a caller is sent. */
export const readOutput = (schema: Schema, role: string, scope: Scope): WireSchema =>
  isForeign(schema) ? new ForeignOutput(schema, role, scope) : new WireSchema(schema, role, scope).precompile('output')
