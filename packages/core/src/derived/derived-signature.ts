import type { SharedSchemas } from '@methodbox/value'
import type { Signature } from '../call/plan.js'
import type { Context } from '../context.js'
import type { DerivedParameter } from '../contracts.js'
import { isNamedAsContext, refuseUnchecked, slipOfContextName, watchForAddedKeys } from '../declare/arg-slips.js'
import { isRecord } from '../declare/check-options.js'
import { ContractSignature } from '../declare/contract-signature.js'
import { DeclarationError } from '../declare/declaration-error.js'
import type { Scope } from '../declare/scope.js'
import type { Declaration } from '../options.js'
import type { DerivedSchemas } from './derived-schemas.js'

/** A function whose parameters have been derived: one contract checks them all, and each is then given its part. */
export class DerivedSignature implements Signature {
  private readonly contract: ContractSignature
  /** The position from which arguments belong to the rest parameter. */
  private readonly restFrom: number | undefined
  /** As in `({ limit } = { limit: 5 }) => …`. */
  private readonly hasWholeDefault: boolean
  private readonly readers: readonly Reader[]
  private readonly watch: ((ctx: Context) => void) | undefined

  constructor(
    private readonly handler: Declaration['handler'],
    parameters: readonly DerivedParameter[],
    schemas: DerivedSchemas,
    scope: Scope,
  ) {
    const args = parameters.filter(({ takes }) => takes !== 'context')
    const whole = args.find(({ takes }) => takes === 'params')
    for (const { name, schema } of args) {
      if (!whole && name === undefined) {
        const problem = 'a destructured parameter beside others has no name for callers to use. Give it one.'
        throw new DeclarationError('invalid_arg_list', scope.method, problem)
      }
      if (schema === undefined) refuseUnchecked(whole ? 'its parameter' : `argument "${name}"`, scope)
    }
    const schema = schemas.schemaOf(whole ? (whole.schema ?? OPEN) : objectOf(args, scope.dropsUnknown))
    this.contract = new ContractSignature(schema, handler, scope)
    this.restFrom = args.at(-1)?.takes === 'rest' ? args.length - 1 : undefined
    this.readers = parameters.map(readerOf)
    this.hasWholeDefault = whole?.optional === true
    if (args.length < parameters.length) return
    this.watch = watchForAddedKeys(this.names(), scope)
    for (const { name = '', schema } of args) {
      // The `context` of a question or a translation is text, and nobody takes it for ours.
      if (isNamedAsContext(name, false) && mayBeObject(schema)) slipOfContextName(name, scope)
    }
  }

  private packed(params: unknown): unknown {
    const { restFrom } = this
    if (restFrom === undefined || !Array.isArray(params) || params.length <= restFrom) return params
    return [...params.slice(0, restFrom), params.slice(restFrom)]
  }

  bind(params: unknown, ctx: Context): unknown {
    this.watch?.(ctx)
    if (this.hasWholeDefault && isEmpty(params)) return undefined
    return this.contract.bind(this.packed(params), ctx)
  }

  invoke(params: unknown, ctx: Context): unknown {
    const { readers } = this
    // The contract has matched them to the function, and made an object of them.
    const handler = this.handler as (...values: unknown[]) => unknown
    const named = params as Named
    // Most functions have few parameters, and are called without a list being made.
    if (this.restFrom === undefined) {
      const { 0: first, 1: second, 2: third } = readers as [Reader, Reader, Reader]
      if (readers.length === 1) return handler.call(ctx, first(named, ctx))
      if (readers.length === 2) return handler.call(ctx, first(named, ctx), second(named, ctx))
      if (readers.length === 3) return handler.call(ctx, first(named, ctx), second(named, ctx), third(named, ctx))
    }
    const values = readers.map((read) => read(named, ctx))
    return handler.apply(ctx, this.restFrom === undefined ? values : values.slice(0, -1).concat(values.at(-1) ?? []))
  }

  fromText(params: unknown): unknown {
    return this.contract.fromText(this.packed(params))
  }

  redact(params: unknown): unknown {
    return this.contract.redact(this.packed(params))
  }

  hasFiles(): boolean {
    return this.contract.hasFiles()
  }

  names(): readonly string[] {
    return this.contract.names()
  }

  jsonSchema(shared?: SharedSchemas): Record<string, unknown> {
    return this.contract.jsonSchema(shared)
  }
}

type Named = Record<string, unknown>

/** Finds what one parameter is given. */
type Reader = (params: Named, ctx: Context) => unknown

function readerOf({ name = '', takes }: DerivedParameter): Reader {
  if (takes === 'context') return (_params, ctx) => ctx
  if (takes === 'params') return (params) => params
  if (name in Object.prototype) return (params) => (Object.hasOwn(params, name) ? params[name] : undefined)
  return (params) => params[name]
}

const OPEN = { type: 'object', additionalProperties: true }

/** A call takes only so many arguments before the stack overflows. */
const MOST_REST_ARGUMENTS = 10_000

function objectOf(args: readonly DerivedParameter[], dropsUnknown: boolean) {
  const isRequired = ({ optional, takes, schema }: DerivedParameter) =>
    takes === 'rest' ? Object(schema).minItems > 0 : !optional
  const required = args.filter(isRequired).map(({ name }) => name)
  const properties = args.map(({ name, takes, schema = {} }) => [
    name,
    takes === 'rest' ? { type: 'array', maxItems: MOST_REST_ARGUMENTS, ...Object(schema) } : schema,
  ])
  return {
    type: 'object',
    properties: Object.fromEntries(properties),
    ...(required.length > 0 && { required }),
    ...(!dropsUnknown && { additionalProperties: false }),
  }
}

const isEmpty = (params: unknown) =>
  params === undefined || ((isRecord(params) || Array.isArray(params)) && Object.keys(params).length === 0)

function mayBeObject(schema: DerivedParameter['schema']): boolean {
  const { type, anyOf, codec } = Object(schema)
  if (Array.isArray(anyOf)) return anyOf.some(mayBeObject)
  return codec === undefined && [type ?? 'object'].flat().includes('object') && !Object(schema).enum
}
