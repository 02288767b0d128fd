import { readParameters } from '@methodbox/core'
import type { SwatchArg, SwatchDeclaration } from './declaration.js'

/** Not an `Error`, as in swatchjs: an `onException` may tell these from bugs by `instanceof`. */
export const swatchError = (message: string, details: string) => ({ message, details })

export interface NamedArg extends SwatchArg {
  readonly name: string
}

export type Params = Record<string, unknown>

/** Gives what to throw in place of what a hook has thrown. */
export type Blame = (thrown: unknown, arg: NamedArg, hook: 'parse' | 'validate') => unknown

/** The arguments of one handler, under the rules of swatchjs. */
export class Signature {
  readonly args: readonly NamedArg[]
  /** The handler destructures one object, whose keys are the arguments. */
  private readonly takesObject: boolean

  constructor(private readonly declaration: SwatchDeclaration) {
    const { handler, args } = declaration
    const source = readParameters(handler)
    this.takesObject = !args && source?.keys !== undefined
    const parameters = (this.takesObject ? source?.keys : source)?.parameters
    // To swatchjs a function such as `(a = 1) => …` has no parameters, so programs give it `args: []`.
    if (args && parameters && (args.length > 0 || handler.length > 0)) {
      const fits = source?.hasRest ? args.length >= parameters.length : args.length === parameters.length
      const details = `Expected ${parameters.length} arguments but found ${args.length} instead.`
      if (!fits) throw swatchError('invalid_arg_list', details)
    }
    const listed = args ?? parameters ?? Array.from({ length: handler.length }, (): SwatchArg => ({}))
    this.args = listed.map((arg, index) => named(arg, index, parameters?.[index]?.name))
  }

  /** The parsed arguments, by name. The first failure is thrown. */
  match(params: unknown, blame: Blame = (thrown) => thrown): Params {
    const given: Params = Object(params)
    const unknown = Object.keys(given).find((key) => !this.args.some((arg) => arg.name === key))
    if (unknown !== undefined) throw swatchError('invalid_arg_name', `Unexpected argument "${unknown}".`)
    const sent = (name: string) => (Object.hasOwn(given, name) ? given[name] : undefined)
    return Object.fromEntries(this.args.map((arg) => [arg.name, read(arg, sent(arg.name), blame)]))
  }

  /** Puts parsed arguments into a context. */
  fill<Ctx extends object>(swatchCtx: Ctx, params: Params): Ctx & { keys: string[]; params: Params } {
    return Object.assign(swatchCtx, { keys: this.args.map((arg) => arg.name), params })
  }

  /** Runs the handler on a filled context, as middleware has left it. */
  invoke(swatchCtx: { keys: string[]; params: Params }): unknown {
    const { keys, params } = swatchCtx
    return Reflect.apply(
      this.declaration.handler,
      swatchCtx,
      this.takesObject ? [params] : keys.map((key) => params[key]),
    )
  }
}

function named(given: string | SwatchArg, index: number, nameInSource: string | undefined): NamedArg {
  const arg: SwatchArg = typeof given === 'string' ? { name: given } : given
  const { name = nameInSource, parse, validate, optional, default: fallback } = arg
  if (name === undefined) {
    throw swatchError('invalid_arg_list', `The name of argument ${index + 1} cannot be read. List the names in "args".`)
  }
  try {
    if (fallback !== undefined) validate?.(fallback)
  } catch {
    const details = `Default value "${String(fallback)}" for argument ${name} did not pass validation.`
    throw swatchError('invalid_default', details)
  }
  return { name, parse, validate, optional, default: fallback }
}

function read(arg: NamedArg, sent: unknown, blame: Blame): unknown {
  if (sent === undefined && !arg.optional) throw swatchError('missing_arg', `Required argument "${arg.name}" missing.`)
  function run(hook: 'parse' | 'validate', value: unknown): unknown {
    try {
      return arg[hook] ? arg[hook](value) : value
    } catch (thrown) {
      throw blame(thrown, arg, hook)
    }
  }
  const parsed = run('parse', sent === undefined ? arg.default : sent)
  run('validate', parsed)
  return parsed
}
