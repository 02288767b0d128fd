import { type Api, defineApi } from '@methodbox/core'
import { Service } from '../servicebox/service.js'
import type { SwatchMethod } from '../swatch/model.js'
import { keepingResult, watchForAuth } from './auth.js'
import { fromService } from './from-service.js'
import { fromSwatch } from './from-swatch.js'
import type { ToApiOptions } from './options.js'

/**
 * The Methodbox model of a swatch model or a ServiceBox service, for JSON-RPC, OpenAPI and the explorer.
 * Where protection cannot be carried over, it throws a `DeclarationError` that gives the remedy.
 */
export function toApi(old: readonly SwatchMethod[] | Service<object>, options: ToApiOptions = {}): Api {
  const { auth, methods = {}, ...others } = options
  const isService = old instanceof Service
  if (!isService && !Array.isArray(old)) {
    throw new TypeError('`toApi` needs the result of swatch(methods) or a Service, from @methodbox/compat.')
  }
  const carried = isService ? fromService(old, options) : fromSwatch(old, options)
  const around = [auth === undefined && !isService ? watchForAuth(old) : [], others.around ?? []].flat()
  // Anything else is left for `defineApi` to refuse.
  const guard = typeof auth === 'function' ? keepingResult(auth) : auth === false ? undefined : auth
  const moved = Object.entries(methods).map(([name, given]) => [name, withUseReplaced(given, auth, guard)])
  return defineApi(Object.fromEntries([...carried, ...moved]), { ...others, around, auth: guard })
}

/** A method may list `auth` in `use` for its types, and it runs once only if both are the same function. */
function withUseReplaced(definition: object, auth: unknown, guard: unknown): object {
  const { use } = Object(definition)
  return Array.isArray(use) ? { ...definition, use: use.map((one) => (one === auth ? guard : one)) } : definition
}
