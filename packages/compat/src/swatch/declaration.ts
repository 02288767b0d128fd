import type { SwatchContext, SwatchMiddleware, Untyped } from './model.js'

export type SwatchHandler = (this: SwatchContext, ...args: Untyped[]) => unknown

/** One argument of a handler. The steps run in this order: `default`, `parse`, `validate`. */
export interface SwatchArg {
  /** Read from the handler's source if it is left out. */
  readonly name?: string | undefined
  readonly parse?: ((value: Untyped) => unknown) | undefined
  /** Throws to refuse the value. */
  readonly validate?: ((value: Untyped) => unknown) | undefined
  readonly optional?: boolean | undefined
  /** Counts only with `optional`. */
  readonly default?: unknown
}

/** A method that is more than a function. */
export interface SwatchDeclaration {
  readonly handler: SwatchHandler
  readonly args?: readonly (string | SwatchArg)[] | undefined
  readonly metadata?: { readonly noAuth?: boolean; readonly middleware?: readonly SwatchMiddleware[] } | undefined
  /** Runs after any in `metadata`. */
  readonly middleware?: readonly SwatchMiddleware[] | undefined
}

type Rules = Record<string, readonly [expected: string, fits: (value: unknown) => boolean]>

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

const isFunction = (value: unknown) => typeof value === 'function'

const FUNCTION = ['a function', isFunction] as const
const BOOLEAN = ['true or false', (value: unknown) => typeof value === 'boolean'] as const
const MIDDLEWARE = ['a list of functions', (value: unknown) => Array.isArray(value) && value.every(isFunction)] as const

const METHOD: Rules = {
  handler: FUNCTION,
  args: ['a list', Array.isArray],
  metadata: ['an object', isRecord],
  middleware: MIDDLEWARE,
}
const METADATA: Rules = { noAuth: BOOLEAN, middleware: MIDDLEWARE }
const ARG: Rules = {
  name: ['an identifier', (value) => typeof value === 'string' && /^[a-z_$][\w$]*$/i.test(value)],
  parse: FUNCTION,
  validate: FUNCTION,
  optional: BOOLEAN,
  default: ['anything', () => true],
}

/** A name becomes part of a route, where other characters would be a pattern or need an escape. */
const METHOD_NAME = /^[a-z][\w.-]*$/i

/** A method in its long form. A misspelt key could leave it unprotected, so nothing unknown is let through. */
export function checkDeclaration(name: string, given: unknown): SwatchDeclaration {
  const fault = (problem: string) => new TypeError(`Method ${JSON.stringify(name)}: ${problem}`)

  function check(rules: Rules, fields: object, place: string): void {
    for (const [key, value] of Object.entries(fields)) {
      const rule = Object.hasOwn(rules, key) ? rules[key] : undefined
      if (!rule) throw fault(`"${place}${key}" is not allowed. Use one of: ${Object.keys(rules).join(', ')}.`)
      if (value !== undefined && !rule[1](value)) throw fault(`"${place}${key}" must be ${rule[0]}.`)
    }
  }

  if (!METHOD_NAME.test(name)) throw fault('a name must be a letter, then letters, digits, ".", "_" or "-".')
  const fields = isFunction(given) ? { handler: given } : given
  if (!isRecord(fields) || !fields.handler) throw fault('it has no handler. Give a function, or { handler }.')
  check(METHOD, fields, '')
  // Its own keys have just been checked, and those below it are next.
  const declaration = fields as unknown as SwatchDeclaration
  check(METADATA, declaration.metadata ?? {}, 'metadata.')
  for (const [index, arg] of (declaration.args ?? []).entries()) {
    if (typeof arg !== 'string' && !isRecord(arg)) throw fault(`"args[${index}]" must be a name or an object.`)
    check(ARG, typeof arg === 'string' ? { name: arg } : arg, `args[${index}].`)
  }
  return declaration
}
