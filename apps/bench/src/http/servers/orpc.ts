import { createServer } from 'node:http'
import { os } from '@orpc/server'
import { RPCHandler } from '@orpc/server/node'
import { add } from '../../work/sum.js'
import { ZodSum, ZodTerms } from './zod-terms.js'

export function prepare() {
  const handler = new RPCHandler({
    add: os.input(ZodTerms).handler(({ input }) => add(input)),
    checked: os
      .input(ZodTerms)
      .output(ZodSum)
      .handler(({ input }) => add(input)),
  })
  const server = createServer(async (req, res) => {
    const { matched } = await handler.handle(req, res, { context: {} })
    if (!matched) res.writeHead(404).end()
  })
  return { server }
}
