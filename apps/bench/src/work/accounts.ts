import { Type } from '@sinclair/typebox'
import { times } from './random.js'
import type { Terms } from './sum.js'

export interface User {
  readonly name: string
  readonly balance: number
}

/** Users by their `authorization` header. */
export const USERS: ReadonlyMap<string, User> = new Map(
  times(16, (index) => [`Bearer token-${index}`, { name: `user${index}`, balance: index * 100 }]),
)

export const Balance = Type.Object({ name: Type.String(), balance: Type.Number() })

// These two wait for nothing, so that what is measured is the framework's cost of awaiting them.
export const findUser = async (authorization = '') => USERS.get(authorization)

export const deposit = async ({ name, balance }: User, { a, b }: Terms) => ({ name, balance: balance + a + b })
