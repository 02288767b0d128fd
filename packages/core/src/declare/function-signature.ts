import type { Issue } from '@methodbox/errors'
import type { SharedSchemas } from '@methodbox/value'
import { Refused, type Signature } from '../call/plan.js'
import type { Context } from '../context.js'
import type { Declaration } from '../options.js'
import { isNamedAsContext, refuseUnchecked, slipOfContextName, watchForAddedKeys } from './arg-slips.js'
import { Argument } from './argument.js'
import { argumentError, byName, paramsIssue, tooManyIssue, unknownNameIssues } from './argument-error.js'
import { checkArg, isRecord } from './check-options.js'
import { DeclarationError } from './declaration-error.js'
import { warnIfMinified } from './minified.js'
import { type ParameterList, readParameters } from './param-names.js'
import type { Scope } from './scope.js'
import { WireSchema } from './wire-schema.js'

/** The forms without `params`: a function whose parameters are the arguments, with the context as `this`. */
export class FunctionSignature implements Signature<unknown[]> {
  private readonly args: readonly Argument[]
  private readonly argNames: readonly string[]
  /** Set where the handler destructures a single object, and so takes the params whole. */
  private readonly keys: ParameterList | undefined
  /** As in `({ limit } = {}) => …`. */
  private readonly hasWholeDefault: boolean
  private readonly watch: ((ctx: Context) => void) | undefined
  /** Set where the names are those of its parameters, which a minifier changes. */
  private readonly namedBy: Declaration['handler'] | undefined
  private asObject: WireSchema | undefined

  constructor(
    { handler, args }: Declaration,
    private readonly callable: Declaration['handler'],
    private readonly scope: Scope,
  ) {
    const source = readParameters(handler)
    this.keys = args ? undefined : source?.keys
    this.hasWholeDefault = this.keys !== undefined && source?.parameters[0]?.optional === true
    const keys = this.keys && this.hasWholeDefault ? allOptional(this.keys) : this.keys
    this.args = readArguments(keys ?? source, args, keys !== undefined, scope)
    this.argNames = this.args.map((arg) => arg.name)
    this.namedBy = keys || args?.some((arg) => typeof arg === 'string' || arg.name) ? undefined : handler
    const unchecked = this.args.filter((arg) => !arg.schema).map((arg) => arg.name)
    for (const name of unchecked) if (isNamedAsContext(name, keys !== undefined)) slipOfContextName(name, scope)
    for (const name of unchecked) refuseUnchecked(`argument "${name}"`, scope)
    if (keys?.hasRest) refuseUnchecked('the rest of its parameter', scope)
    this.watch = watchForAddedKeys(unchecked, scope)
    if (scope.precompile) this.schema.precompile('input')
  }

  bind(params: unknown = {}, ctx: Context): unknown[] | Refused | Promise<unknown[] | Refused> {
    const { args, argNames } = this
    this.watch?.(ctx)
    const isPositional = Array.isArray(params)
    if (!isPositional && !isRecord(params))
      return new Refused(argumentError([paramsIssue('type', { type: ['object', 'array'] })], ctx, argNames))
    const issues = isPositional
      ? params.length > args.length
        ? [tooManyIssue(argNames)]
        : []
      : this.unknownNames(params)
    const values: unknown[] = []
    let waits = false
    for (let index = 0; index < args.length; index++) {
      const arg = args[index] as Argument
      const given = isPositional ? params[index] : Object.hasOwn(params, arg.name) ? params[arg.name] : undefined
      if (given === undefined && !arg.optional) issues.push(paramsIssue('required', { missingProperty: arg.name }))
      const value = arg.isChecked ? arg.read(given, issues) : given
      // Marked as handled, in case a later argument throws before anything waits for this one.
      if (arg.isChecked && value instanceof Promise) waits = Boolean(value.catch(() => {}))
      values.push(value)
    }
    if (waits) return Promise.all(values).then((settled) => this.bound(params, settled, issues, ctx))
    return this.bound(params, values, issues, ctx)
  }

  private unknownNames(params: Record<string, unknown>): Issue[] {
    let unknown: string[] | undefined
    for (const key in params) {
      if (this.argNames.includes(key) || params[key] === undefined || this.keys?.hasRest || this.scope.dropsUnknown)
        continue
      unknown ??= []
      unknown.push(key)
    }
    return unknown ? unknownNameIssues(unknown) : []
  }

  private bound(params: object, values: unknown[], issues: Issue[], ctx: Context): unknown[] | Refused {
    if (issues.length > 0) {
      if (this.namedBy) warnIfMinified(this.namedBy, this.argNames, params, this.scope)
      return new Refused(argumentError(issues, ctx, this.argNames))
    }
    if (!this.keys) return values
    return this.hasWholeDefault && Object.keys(params).length === 0 ? [] : [this.named(params)]
  }

  private named(params: unknown): unknown {
    return Array.isArray(params) && params.length <= this.args.length ? byName(params, this.argNames) : params
  }

  paramsOf(values: unknown[]): unknown {
    return this.keys ? values[0] : byName(values, this.argNames)
  }

  invoke(values: unknown[], ctx: Context): unknown {
    return Reflect.apply(this.callable, ctx, values)
  }

  /** The arguments as one object schema. Calls do not go through it. */
  private get schema(): WireSchema {
    if (this.asObject) return this.asObject
    const required = this.args.filter((arg) => !arg.optional).map((arg) => arg.name)
    const schema = {
      type: 'object',
      properties: Object.fromEntries(this.args.map((arg) => [arg.name, arg.property])),
      ...(required.length > 0 && { required }),
      additionalProperties: this.keys?.hasRest === true,
    }
    this.asObject = new WireSchema(schema, 'args', { ...this.scope, unknownFormats: 'ignore' })
    return this.asObject
  }

  fromText(params: unknown): unknown {
    return this.schema.inspection.convertForm(this.named(params))
  }

  redact(params: unknown): unknown {
    const shown = Object(this.schema.redact(Array.isArray(params) ? byName(params, this.argNames) : params))
    const isShown = (name: string) => {
      const { schema } = this.args.find((arg) => arg.name === name) ?? {}
      return !schema || schema.redact(shown[name]) !== undefined
    }
    return Object.fromEntries(Object.entries(shown).filter(([name]) => isShown(name)))
  }

  hasFiles(): boolean {
    return this.args.some((arg) => arg.schema?.hasFiles)
  }

  names(): readonly string[] {
    return this.argNames
  }

  jsonSchema(shared?: SharedSchemas): Record<string, unknown> {
    return this.schema.jsonSchema(shared)
  }
}

function allOptional(list: ParameterList): ParameterList {
  return { ...list, parameters: list.parameters.map(({ name }) => ({ name, optional: true })) }
}

function readArguments(source: ParameterList | undefined, given: Declaration['args'], areKeys: boolean, scope: Scope) {
  const refuse = (problem: string) => new DeclarationError('invalid_arg_list', scope.method, problem)
  const remedy = 'List the names in `args`, or declare `params` for a handler of the form (params, context).'
  if (!given && !source) throw refuse(`the parameters of a bound or native function cannot be read. ${remedy}`)
  if (!given && source?.hasRest && !areKeys) throw refuse(`a rest parameter has no names. ${remedy}`)
  const parameters = source?.parameters ?? []
  if (given && source && (source.hasRest ? given.length < parameters.length : given.length !== parameters.length)) {
    throw refuse(
      `\`args\` lists ${given.length}, but the handler takes ${parameters.length}. Give one for each parameter.`,
    )
  }
  const names = new Set<string>()
  return (given ?? parameters.map(() => ({}))).map((item, index) => {
    const arg = checkArg(scope.method, item)
    const name = arg.name ?? parameters[index]?.name
    if (!name) throw refuse(`the name of parameter ${index + 1} cannot be read. ${remedy}`)
    if (names.has(name)) throw refuse(`two arguments are named "${name}". Rename one of them.`)
    names.add(name)
    return new Argument(name, arg, parameters[index]?.optional ?? false, scope)
  })
}
