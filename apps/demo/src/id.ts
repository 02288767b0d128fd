import { Type } from '@methodbox/core'

/** The id of a row: what fits PostgreSQL's `integer`. */
export const Id = Type.Integer({ minimum: 1, maximum: 2 ** 31 - 1, examples: [1] })
