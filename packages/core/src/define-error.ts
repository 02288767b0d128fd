import { defineError as defineWireError, type ErrorClass, type ErrorOptions } from '@methodbox/errors'
import type { Decoded } from '@methodbox/value'

/** Declares an application's own error, as a subclass of `CallError`. Its `data` is encoded on the way out. */
// The same function, typed with TypeBox at hand: `data` is given in decoded form, such as a Date for IsoDate.
export const defineError = defineWireError as <
  const Code extends string,
  Schema extends object | undefined = undefined,
>(
  code: Code,
  options?: ErrorOptions<Schema>,
) => ErrorClass<Code, Schema, Schema extends undefined ? undefined : Decoded<Schema>>
