// The data in a file that `methodbox generate` writes. Such files are committed, so later releases must read it too.

/** A JavaScript type that travels in another form. */
export type CodecName =
  'Date' | 'bigint' | 'Uint8Array' | 'Buffer' | 'URL' | 'Map' | 'Set' | 'File' | 'Blob' | 'undefined'

/**
 * JSON Schema 2020-12, with three additions:
 * - `$ref` is a key of `Contracts.schemas`.
 * - `codec` stands for that codec's wire form, and other keywords add to it. A `Set` has `items`; a `Map` has
 *   `items: { prefixItems: [key, value] }`. A `Date` with `format: 'date'` is text to a client. `undefined` is for an item that comes
 *   out as null.
 * - At the top of a result, `type: 'void'` is no result, and `{ type: 'undefined' }` is a branch for none.
 */
export type DerivedSchema = boolean | { readonly codec?: CodecName; readonly [keyword: string]: unknown }

/** One parameter of a function. */
export interface DerivedParameter {
  /** Absent where the source has a destructuring pattern. */
  readonly name?: string
  /**
   * Where it is not one argument: it is given the `context`; or the whole of the `params`, as a lone destructured
   * object is; or it is a `rest` parameter, whose schema is that of an array.
   */
  readonly takes?: 'context' | 'params' | 'rest'
  /** The keys that the type of the context counts on `auth`, `use` or `around` to add. */
  readonly needs?: readonly string[]
  readonly optional?: boolean
  /** Absent where the type is `any`, which leaves it unchecked. `unknown` is `{}`. */
  readonly schema?: DerivedSchema
}

/** What a function's types and doc comment say of it. */
export interface DerivedMethod {
  readonly description?: string
  readonly readonly?: boolean
  readonly deprecated?: boolean | string
  readonly route?: string
  readonly status?: number
  /** Every parameter but `this`, in order. Absent for a method that has written `params`, or could not be derived. */
  readonly parameters?: readonly DerivedParameter[]
  readonly result?: DerivedSchema
  readonly yields?: DerivedSchema
  /** Its `result` or `yields` was inferred, and not declared. A value that does not fit is a warning, and no failure. */
  readonly inferred?: boolean
  /** The definitions may lack it, as when it is in a conditional spread. */
  readonly conditional?: boolean
}

/** The contracts that `methodbox generate` derives from a file's types. */
export interface Contracts<Types = unknown> {
  readonly version: 1
  /** Every method, by its full name. */
  readonly methods: Readonly<Record<string, DerivedMethod>>
  /** The named types. */
  readonly schemas?: Readonly<Record<string, DerivedSchema>>
  /** The name of the method that is the module's default export. */
  readonly default?: string
  /** For the compiler only. */
  readonly '~types'?: Types
}

/**
 * A type with rules, written as JSON Schema keywords: `Checked<string, { minLength: 1 }>`. Any `Type` is assignable
 * to it. The rules hold for callers, once the contract has been derived.
 */
export type Checked<Type, Keywords extends object> = Type extends null | undefined
  ? Type
  : // With `object`, a value with one set of rules may be given where another is asked for.
    Type & { readonly '~checked'?: Keywords | object }
