import { type Link, overHttp, overJsonRpc, overWebSocket } from '@methodbox/client'
import { expectTypeOf, test } from 'vitest'
import { WebSocket } from 'ws'

test('the class of ws, the global fetch and each form of headers fit', () => {
  expectTypeOf(overWebSocket('/rpc', { WebSocket, headers: async () => ({ a: 'b' }) })).toExtend<Link>()
  expectTypeOf(overHttp(new URL('https://example.com'), { fetch, headers: new Headers() })).toExtend<Link>()
  expectTypeOf(overJsonRpc('/rpc', { headers: { a: 'b' } })).toExtend<Link>()
  // @ts-expect-error not a WebSocket
  overWebSocket('/rpc', { WebSocket: URL })
})
