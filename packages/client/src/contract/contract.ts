import type { ErrorClass } from '@methodbox/errors'
import type { Decoded, Schema } from '@methodbox/value'
import type { Client } from '../client.js'

/** The schemas of one method. The server spreads the same object into `method`. */
export interface Contract {
  readonly params?: Schema | undefined
  readonly result?: Schema | undefined
  readonly yields?: Schema | undefined
  readonly errors?: readonly ErrorClass[] | undefined
}

type OrAbsent<Params> =
  Record<never, never> extends Params ? Params | undefined : [] extends Params ? Params | undefined : Params

type DecodedError<Declared> = Declared extends { readonly code: infer Code; readonly schema: infer Data }
  ? { code: Code; data: Data extends undefined ? undefined : Decoded<Data> }
  : never

interface DecodedTypes<Given> {
  readonly params: Given extends { readonly params: infer Params } ? OrAbsent<Decoded<Params>> : unknown
  readonly result: Given extends { readonly result: infer Result } ? Decoded<Result> : unknown
  readonly item: Given extends { readonly yields: infer Item } ? Decoded<Item> : never
  readonly errors: Given extends { readonly errors: readonly (infer Declared)[] } ? DecodedError<Declared> : never
}

/** A client whose values are decoded ones, such as a `Date` for `IsoDate`. */
export type ContractClient<Contracts> = Client<{ [Name in keyof Contracts]: DecodedTypes<Contracts[Name]> }>
