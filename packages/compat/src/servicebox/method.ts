import type { Static, TSchema } from '@methodbox/value'
import type { ContextOf, Middleware } from './middleware.js'

/** The schemas of a method's params and of its result. */
export interface Contract<Request extends TSchema = TSchema, Response extends TSchema = TSchema> {
  readonly description?: string
  readonly request: Request
  readonly response: Response
}

type Body<List extends readonly Middleware[], Request extends TSchema, Response extends TSchema> = (
  context: ContextOf<List>,
  request: Static<Request>,
) => Static<Response> | PromiseLike<Static<Response>>

/** A method, whatever its types. */
export interface AnyMethod {
  readonly middleware: readonly Middleware[]
  readonly contract: Contract
  execute(context: unknown, request: unknown): unknown
}

/** Middleware, a contract and the function that keeps it. */
export class Method<const List extends readonly Middleware[], Request extends TSchema, Response extends TSchema> {
  constructor(
    readonly middleware: List,
    readonly contract: Contract<Request, Response>,
    readonly execute: NoInfer<Body<List, Request, Response>>,
  ) {
    const isComplete =
      Array.isArray(middleware) &&
      middleware.every((one) => typeof one?.map === 'function') &&
      contract?.request !== undefined &&
      typeof execute === 'function'
    if (isComplete) return
    throw new TypeError('A Method needs a list of { map(request) }, a contract { request, response } and a function.')
  }
}

/** Makes methods that share their middleware. */
export class Context<const List extends readonly Middleware[]> {
  constructor(readonly middleware: List) {}

  /** A method with this context's middleware. */
  method<Request extends TSchema, Response extends TSchema>(
    contract: Contract<Request, Response>,
    body: NoInfer<Body<List, Request, Response>>,
  ): Method<List, Request, Response> {
    return new Method<List, Request, Response>(this.middleware, contract, body)
  }
}
