/** One comparison of one row, under a title that needs no table around it. */
export interface Headline {
  readonly title: string
  readonly id: string
  readonly against: string
  readonly figure: string
}

const headline = (title: string, id: string, against: string, figure = 'rate') => ({ title, id, against, figure })

/** The figures that the manual opens with. They are chosen by what users ask, whoever wins. */
export const HEADLINES: readonly Headline[] = [
  headline('Small calls on Node', 'http/small', 'Fastify'),
  headline('Calls with 10 kB in and out', 'http/order', 'Fastify'),
  headline('Calls refused for a wrong argument', 'refusals/argument', 'Fastify'),
  headline('Small calls on Bun', 'fetch/bun', 'Elysia'),
  headline('Small calls with a Zod contract', 'http/zod', 'oRPC + Zod'),
  headline('Small calls over WebSocket', 'sockets/calls', 'tRPC + Zod'),
  headline('Time from the first import to the first answer', 'startup/1-method', 'Fastify', 'firstMs'),
  headline('Heap once 1,000 methods have answered', 'startup/1000-methods', 'Fastify', 'allHeap'),
  headline('Time to type-check 500 methods and their calls', 'types/typescript-7', 'tRPC + Zod', 'ms'),
  headline('Size of the browser client, gzipped', 'bundle/http', 'tRPC', 'gzipped'),
]
