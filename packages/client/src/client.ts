import type { CallError, ErrorCode } from '@methodbox/errors'

// A model's types are matched by their shape, not imported from core, which a front end need not install.

/** What callers see of a method. `item` is `never` unless it is a stream. */
export interface MethodTypes {
  readonly params: unknown
  readonly result: unknown
  readonly item: unknown
  readonly errors: unknown
}

type Untyped = Record<string, MethodTypes>

/** The types of a model's methods, by name. Without a model, any name may be called. */
export type TypesOf<Api> = unknown extends Api
  ? Untyped
  : Api extends { readonly '~types'?: infer Types }
    ? Types
    : never

/** The same, in the model's groups. */
export type TreeOf<Api> = '~tree' extends keyof Api ? NonNullable<Api['~tree' & keyof Api]> : TypesOf<Api>

/** `Download` is what a link makes of a result that is a file, if it does not leave it as JSON. */
type Received<Result, Download> = [Download] extends [never]
  ? Result
  : Result extends object
    ? '~file' extends keyof Result
      ? string extends keyof Result
        ? Result
        : Download
      : Result
    : Result

// By `infer`, or the compiler would look through the params of every method at each call.
type Part<Method, Key extends keyof MethodTypes> = [Method] extends [Record<Key, infer Found>] ? Found : never

type CallName<Types> = string extends keyof Types
  ? keyof Types & string
  : { [Name in keyof Types]: Types[Name] extends { readonly item: never } ? Name : never }[keyof Types] & string

type StreamName<Types> = string extends keyof Types
  ? keyof Types & string
  : Exclude<keyof Types & string, CallName<Types>>

type Arguments<Params, Options = CallOptions> = undefined extends Params
  ? [params?: Params, options?: Options]
  : [params: Params, options?: Options]

/** The options of `createClient`. */
export interface ClientOptions {
  /** The export of a file from `methodbox generate`. */
  readonly contracts?:
    | { readonly methods: Readonly<Record<string, unknown>>; readonly schemas?: Readonly<Record<string, unknown>> }
    | undefined
  /** Has `overHttp` call readonly methods by GET, so that HTTP caches may answer. */
  readonly get?: boolean | undefined
}

/** What may follow the params of one call. */
export interface CallOptions {
  /** Aborting it fails the call with `cancelled`, and tells the server. */
  readonly signal?: AbortSignal | undefined
  /** After this long, a call or a whole stream fails with `timeout`. There is none by default. */
  readonly timeoutMs?: number | undefined
}

/** What may follow the params of a stream. */
export interface StreamOptions extends CallOptions {
  /**
   * Comes back whenever the connection drops or the server is down, and tells it the last event id. A function hears
   * of each such failure, and of how many there have been in a row; it returns false to give up.
   */
  readonly reconnect?: boolean | ((error: CallError, failures: number) => unknown) | undefined
}

type Declared<Errors> = Errors extends { code: infer Code extends string; data: infer Data }
  ? CallError<Code, Data>
  : never

type Stock<Code> = Code extends string ? CallError<Code> : never

/** How a call may fail: with one of these declared errors or a code from the catalogue. `code` narrows `data`. */
export type ClientError<Errors = unknown> = unknown extends Errors
  ? CallError
  : Declared<Errors> | Stock<Exclude<ErrorCode | 'rpc_error', Declared<Errors>['code']>>

/** What `tryCall` gives. */
export type Outcome<Result = unknown, Errors = unknown> =
  { readonly ok: true; readonly result: Result } | { readonly ok: false; readonly error: ClientError<Errors> }

/** One method of `client.api`. */
export interface Caller<Params, Answer, Errors, Options = CallOptions> {
  (...rest: Arguments<Params, Options>): Answer
  /** For the compiler only. */
  readonly '~errors'?: Errors
}

type CallerOf<Method, Download> = Caller<
  Part<Method, 'params'>,
  [Part<Method, 'item'>] extends [never]
    ? Promise<Received<Part<Method, 'result'>, Download>>
    : AsyncIterableIterator<Part<Method, 'item'>>,
  Part<Method, 'errors'>,
  [Part<Method, 'item'>] extends [never] ? CallOptions : StreamOptions
>

type Dotted<Key> = Key extends `${infer Group}.${string}` ? Group : never

/** Methods as functions, in their groups. A name with a dot is in the group that it spells. */
export type Nested<Tree, Download = never> = string extends keyof Tree
  ? AnyMethod
  : {
      readonly [Key in keyof Tree as Key extends `${string}.${string}` ? never : Key]: Tree[Key] extends MethodTypes
        ? CallerOf<Tree[Key], Download>
        : Nested<Tree[Key], Download>
    } & {
      readonly [Group in Dotted<keyof Tree>]: Nested<
        { [Key in keyof Tree as Key extends `${Group}.${infer Rest}` ? Rest : never]: Tree[Key] },
        Download
      >
    }

// biome-ignore lint/suspicious/noExplicitAny: without a model's type, any path may be a method of either kind
type AnyMethod = any

/** Calls the methods of one service. */
export interface Client<Types = Untyped, Tree = Types, Download = never> {
  /** The methods as functions: `client.api.users.list({ limit: 5 })`. A stream gives its iterator. */
  readonly api: Nested<Tree, Download>
  /** Gives a method's result, or rejects with a `CallError`. */
  call<Name extends CallName<Types>>(
    name: Name,
    ...rest: Arguments<Part<Types[Name], 'params'>>
  ): Promise<Received<Part<Types[Name], 'result'>, Download>>
  /** Like `call`, but a failure is a value, typed by the method's declared errors. */
  tryCall<Name extends CallName<Types>>(
    name: Name,
    ...rest: Arguments<Part<Types[Name], 'params'>>
  ): Promise<Outcome<Received<Part<Types[Name], 'result'>, Download>, Part<Types[Name], 'errors'>>>
  /** Reads a stream. It starts when it is first read, and leaving the loop ends it on the server. */
  stream<Name extends StreamName<Types>>(
    name: Name,
    ...rest: Arguments<Part<Types[Name], 'params'>, StreamOptions>
  ): AsyncIterableIterator<Part<Types[Name], 'item'>>
}
