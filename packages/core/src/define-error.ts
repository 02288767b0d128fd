import { defineError as defineWireError, type ErrorClass, type ErrorOptions } from '@methodbox/errors'
import type { Decoded } from '@methodbox/value'

/** The schemas of the errors' data, by code, for a model that has to generate all its code at once. */
export const errorSchemas = new Map<string, object>()

/** Declares an application's own error, as a subclass of `CallError`. Its `data` is encoded on the way out. */
export function defineError<const Code extends string, Schema extends object | undefined = undefined>(
  code: Code,
  options?: ErrorOptions<Schema>,
): ErrorClass<Code, Schema, Schema extends undefined ? undefined : Decoded<Schema>> {
  const declared = defineWireError(code, options)
  if (options?.data) errorSchemas.set(code, options.data)
  // With TypeBox at hand, `data` is typed in decoded form, such as a Date for IsoDate.
  return declared as never
}
