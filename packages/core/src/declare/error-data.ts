import type { CallError, ErrorClass } from '@methodbox/errors'
import type { Schema } from '@methodbox/value'
import { isFromClient } from '../call/outward-error.js'
import type { Outputs } from './describe.js'
import { readOutput } from './read-schema.js'
import type { Scope } from './scope.js'
import type { WireSchema } from './wire-schema.js'

/** Encodes the data of a method's errors. An error's schema keeps secrets in whether or not the method declares it. */
export function errorDataEncoder(errors: Outputs['errors'], scope: Scope): (error: CallError) => unknown {
  for (const { data } of errors) data?.precompile('clean')
  let undeclared: WeakMap<object, WireSchema> | undefined

  function schemaOf(error: CallError): WireSchema | undefined {
    const kind = error.constructor
    const { schema } = kind as Partial<ErrorClass<string, Schema>>
    const found = errors.find(({ declared }) => (schema ? declared.schema === schema : declared.code === error.code))
    if (found || !schema) return found?.data
    undeclared ??= new WeakMap()
    if (!undeclared.has(kind)) undeclared.set(kind, readOutput(schema, `the data of "${error.code}"`, scope))
    return undeclared.get(kind)
  }

  return (error) => {
    const schema = schemaOf(error)
    if (!schema) return error.data
    // An error from another service has its data in wire form already.
    if (isFromClient(error) && schema.compiled.check(error.data)) return schema.compiled.clean(error.data)
    const encoded = schema.encode(error.data)
    if (!(encoded instanceof Promise)) return encoded
    encoded.catch(() => {})
    throw new TypeError(`The schema of the data of "${error.code}" is async, and an error cannot wait for it.`)
  }
}
