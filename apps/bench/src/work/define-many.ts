import { defineApi, type Model, method } from '@methodbox/core'
import type { OneOfMany } from './many-methods.js'

export function defineMany(methods: readonly OneOfMany[]): Model {
  const entries = methods.map(
    ({ name, params, result, handler }) => [name, method({ params, result, handler })] as const,
  )
  return defineApi(Object.fromEntries(entries))
}
