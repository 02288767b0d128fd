import type { ApiOptions, Arg, Declaration } from '../options.js'
import { type DeclarationCode, DeclarationError } from './declaration-error.js'

type Form = readonly [description: string, fits: (value: unknown) => boolean]

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)
const isFunction = (value: unknown) => typeof value === 'function'
const listOf = (fits: Form[1]) => (value: unknown) => Array.isArray(value) && value.every(fits)

const ANYTHING: Form = ['', () => true]
const TEXT: Form = ['a string', (value) => typeof value === 'string']
const FLAG: Form = ['true or false', (value) => typeof value === 'boolean']
const OBJECT: Form = ['an object', isRecord]
const FUNCTION: Form = ['a function', isFunction]
const FUNCTIONS: Form = ['a function or a list of functions', (value) => [value].flat().every(isFunction)]
const DURATION: Form = ['a number of milliseconds', (value) => typeof value === 'number' && value >= 0]

const METHOD: Record<keyof Declaration, Form> = {
  handler: FUNCTION,
  params: ANYTHING,
  args: ['a list', Array.isArray],
  description: TEXT,
  result: ANYTHING,
  yields: ANYTHING,
  errors: ['a list of classes from defineError', listOf((item) => isFunction(item) && 'code' in Object(item))],
  use: ['a list of functions', listOf(isFunction)],
  around: FUNCTIONS,
  noAuth: FLAG,
  readonly: FLAG,
  deprecated: ['true, false or a string', (value) => FLAG[1](value) || TEXT[1](value)],
  timeoutMs: DURATION,
  metadata: OBJECT,
  route: TEXT,
  status: ['a status from 200 to 299', (value) => typeof value === 'number' && /^2\d\d$/.test(`${value}`)],
  rawBody: FLAG,
}

const ARG: Record<keyof Arg, Form> = {
  name: TEXT,
  schema: ANYTHING,
  parse: FUNCTION,
  validate: FUNCTION,
  optional: FLAG,
  default: ANYTHING,
}

const API: Record<keyof ApiOptions, Form> = {
  info: OBJECT,
  auth: FUNCTION,
  around: FUNCTIONS,
  logger: ['a pino-shaped logger', (value) => ['info', 'error'].every((level) => isFunction(Object(value)[level]))],
  onError: FUNCTION,
  timeoutMs: DURATION,
  refs: ['a list or an object of schemas', (value) => typeof value === 'object' && value !== null],
  formats: OBJECT,
  unknownFormats: ["'refuse' or 'ignore'", (value) => value === 'refuse' || value === 'ignore'],
  strict: FLAG,
  precompile: FLAG,
  contracts: ['the export of a file from `methodbox generate`', (value) => isRecord(Object(value).methods)],
}

/** A misspelt `auth` or `use` would leave a method open, so nothing unknown is let through. */
function check(forms: Record<string, Form>, given: object, code: DeclarationCode, method: string | undefined): void {
  for (const [key, value] of Object.entries(given)) {
    const form = Object.hasOwn(forms, key) ? forms[key] : undefined
    if (!form) {
      throw new DeclarationError(
        code,
        method,
        `"${key}" is not an option. Use one of: ${Object.keys(forms).join(', ')}.`,
      )
    }
    if (value !== undefined && !form[1](value)) throw new DeclarationError(code, method, `"${key}" must be ${form[0]}.`)
  }
}

export function checkApiOptions(options: ApiOptions): void {
  check(API, options, 'invalid_method', undefined)
}

export function checkArg(method: string, arg: unknown): Arg {
  if (typeof arg === 'string') return { name: arg }
  if (!isRecord(arg))
    throw new DeclarationError('invalid_arg_list', method, 'each of `args` must be a name or an object.')
  check(ARG, arg, 'invalid_method', method)
  return arg
}

export function checkDeclaration(name: string, given: unknown): Declaration {
  const declaration = isFunction(given) ? { handler: given } : given
  if (!isRecord(declaration) || !isFunction(declaration.handler)) {
    const remedy =
      'Give a function, method({ handler }), or a plain object of them. A class instance needs `contracts`.'
    throw new DeclarationError('invalid_method', name, `it has no handler. ${remedy}`)
  }
  check(METHOD, declaration, 'invalid_method', name)
  if (declaration.params !== undefined && declaration.args !== undefined) {
    throw new DeclarationError('invalid_method', name, 'it has both `params` and `args`. Keep one of them.')
  }
  // Every key has just been checked.
  return declaration as unknown as Declaration
}
