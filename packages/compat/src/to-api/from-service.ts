import type { IncomingMessage } from 'node:http'
import { CallError, type Context, DeclarationError, type MethodDefinition, method } from '@methodbox/core'
import { Exception } from '../servicebox/exception.js'
import type { AnyMethod } from '../servicebox/method.js'
import { mapContext } from '../servicebox/middleware.js'
import { Service, TABLE } from '../servicebox/service.js'
import { headersOnly } from './headers-only.js'
import type { ToApiOptions } from './options.js'

const CODES = new Map([
  [-32700, 'parse_error'],
  [-32600, 'invalid_request'],
  [-32601, 'method_not_found'],
  [-32602, 'invalid_arg'],
  [-32603, 'internal_error'],
])

/** The methods of a service, as `defineApi` takes them. Their middleware becomes `use`. */
export function fromService(service: Service<object>, { methods = {} }: ToApiOptions): [string, MethodDefinition][] {
  for (const key of ['request', 'execute'] as const) {
    if (service[key] === Service.prototype[key]) continue
    const remedy = 'Move its checks into middleware, or into toApi(new Service(methods), { auth }).'
    throw new DeclarationError('invalid_method', undefined, `the service overrides \`${key}\`. ${remedy}`)
  }
  const kept = [...service[TABLE].methods].filter(([name]) => !Object.hasOwn(methods, name))
  return kept.map(([name, old]) => [name, carry(old)])
}

function carry(old: AnyMethod): MethodDefinition {
  const { request, response, description } = old.contract
  // Kept apart from the Methodbox context, whose `method` and `headers` the body never had.
  const contexts = new WeakMap<Context, object>()
  const runMiddleware = async (ctx: Context) => {
    contexts.set(ctx, await translating(() => mapContext(old.middleware, requestOf(ctx))))
  }
  return method({
    description,
    params: request,
    result: response,
    use: [runMiddleware],
    // In `api.call`, a given context stands in for the middleware.
    handler: (params, ctx) => translating(() => old.execute(contexts.get(ctx) ?? ctx, params)),
  })
}

/** Node's request, which Koa keeps in `req`. Other transports have only headers. */
function requestOf(ctx: Context): IncomingMessage {
  // An import would read every export, which on Node 22 and later loads all of `fetch` and HTTP/2.
  const http = process.getBuiltinModule('node:http')
  const found = [ctx.native, Object(ctx.native).req].find((held) => held instanceof http.IncomingMessage)
  // The stand-in throws for whatever it lacks.
  return found ?? (headersOnly(ctx, 'request') as IncomingMessage)
}

async function translating<Result>(action: () => Result): Promise<Awaited<Result>> {
  try {
    return await action()
  } catch (cause) {
    if (!(cause instanceof Exception)) throw cause
    const { code: rpcCode, message, data } = cause
    throw new CallError(CODES.get(rpcCode) ?? 'exception', { message, rpcCode, data: data ?? undefined, cause })
  }
}
