import { type Static, Type } from '@sinclair/typebox'

// The small call. The params are closed, since Methodbox looks for unknown arguments in any case.
export const Terms = Type.Object({ a: Type.Number(), b: Type.Number() }, { additionalProperties: false })
export type Terms = Static<typeof Terms>

export const Sum = Type.Object({ sum: Type.Number() })

export const add = ({ a, b }: Terms) => ({ sum: a + b })
