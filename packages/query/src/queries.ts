import type { Caller, ClientError, StreamOptions } from '@methodbox/client'
import type {
  DataTag,
  InfiniteData,
  InfiniteQueryObserverOptions,
  MutationObserverOptions,
  QueryFunction,
  QueryKey,
  QueryObserverOptions,
  SkipToken,
} from '@tanstack/query-core'

/** The options for each method of a client, in the groups of `client.api`. */
export type Queries<Api> = {
  /** The key of all that is in this group, for invalidating. */
  key(): QueryKey
} & { readonly [Key in keyof Api]: QueriesOf<Api[Key]> }

type QueriesOf<Member> =
  Member extends Caller<infer Params, infer Answer, infer Errors, infer _Options>
    ? Answer extends AsyncIterable<infer Item>
      ? StreamQueries<Params, Item, ClientError<Errors>>
      : CallQueries<Params, Awaited<Answer>, ClientError<Errors>>
    : Queries<Member>

/** TanStack takes undefined for a mistake, so no result is null. */
// biome-ignore lint/suspicious/noConfusingVoidType: a method may be declared to return void
type Cached<Result> = Result extends undefined | void ? null : Result

type Own = 'queryKey' | 'queryFn' | 'suspense'
type Observing<Data, Failure, Selected> = Omit<QueryObserverOptions<Data, Failure, Selected, Data>, Own>
type Paging<Data, Failure, Selected, Page> = Omit<
  InfiniteQueryObserverOptions<Data, Failure, Selected, QueryKey, Page>,
  Own
>

interface Keyed<Data, Kept, Failure, Skip, Page = never> {
  queryKey: DataTag<QueryKey, Kept, Failure>
  queryFn: QueryFunction<Data, QueryKey, Page> | Skip
}

/** Params may be left out where the method needs none. */
type Arguments<Params, Options> = undefined extends Params
  ? [params?: Params, options?: Options]
  : [params: Params, options?: Options]

// Each has two forms, since only options that are never skipped suit `useSuspenseQuery`.

/** Gives the options of a query. With `skipToken` for params, it waits. */
export interface QueryOptionsOf<Params, Data, Failure, More = unknown> {
  <Selected = Data>(
    ...args: Arguments<Params, Observing<Data, Failure, Selected> & More>
  ): Observing<Data, Failure, Selected> & Keyed<Data, Data, Failure, never>
  <Selected = Data>(
    params: Params | SkipToken,
    options?: Observing<Data, Failure, Selected> & More,
  ): Observing<Data, Failure, Selected> & Keyed<Data, Data, Failure, SkipToken>
}

/** Gives the options of an infinite query. The function gives the params of each page. */
export interface InfiniteOptionsOf<Params, Data, Failure> {
  <Page, Selected = InfiniteData<Data, Page>>(
    params: (pageParam: Page) => Params,
    options: Paging<Data, Failure, Selected, Page>,
  ): Paging<Data, Failure, Selected, Page> & Keyed<Data, InfiniteData<Data, Page>, Failure, never, Page>
  <Page, Selected = InfiniteData<Data, Page>>(
    params: ((pageParam: Page) => Params) | SkipToken,
    options: Paging<Data, Failure, Selected, Page>,
  ): Paging<Data, Failure, Selected, Page> & Keyed<Data, InfiniteData<Data, Page>, Failure, SkipToken, Page>
}

interface MethodQueries<Params> {
  /** The key of all of this method's queries, or of those whose params include these. */
  key(params?: Partial<Params>): QueryKey
}

/** For a method that gives a result. */
export interface CallQueries<Params, Result, Failure> extends MethodQueries<Params> {
  /** For `useQuery`. With `skipToken` for params, it waits. */
  readonly queryOptions: QueryOptionsOf<Params, Cached<Result>, Failure>
  /** For `useInfiniteQuery`. The function gives the params of each page. */
  readonly infiniteOptions: InfiniteOptionsOf<Params, Cached<Result>, Failure>
  /** For `useMutation`, whose `mutate` then takes the params. */
  mutationOptions<Saved = unknown>(
    options?: Omit<MutationObserverOptions<Result, Failure, Variables<Params>, Saved>, 'mutationFn'>,
  ): MutationObserverOptions<Result, Failure, Variables<Params>, Saved>
}

// biome-ignore lint/suspicious/noConfusingVoidType: only void lets `mutate()` go without an argument
type Variables<Params> = undefined extends Params ? Params | void : Params

/** For a stream. */
export interface StreamQueries<Params, Item, Failure> extends MethodQueries<Params> {
  /** For `useQuery`, whose data is then the latest item. It is null if the stream ends with none. */
  readonly liveOptions: QueryOptionsOf<Params, Item | null, Failure, Pick<StreamOptions, 'reconnect'>>
}
