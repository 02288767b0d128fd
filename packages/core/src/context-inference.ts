import type { Adding, MaybePromise, MethodAround, Use } from './context.js'

// How `use` and `around` add to the type of the context.

/** The context once a `use` function has returned this. Its keys replace those that were there. */
export type Merged<Ctx, Added, Fields = Extract<Added, object>> = [Fields] extends [never]
  ? Ctx
  : ([keyof Ctx & keyof Fields] extends [never] ? Ctx : Omit<Ctx, keyof Fields>) &
      ([Added] extends [object] ? Fields : Partial<Fields>)

// biome-ignore lint/suspicious/noConfusingVoidType: a function that returns nothing must fit
export type Gives = MaybePromise<object | null | undefined | void>

/** The context after functions that give these. */
export type After<Ctx, A, B = never, C = never, D = never, E = never, F = never> = [A] extends [never]
  ? [B | C | D | E | F] extends [never]
    ? Ctx
    : After<Ctx, B, C, D, E, F>
  : After<Merged<Ctx, Awaited<A>>, B, C, D, E, F>

/** Marks the result of a generic guard such as `rateLimit`, which the compiler looks at only once it has settled the rest. */
export interface AddsNothing {
  readonly '~addsNothing': true
}

/** Spelled out by position, so that each function is given, and held to, just what those before it have added. */
export type Uses<Ctx, A, B, C, D, E, F> = readonly [
  ((ctx: Ctx) => A | AddsNothing)?,
  ((ctx: NoInfer<After<Ctx, A>>) => B | AddsNothing)?,
  ((ctx: NoInfer<After<Ctx, A, B>>) => C | AddsNothing)?,
  ((ctx: NoInfer<After<Ctx, A, B, C>>) => D | AddsNothing)?,
  ((ctx: NoInfer<After<Ctx, A, B, C, D>>) => E | AddsNothing)?,
  ((ctx: NoInfer<After<Ctx, A, B, C, D, E>>) => F | AddsNothing)?,
  ...Use[],
]

/** One `around` or several, whose results show what they have given to `next`. */
export type Arounds<Ctx, Params, Out> =
  ((...args: Parameters<MethodAround<Ctx, Params>>) => Out) | readonly MethodAround<Ctx, Params>[]

/** What an `around` that returns this has added. */
export type AddedBy<Out, Marked = Extract<Awaited<Out>, Adding<unknown>>> = 0 extends 1 & Out
  ? never
  : Marked extends Adding<infer Added>
    ? Added
    : never
