import type { Schema } from '@methodbox/value'
import { Call } from '../call/call.js'
import { handle } from '../call/handle.js'
import type { Plan } from '../call/plan.js'
import type { Reporter } from '../call/reporter.js'
import type { MethodAround } from '../context.js'
import type { DerivedMethod } from '../contracts.js'
import { applyContract } from '../derived/apply-contract.js'
import type { DerivedSchemas } from '../derived/derived-schemas.js'
import { forgiving } from '../derived/inferred-output.js'
import type { ApiOptions, Declaration } from '../options.js'
import type { Method } from '../plugin.js'
import { watchForNeededKeys } from './arg-slips.js'
import { checkDeclaration } from './check-options.js'
import { DeclarationError } from './declaration-error.js'
import { type Describe, describerOf, metadataOf, type Outputs } from './describe.js'
import { errorDataEncoder } from './error-data.js'
import { gatesOf, type Layer } from './gates.js'
import { signatureOf } from './make-signature.js'
import { itemOutput, resultOutput, UNDECLARED } from './output.js'
import { precompileUndeclared } from './precompile.js'
import { readOutput } from './read-schema.js'
import { argumentsOf, checkStatus, readRoute } from './route.js'
import type { Scope } from './scope.js'

const DEFAULT_TIMEOUT_MS = 60_000

/** All that a method is made from. A model keeps these, so that another can take its methods in. */
export interface Blueprint {
  readonly name: string
  readonly given: unknown
  /** The instance whose method it is. */
  readonly instance?: object | undefined
  readonly derived?: { readonly contract: DerivedMethod; readonly schemas: DerivedSchemas } | undefined
  /** Its own model's options, over those of the models around that. */
  readonly settings: ApiOptions
  readonly layers: readonly Layer[]
}

/** Checks a declaration of any form, and makes the method. */
export function buildMethod(blueprint: Blueprint, reporter: Reporter): [Method, Describe] {
  const { name, given, instance, derived, settings, layers } = blueprint
  const written = checkDeclaration(name, given)
  const declaration = derived ? applyContract(name, written, derived.contract, derived.schemas) : written
  const { use = [], around = [], noAuth = false, rawBody = false, errors = [], timeoutMs } = declaration
  const gates = gatesOf(layers, use, noAuth, reporter)
  const isGuarded = gates.some(({ guard }) => guard)
  const refs = derived?.schemas.refs ?? settings.refs
  const scope: Scope = { ...settings, refs, method: name, reporter, isGuarded, dropsUnknown: rawBody }
  if (scope.precompile) precompileUndeclared(scope)
  const parameters = derived?.contract.parameters
  const signature = signatureOf(declaration, parameters && { parameters, schemas: derived.schemas }, instance, scope)
  const outputs = readOutputs(declaration, scope)
  const isStream = outputs.yields !== undefined
  checkStatus(name, declaration, isStream)
  const isWrapped = gates.some((gate) => gate.around)
  const output = isStream ? itemOutput(outputs.yields, scope) : resultOutput(outputs.result, isWrapped, scope)
  const isWritten = written.result !== undefined || written.yields !== undefined
  const inferred = derived?.contract.inferred && !isWritten ? (outputs.yields ?? outputs.result) : undefined
  const plan: Plan = {
    name,
    reporter,
    signature,
    gates,
    isGuarded,
    // `method` has matched their context to `use`.
    methodArounds: [around].flat() as MethodAround[],
    watchContext: watchForNeededKeys(parameters?.flatMap(({ needs = [] }) => needs) ?? [], scope),
    isStream,
    timeoutMs: timeoutMs ?? (isStream ? 0 : (settings.timeoutMs ?? DEFAULT_TIMEOUT_MS)),
    takesRawBody: rawBody,
    ...(inferred ? forgiving(output, inferred, scope) : output),
    encodeErrorData: errorDataEncoder(outputs.errors, scope),
    declares: (code) => errors.some((declared) => declared.code === code),
  }
  const run: Method['run'] = (params, options, answered) => new Call(plan, options, answered).start(params)
  const metadata = metadataOf(declaration, signature, outputs)
  const route = readRoute(name, declaration, declaration.route ? argumentsOf(signature) : [])
  const method: Method = {
    name,
    metadata,
    route,
    takesFiles: () => signature.hasFiles(),
    run,
    handle: (params, options) => handle(run, params, options, rawBody),
  }
  const hasAuth = layers.slice(0, noAuth ? -1 : undefined).some(({ auth }) => auth)
  return [Object.freeze(method), describerOf(metadata, signature, outputs, hasAuth)]
}

function readOutputs({ handler, result, yields, errors = [] }: Declaration, scope: Scope): Outputs {
  const isGenerator = Object.prototype.toString.call(handler).endsWith('GeneratorFunction]')
  if (isGenerator && result !== undefined && yields === undefined) {
    throw new DeclarationError('invalid_method', scope.method, 'a generator is a stream. Use `yields`, not `result`.')
  }
  const read = (schema: unknown, role: string) =>
    schema === undefined ? undefined : readOutput(schema as Schema, role, scope)
  return {
    result: read(result, 'result'),
    yields: read(yields ?? (isGenerator ? UNDECLARED : undefined), 'yields'),
    errors: errors.map((declared) => ({ declared, data: read(declared.schema, `the data of "${declared.code}"`) })),
  }
}
