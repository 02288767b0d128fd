import type { ErrorClass } from '@methodbox/errors'
import type { Parsed, Schema, Sent } from '@methodbox/value'
import type { ArgParams, HandlerArgs } from './arg-inference.js'
import type { Context } from './context.js'
import type { AddedBy, After, Arounds, Gives, Merged, Uses } from './context-inference.js'
import type {
  ErrorType,
  FunctionParams,
  ItemType,
  MethodDefinition,
  OrAbsent,
  ResultType,
  Returned,
} from './inference.js'
import type { Arg, MethodOptions } from './options.js'

type Inferred = 'result' | 'yields' | 'errors' | 'use' | 'around' | 'rawBody'

// What is worked out from the type parameters stands in members, which the compiler looks at only if they are given.

interface SharedOptions<Ctx, Wrapped, Params, Errors, AroundOut, A, B, C, D, E, F>
  extends Omit<MethodOptions, Inferred> {
  /** The errors that it declares, from `defineError`. */
  readonly errors?: Errors
  /** Run in order before the method. What they return is merged into the context. */
  readonly use?: Uses<NoInfer<Ctx>, A, B, C, D, E, F>
  /** Wraps the handler. */
  readonly around?: Arounds<NoInfer<After<Ctx, A, B, C, D, E, F> & Wrapped>, NoInfer<Parsed<Params>>, AroundOut>
}

interface Options<Ctx, Wrapped, Handler, Params, Args, Result, Yields, Errors, Raw, AroundOut, A, B, C, D, E, F>
  extends SharedOptions<WithRawBody<Ctx, Raw>, Wrapped, Params, Errors, AroundOut, A, B, C, D, E, F> {
  // The first keeps a literal in the result from widening; the second waits for the types of inline functions.
  readonly handler: Handler &
    WithContext<Params, Args, Raw, Merged<After<WithRawBody<Ctx, Raw>, A, B, C, D, E, F> & Wrapped, AddedBy<AroundOut>>>
  /** The schema of the params. The handler gets them parsed, and then the context. */
  readonly params?: Params
  /** Describes the handler's own parameters, one by one. The context is `this`. */
  readonly args?: Args
  /** Encodes the result: codecs run, and undeclared fields are left out. */
  readonly result?: Result
  /** Makes the method a stream of these. Its handler is an async generator. */
  readonly yields?: Yields
  /** Puts the request's body, as it was sent, in `ctx.rawBody`. */
  readonly rawBody?: Raw
}

// biome-ignore lint/suspicious/noExplicitAny: an event with no schema is whatever the handler says it is
type UncheckedEvent = any

/** The handler that each form takes, but for its context. */
type HandlerOf<Params, Args, Raw, Returns> = [Params] extends [undefined]
  ? [Args] extends [readonly unknown[]]
    ? (...args: HandlerArgs<Args>) => Returns
    : [Raw] extends [true]
      ? (event: UncheckedEvent, ctx: never) => Returns
      : (...args: never[]) => Returns
  : (params: never, ctx: never) => Returns

/** The rest of it. Were this a conditional type too, it would be settled before inline `use` functions are. */
type WithContext<Params, Args, Raw, Ctx> = (
  this: [Params] extends [undefined] ? Ctx : unknown,
  params: [Params] extends [undefined] ? never : Parsed<Params>,
  ctx: [Params] extends [undefined] ? ([Args, Raw] extends [undefined, true] ? Ctx : never) : Ctx,
  ...others: never[]
) => unknown

type ParamsOf<Params, Args, Raw, Handler> = [Params] extends [undefined]
  ? [Args] extends [undefined]
    ? [Raw] extends [true]
      ? unknown
      : FunctionParams<Handler>
    : ArgParams<Args, Handler>
  : OrAbsent<Sent<Params>>

/** What a contract can be derived from. `Written` says that the result needs none. */
type SourceOf<Params, Args, Raw, Handler, Written> = [Params] extends [undefined]
  ? [Args] extends [undefined]
    ? { handler: Handler; rawBody: Raw; result: Written }
    : { handler: Handler; args: Args; result: Written }
  : unknown

type Out<Handler> = Handler extends (...args: never[]) => infer Returns ? Returns : never
// Both ways, since `Raw` is still `never` while a generic guard such as `rateLimit` is given its context.
type WithRawBody<Ctx, Raw> = [Raw, true] extends [true, Raw] ? Ctx & { readonly rawBody: Uint8Array } : Ctx

/**
 * `method`, or what `method.with` has made of it. `Ctx` is the context after its `use`, `Wrapped` what its `around`
 * adds to that, and `Declared` its errors.
 */
export interface MethodMaker<Ctx = Context, Wrapped = unknown, Declared = never> {
  /** Declares a method: with `params`, with `args`, or as a plain function with options. */
  // One signature and no overloads, so that a mistake is reported where it is.
  <
    Handler extends HandlerOf<Params, Args, Raw, Returned<Result, Yields>>,
    Params extends Schema | undefined = undefined,
    const Args extends readonly (string | Arg)[] | undefined = undefined,
    Result extends Schema | undefined = undefined,
    Yields extends Schema | undefined = undefined,
    const Errors extends readonly ErrorClass[] = [],
    Raw extends boolean = false,
    AroundOut = never,
    A extends Gives = never,
    B extends Gives = never,
    C extends Gives = never,
    D extends Gives = never,
    E extends Gives = never,
    F extends Gives = never,
  >(
    options: Options<Ctx, Wrapped, Handler, Params, Args, Result, Yields, Errors, Raw, AroundOut, A, B, C, D, E, F>,
  ): MethodDefinition<
    ParamsOf<Params, Args, Raw, Handler>,
    ResultType<Result, Out<Handler>>,
    ItemType<Yields, Out<Handler>>,
    Declared | ErrorType<Errors[number]>,
    SourceOf<Params, Args, Raw, Handler, [Result | Yields] extends [undefined] ? undefined : true>
  >

  /** Makes a `method` whose methods all have these options. Their `use`, `around` and `errors` come after these. */
  with<
    const Errors extends readonly ErrorClass[] = [],
    AroundOut = never,
    A extends Gives = never,
    B extends Gives = never,
    C extends Gives = never,
    D extends Gives = never,
    E extends Gives = never,
    F extends Gives = never,
  >(
    options: SharedOptions<Ctx, Wrapped, unknown, Errors, AroundOut, A, B, C, D, E, F>,
  ): MethodMaker<
    After<Ctx, A, B, C, D, E, F>,
    [AddedBy<AroundOut>] extends [never] ? Wrapped : Wrapped & AddedBy<AroundOut>,
    Declared | ErrorType<Errors[number]>
  >
}

type Given = Readonly<Record<string, unknown>>

const LISTS = ['use', 'around', 'errors']

/** `defineApi` does the checking, since it knows the method's name. What is wrong here is passed on for it to find. */
function over(shared: Given, own: Given): Given {
  const stated = Object.entries(own).filter(([, value]) => value !== undefined)
  const merged: Record<string, unknown> = { ...shared, ...Object.fromEntries(stated) }
  for (const key of LISTS) {
    if (shared[key] === undefined || own[key] === undefined) continue
    const all = [shared[key], own[key]].flat()
    merged[key] = key === 'errors' ? [...new Set(all)] : all
  }
  if (shared.metadata && own.metadata) merged.metadata = { ...shared.metadata, ...own.metadata }
  return merged
}

function makerWith(shared: Given | undefined): MethodMaker {
  const make = (options: Given) => (shared ? over(shared, options) : options)
  // The types are all in the interface.
  return Object.assign(make, { with: (options: Given) => makerWith(make(options)) }) as unknown as MethodMaker
}

/** Declares a method: with `params`, with `args`, or as a plain function with options. */
export const method: MethodMaker = makerWith(undefined)
