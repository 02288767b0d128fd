import { initTRPC } from '@trpc/server'
import { createHTTPServer } from '@trpc/server/adapters/standalone'
import { add } from '../../work/sum.js'
import { ZodTerms } from './zod-terms.js'

export function prepare() {
  const { router, procedure } = initTRPC.create()
  const routes = router({ add: procedure.input(ZodTerms).mutation(({ input }) => add(input)) })
  return { server: createHTTPServer({ router: routes }) }
}
