import type { CallError, ErrorClass } from '@methodbox/errors'
import { compile, type Schema } from '@methodbox/value'
import { Call } from '../call/call.js'
import { handle } from '../call/handle.js'
import type { Plan, Signature } from '../call/plan.js'
import type { Around } from '../context.js'
import type { ApiOptions, Declaration } from '../options.js'
import type { Method, MethodDescription } from '../plugin.js'
import { checkDeclaration } from './check-options.js'
import { ContractSignature } from './contract-signature.js'
import { DeclarationError } from './declaration-error.js'
import { describeMethod, metadataOf, type Outputs } from './describe.js'
import { FunctionSignature } from './function-signature.js'
import { type Scope, WireSchema } from './wire-schema.js'

const DEFAULT_TIMEOUT_MS = 60_000

/** Checks a declaration of any form, and makes the method. */
export function buildMethod(name: string, given: unknown, settings: ApiOptions): [Method, () => MethodDescription] {
  const declaration = checkDeclaration(name, given)
  const { params, handler, use = [], around = [], noAuth, timeoutMs } = declaration
  const scope: Scope = { method: name, refs: settings.refs, formats: settings.formats }
  const signature: Signature =
    params === undefined ? new FunctionSignature(declaration, scope) : new ContractSignature(params, handler, scope)
  const outputs = readOutputs(declaration, scope)
  const isStream = outputs.yields !== undefined
  const auth = settings.auth && !noAuth ? [settings.auth] : []
  const output = outputs.yields ?? outputs.result
  const apiArounds = [settings.around ?? []].flat()
  const plan: Plan = {
    name,
    settings,
    signature,
    guards: [...new Set([...auth, ...use])],
    apiArounds,
    // `method` has matched their context to `use`.
    methodArounds: [around].flat() as Around[],
    isStream,
    timeoutMs: timeoutMs ?? (isStream ? 0 : (settings.timeoutMs ?? DEFAULT_TIMEOUT_MS)),
    encode: encoderOf(output),
    // The model's `around` may have put anything in the place of the encoded result.
    stringify: output && apiArounds.length === 0 ? (value) => output.inspection.stringifyEncoded(value) : stringifyAny,
    encodeErrorData: (error) => encodeErrorData(error, outputs, scope),
  }
  const run: Method['run'] = (params, options, answered) => new Call(plan, options, answered).start(params)
  const metadata = metadataOf(declaration, signature, outputs)
  const method: Method = { name, metadata, run, handle: (params, options) => handle(run, params, options) }
  return [Object.freeze(method), () => describeMethod(metadata, signature, outputs, auth.length > 0)]
}

function readOutputs({ handler, result, yields, errors = [] }: Declaration, scope: Scope): Outputs {
  const isGenerator = Object.prototype.toString.call(handler).endsWith('GeneratorFunction]')
  if (isGenerator && result !== undefined && yields === undefined) {
    throw new DeclarationError('invalid_method', scope.method, 'a generator is a stream. Use `yields`, not `result`.')
  }
  const read = (schema: unknown, role: string) =>
    schema === undefined ? undefined : new WireSchema(schema as Schema, role, scope)
  return {
    result: read(result, 'result'),
    yields: read(yields ?? (isGenerator ? {} : undefined), 'yields'),
    errors: errors.map((declared) => ({ declared, data: read(declared.schema, `the data of "${declared.code}"`) })),
  }
}

function stringifyAny(value: unknown): string | undefined {
  // It would go out as `{}`.
  if (typeof value === 'object' && value !== null && Symbol.asyncIterator in value) {
    throw new TypeError('The handler returned an async iterable. To make the method a stream, give it `yields`.')
  }
  return JSON.stringify(value)
}

function encoderOf(output: WireSchema | undefined): Plan['encode'] {
  if (!output) return undefined
  // As in TypeScript, `void` means that whatever the handler returns is of no interest.
  if (Object(output.schema).type === 'void') return () => undefined
  return (value) => output.compiled.encode(value)
}

/** An error's schema keeps secrets in whether or not the method has declared the error. */
function encodeErrorData(error: CallError, { errors }: Outputs, scope: Scope): unknown {
  const { schema } = error.constructor as Partial<ErrorClass<string, Schema>>
  const data = schema
    ? compile(schema, scope)
    : errors.find(({ declared }) => declared.code === error.code)?.data?.compiled
  return data ? data.encode(error.data) : error.data
}
