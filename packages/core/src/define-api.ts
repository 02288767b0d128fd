import { CallError, localizeError } from '@methodbox/errors'
import type { Api } from './api.js'
import { Exchange } from './call/exchange.js'
import { openLazily } from './call/handle.js'
import type { Context } from './context.js'
import { buildMethod } from './declare/build-method.js'
import { checkApiOptions, isRecord } from './declare/check-options.js'
import { DeclarationError } from './declare/declaration-error.js'
import type { MethodDefinition, TypesOf } from './inference.js'
import type { ApiOptions, CallOptions } from './options.js'

// As a method's type, it admits a function whose `this` asks for what `auth` adds.
type PlainFunction = { fn(this: Context, ...args: never[]): unknown }['fn']

/** Makes a model from functions and `method`s, by name. A mistake in any of them throws a `DeclarationError`. */
export function defineApi<Given extends Record<keyof Given, PlainFunction | MethodDefinition>>(
  definitions: Given & ThisType<Context>,
  options?: ApiOptions,
): Api<{ [Name in keyof Given]: TypesOf<Given[Name]> }>

export function defineApi(definitions: unknown, options: ApiOptions = {}): Api {
  if (!isRecord(definitions)) {
    throw new DeclarationError('invalid_method', undefined, '`defineApi` needs an object of methods by name.')
  }
  checkApiOptions(options)
  const settings = { ...options }
  const built = Object.entries(definitions).map(([name, given]) => buildMethod(checkName(name), given, settings))
  const methods = new Map(built.map(([method]) => [method.name, method]))

  function open(name: string, asStream: boolean, params: unknown, options: CallOptions = {}): Promise<unknown> {
    const method = methods.get(name)
    if (method && asStream === (method.metadata.yields !== undefined)) return method.handle(params, options)
    const detail = asStream ? `"${name}" is not a stream: use api.call.` : `"${name}" is a stream: use api.stream.`
    const error = method ? new CallError('invalid_request', { detail }) : new CallError('method_not_found')
    return Promise.reject(localizeError(error, Exchange.from(options).locale))
  }

  return Object.freeze<Api>({
    info: Object.freeze({ title: 'API', version: '0.0.0', ...options.info }),
    methods: Object.freeze([...methods.values()]),
    call: (name, ...[params, options]) => open(name, false, params, options),
    stream: (name, ...[params, options]) => openLazily(() => open(name, true, params, options)),
    describe: () => Object.fromEntries(built.map(([method, describe]) => [method.name, describe()])),
    auxiliary: (name, definition) => buildMethod(name, definition, settings)[0],
  })
}

function checkName(name: string): string {
  if (name.trim() === '') throw new DeclarationError('invalid_method', name, 'its name is empty. Give it one.')
  if (!name.startsWith('rpc.')) return name
  throw new DeclarationError('invalid_method', name, 'JSON-RPC reserves names that begin with "rpc.". Choose another.')
}
