import T1 from 'typebox'
import { expectTypeOf } from 'vitest'
import { assert, check, compile, encode, Nullable, parse, StringEnum, Type } from './typebox.js'

declare const input: unknown

const At = Type.Transform(Type.String())
  .Decode((text) => new Date(text))
  .Encode((date) => date.toISOString())
const Row = Type.Object({ at: Nullable(At), size: StringEnum(['s', 'm']) })

expectTypeOf(parse(Row, input)).toEqualTypeOf<{ at: Date | null; size: 's' | 'm' }>()
expectTypeOf(compile(Row).encode({ at: null, size: 's' })).toEqualTypeOf<{ at: string | null; size: 's' | 'm' }>()
if (check(Row, input)) expectTypeOf(input.at).toEqualTypeOf<string | null>()
// @ts-expect-error: `encode` takes the decoded form
encode(Row, { at: 'text', size: 's' })

const At1 = T1.Codec(T1.String())
  .Decode((text) => new Date(text))
  .Encode((date) => date.toISOString())
const Row1 = T1.Object({ at: At1, n: T1.Optional(T1.Number()) })

expectTypeOf(parse(Row1, input)).toEqualTypeOf<{ at: Date; n?: number }>()
expectTypeOf(encode(Row1, { at: new Date() })).toEqualTypeOf<{ at: string; n?: number }>()

assert(Type.Array(Type.Number()), input)
expectTypeOf(input).toEqualTypeOf<number[]>()
