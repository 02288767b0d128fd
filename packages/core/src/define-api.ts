import { CallError, localizeError } from '@methodbox/errors'
import type { Api, NestedApi } from './api.js'
import { Exchange } from './call/exchange.js'
import { openLazily } from './call/handle.js'
import { reportOutsideCall } from './call/outside-call.js'
import { Reporter } from './call/reporter.js'
import type { Context } from './context.js'
import type { WireTypesOf } from './contract-types.js'
import type { Contracts } from './contracts.js'
import { BLUEPRINTS, blueprintsOf, contractsFor } from './declare/blueprints.js'
import { buildMethod } from './declare/build-method.js'
import { checkApiOptions, isRecord } from './declare/check-options.js'
import { DeclarationError } from './declare/declaration-error.js'
import { describeAll } from './declare/describe.js'
import { checkRoutes } from './declare/route.js'
import { buildEach } from './declare/unknown-formats.js'
import type { Definitions, TreeOf } from './group-inference.js'
import type { ApiOptions, CallOptions } from './options.js'
import type { Fresh } from './stale-types.js'

/** Makes a model from functions, `method`s and groups of them, by name. A mistake throws a `DeclarationError`. */
export function defineApi<Given extends Definitions<Given>, Types = unknown>(
  definitions: Given & ThisType<Context>,
  options?: ApiOptions & { readonly contracts?: Contracts<Types> | undefined } & NoInfer<Fresh<Given, Types>>,
): NestedApi<unknown extends Types ? TreeOf<Given> : WireTypesOf<Types>>

export function defineApi(definitions: unknown, options: ApiOptions = {}): Api {
  if (!isRecord(definitions)) {
    throw new DeclarationError('invalid_method', undefined, '`defineApi` needs an object of methods by name.')
  }
  checkApiOptions(options)
  // Cloudflare's runtime lets a program generate code only while it starts.
  const precompile = options.precompile ?? ('WebSocketPair' in globalThis || undefined)
  const settings = { ...options, precompile, contracts: contractsFor(definitions, options) }
  const reporter = new Reporter(settings)
  const blueprints = blueprintsOf(definitions, settings, reporter)
  const built = buildEach(blueprints, (blueprint) => buildMethod(blueprint, reporter.within(blueprint.settings)))
  const methods = new Map(built.map(([method]) => [method.name, method]))
  checkRoutes([...methods.values()])

  function open(name: string, asStream: boolean, params: unknown, options: CallOptions = {}): Promise<unknown> {
    const method = methods.get(name)
    if (method && asStream === (method.metadata.yields !== undefined)) return method.handle(params, options)
    const detail = asStream ? `"${name}" is not a stream: use api.call.` : `"${name}" is a stream: use api.stream.`
    const error = method
      ? new CallError('invalid_request', { detail })
      : new CallError('method_not_found', { detail: `(${JSON.stringify(String(name).slice(0, 100))})` })
    return Promise.reject(localizeError(error, Exchange.from(options).locale))
  }

  const api: Api = {
    info: Object.freeze({ title: 'API', version: '0.0.0', ...options.info }),
    methods: Object.freeze([...methods.values()]),
    call: (name, ...[params, options]) => open(name, false, params, options),
    stream: (name, ...[params, options]) => openLazily(() => open(name, true, params, options)),
    describe: (options) => describeAll(built, options),
    auxiliary: (name, given) => buildMethod({ name, given, settings, layers: [settings] }, reporter)[0],
    warn: (method, problem) => reporter.warn(method, problem),
    report: (error, source, exchange) => reportOutsideCall(reporter, error, source, exchange),
  }
  return Object.freeze(Object.defineProperty(api, BLUEPRINTS, { value: blueprints }))
}
