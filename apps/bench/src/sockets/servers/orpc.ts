import { createServer } from 'node:http'
import { os } from '@orpc/server'
import { RPCHandler } from '@orpc/server/ws'
import { WebSocketServer } from 'ws'
import { z } from 'zod'
import { ZodTerms } from '../../http/servers/zod-terms.js'
import { count } from '../../work/count.js'
import { add } from '../../work/sum.js'

export function prepare() {
  const handler = new RPCHandler({
    add: os.input(ZodTerms).handler(({ input }) => add(input)),
    count: os.input(z.object({ to: z.int() })).handler(({ input }) => count(input)),
  })
  const server = createServer()
  new WebSocketServer({ server }).on('connection', (socket) => handler.upgrade(socket, { context: {} }))
  return { server }
}
