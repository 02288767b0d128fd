import { createServer } from 'node:http'
import { defineApi, method, Type } from '@methodbox/core'
import { jsonRpc } from '@methodbox/jsonrpc'
import { attachWebSocket } from '@methodbox/jsonrpc/node'
import { count } from '../../work/count.js'
import { add, Sum, Terms } from '../../work/sum.js'

export function prepare() {
  const api = defineApi({
    add: method({ params: Terms, result: Sum, handler: add }),
    count: method({
      params: Type.Object({ to: Type.Integer() }),
      yields: Type.Object({ n: Type.Integer(), label: Type.String() }),
      handler: count,
    }),
  })
  const server = createServer()
  attachWebSocket(server, jsonRpc(api))
  return { server }
}
