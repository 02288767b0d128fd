import type { IncomingMessage } from 'node:http'

// biome-ignore lint/suspicious/noConfusingVoidType: middleware that only refuses returns nothing
type Addition = object | null | undefined | void

/** Runs before a method. It throws to refuse the call; what it returns is merged into the context. */
export interface Middleware<Added extends Addition = Addition> {
  map(request: IncomingMessage): Added | null | PromiseLike<Added | null>
}

type AddedBy<One> = One extends { map(...args: never[]): infer Returned }
  ? OrEmpty<Extract<Awaited<Returned>, object>>
  : never

type OrEmpty<Added> = [Added] extends [never] ? unknown : Added

type Over<Earlier, Later> = Later extends unknown
  ? keyof Earlier & keyof Later extends never
    ? Earlier & Later
    : Omit<Earlier, keyof Later> & Later
  : never

/** For a list that was declared apart, and so has no order in its type. */
type AllOf<One> = (One extends unknown ? (added: AddedBy<One>) => void : never) extends (added: infer All) => void
  ? All
  : never

/** The context that a list of middleware makes. Later values win. */
export type ContextOf<List extends readonly Middleware[]> = List extends readonly [
  ...infer Earlier extends readonly Middleware[],
  infer Last,
]
  ? Over<ContextOf<Earlier>, AddedBy<Last>>
  : object & AllOf<List[number]>

/** Runs middleware in order, and merges what it returns. */
export async function mapContext(list: readonly Middleware[], request: IncomingMessage): Promise<object> {
  let context = {}
  for (const middleware of list) context = { ...context, ...(await middleware.map(request)) }
  return context
}
