import { CallError, createIssue, type Issue } from '@methodbox/errors'
import { clone, type Schema, ValidationError } from '@methodbox/value'
import { isThenable } from '../call/attempt.js'
import type { Arg } from '../options.js'
import { DeclarationError } from './declaration-error.js'
import { readInput } from './read-schema.js'
import { type Scope, slip } from './scope.js'
import { Invalid, type WireSchema } from './wire-schema.js'

/** One argument of a function, and the steps that its value goes through. */
export class Argument {
  readonly optional: boolean
  /** Whether there is any step at all. */
  readonly isChecked: boolean
  readonly schema: WireSchema | undefined
  private readonly path: string
  private readonly hasDefault: boolean

  constructor(
    readonly name: string,
    private readonly arg: Arg,
    hasDefaultInSource: boolean,
    private readonly scope: Scope,
  ) {
    this.path = `/${name.replaceAll('~', '~0').replaceAll('/', '~1')}`
    if (arg.schema !== undefined) this.schema = readInput(arg.schema, `argument "${name}"`, scope)
    this.hasDefault = arg.default !== undefined || this.schema?.hasDefault === true
    this.optional = this.hasDefault || (arg.optional ?? (hasDefaultInSource || this.schema?.isOptional === true))
    this.isChecked = Boolean(this.schema ?? arg.parse ?? arg.validate) || this.hasDefault
    if (arg.default !== undefined) this.checkDefault(scope)
  }

  /** The value for the handler, or a promise of it if a hook is async. What is wrong is added to `issues`. */
  read(given: unknown, issues: Issue[]): unknown {
    if (given === undefined && !this.hasDefault) return undefined
    let value = given === undefined ? clone(this.arg.default) : given
    const refuse = (error: unknown) => {
      if (!(error instanceof Invalid || error instanceof ValidationError)) throw error
      for (const issue of error.issues)
        issues.push(Object.assign(issue, { instancePath: this.path + issue.instancePath }))
    }
    try {
      if (this.schema) value = this.schema.parse(value)
    } catch (error) {
      return refuse(error)
    }
    if (value instanceof Invalid) return refuse(value)
    return value instanceof Promise
      ? value.then((late) => this.hooked(late, issues), refuse)
      : this.hooked(value, issues)
  }

  private hooked(value: unknown, issues: Issue[]): unknown {
    if (value === undefined && this.arg.default === undefined && this.optional) return undefined
    const { parse, validate } = this.arg
    const validated = (parsed: unknown) =>
      this.hook('validate', validate, parsed, issues, (verdict) => this.heed(verdict, parsed, issues))
    return this.hook('parse', parse, value, issues, validated)
  }

  /** A `validate` that returns false is meant to refuse. */
  private heed(verdict: unknown, value: unknown, issues: Issue[]): unknown {
    if (verdict !== false || !this.arg.validate) return value
    if (this.scope.reporter.isStrict) issues.push(this.issue('validate'))
    else {
      const problem = `\`validate\` of argument "${this.name}" returned false, and the value was accepted.`
      slip(this.scope, 'unchecked_arg', `${problem} To refuse it, throw, or set \`strict: true\`.`)
    }
    return value
  }

  private issue(keyword: string, message?: string): Issue {
    return createIssue(
      { keyword, instancePath: this.path, schemaPath: `#/properties${this.path}`, params: {} },
      message,
    )
  }

  private hook(
    keyword: string,
    run: Arg['parse'],
    value: unknown,
    issues: Issue[],
    next: (result: unknown) => unknown,
  ) {
    if (!run) return next(value)
    const refuse = (thrown: unknown) => {
      if (thrown instanceof CallError) throw thrown
      const message = typeof thrown === 'string' ? thrown : Object(thrown).message
      issues.push(this.issue(keyword, typeof message === 'string' ? message.slice(0, 1000) : undefined))
    }
    let result: unknown
    try {
      result = run(value)
    } catch (thrown) {
      return refuse(thrown)
    }
    return isThenable(result) ? Promise.resolve(result).then(next, refuse) : next(result)
  }

  private checkDefault({ method }: Scope): void {
    const issues: Issue[] = []
    let reason: string | undefined
    try {
      const value = this.read(undefined, issues)
      // An async hook cannot be waited for here; it will speak at the first call.
      if (value instanceof Promise) value.catch(() => {})
      reason = issues[0]?.message
    } catch (error) {
      reason = (error as Error).message
    }
    if (reason === undefined) return
    const problem = `the default of argument "${this.name}" is refused (${reason}). Give one that a caller could send.`
    throw new DeclarationError('invalid_default', method, problem)
  }

  /** The schema as a property of the params object. */
  get property(): Schema {
    const given = this.arg.default
    const schema = typeof this.arg.schema === 'boolean' ? this.arg.schema : (this.schema?.inspection.schema ?? {})
    if (typeof schema === 'boolean') return schema
    // References such as `#/definitions/x` must go on meaning this schema, and not the one around it.
    const needsId = this.schema?.inspection.refersWithin
    const added = {
      ...(needsId ? { $id: `arg-${encodeURIComponent(this.name)}` } : {}),
      ...(given === undefined ? {} : { default: given }),
    }
    // By descriptors, since TypeBox 1.x hides its codecs from a spread.
    const descriptors = { ...Object.getOwnPropertyDescriptors(schema), ...Object.getOwnPropertyDescriptors(added) }
    return Object.defineProperties({}, descriptors)
  }
}
