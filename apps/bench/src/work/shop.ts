import { Type } from '@sinclair/typebox'

// A resource that is found by its id, and whose sale is always declined.
export const ItemId = Type.Object({ id: Type.Integer({ minimum: 0 }) }, { additionalProperties: false })
export const Item = Type.Object({ id: Type.Integer(), name: Type.String() })
export const Shortage = Type.Object({ id: Type.Integer(), left: Type.Integer() })

export const findItem = ({ id }: { id: number }) => ({ id, name: `item${id}` })
export const shortageOf = ({ id }: { id: number }) => ({ id, left: 0 })
