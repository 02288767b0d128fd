import { Base64Bytes } from '@methodbox/codec'
import { encode, ValidationError } from '@methodbox/value'
import type { Plan } from '../call/plan.js'
import type { Scope } from '../declare/scope.js'
import type { WireSchema } from '../declare/wire-schema.js'

type Output = Pick<Plan, 'encode' | 'stringify'>

/**
 * Nobody has promised that an inferred type holds: a cast, a database driver or `1 / 0` may belie it. So a value that
 * does not fit is sent all the same, with a warning, and without the fields that the type does not name.
 */
export function forgiving(strict: Output, schema: WireSchema, { method, reporter }: Scope): Output {
  const { encode: encodeStrictly } = strict
  if (!encodeStrictly) return strict
  const { compiled } = schema.precompile('clean')
  // The quick way to write a value takes its type on trust.
  let { stringify } = strict

  function forgive(value: unknown, error: unknown): unknown {
    if (!(error instanceof ValidationError)) throw error
    const problem = `it gave a value that its inferred type does not admit (${error.message}), which was sent as it is.`
    reporter.warn(method, `${problem} Mend the value, or declare the return type.`, `${method} inferred`)
    stringify = (wire) => JSON.stringify(wire)
    const text: string | undefined = JSON.stringify(value, inWireForm)
    return text === undefined ? undefined : compiled.clean(JSON.parse(text))
  }

  return {
    encode(value) {
      try {
        const wire = encodeStrictly(value)
        return wire instanceof Promise ? wire.catch((error) => forgive(value, error)) : wire
      } catch (error) {
        return forgive(value, error)
      }
    },
    stringify: (wire) => stringify(wire),
  }
}

function inWireForm(this: Record<string, unknown>, key: string, value: unknown): unknown {
  // A Buffer has had its `toJSON` called by now.
  const given = this[key]
  if (given instanceof Uint8Array) return encode(Base64Bytes, given)
  return typeof value === 'bigint' ? String(value) : value instanceof Map || value instanceof Set ? [...value] : value
}
