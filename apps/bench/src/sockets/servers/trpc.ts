import { createServer } from 'node:http'
import { initTRPC } from '@trpc/server'
import { applyWSSHandler } from '@trpc/server/adapters/ws'
import { WebSocketServer } from 'ws'
import { z } from 'zod'
import { ZodTerms } from '../../http/servers/zod-terms.js'
import { count } from '../../work/count.js'
import { add } from '../../work/sum.js'

export function prepare() {
  const { router, procedure } = initTRPC.create()
  const routes = router({
    add: procedure.input(ZodTerms).mutation(({ input }) => add(input)),
    count: procedure.input(z.object({ to: z.int() })).subscription(({ input }) => count(input)),
  })
  const server = createServer()
  applyWSSHandler({ wss: new WebSocketServer({ server }), router: routes })
  return { server }
}
