import { withBusyShare } from '../harness/busy.js'
import { Child } from '../harness/child.js'
import { LOADED } from '../harness/plans.js'
import { type Contender, OURS, type Row, rateAgainst } from '../harness/row.js'
import type { Work } from './callers.js'
import type { dialects } from './dialects.js'

/** A server in one process, and its callers in another. */
function overSockets(name: string, server: keyof typeof dialects, work: Work): Contender {
  return {
    name,
    async start() {
      const [child, callers] = [new Child(), new Child({ core: 'load' })]
      async function stop(): Promise<void> {
        await callers.stop()
        await child.stop()
      }
      try {
        const { url } = await child.ask('prepare', import.meta.resolve(`./servers/${server}.js`), [])
        await callers.ask('prepare', import.meta.resolve('./callers.js'), [url, server, work])
      } catch (error) {
        await stop()
        throw error
      }
      return { child, stop, sample: (seconds) => withBusyShare(child, () => callers.ask('sample', seconds)) }
    },
  }
}

function rowOf(work: Work, title: string): Row {
  const peers = [overSockets('tRPC + Zod', 'trpc', work), overSockets('oRPC + Zod', 'orpc', work)]
  return {
    id: `sockets/${work}`,
    title,
    plan: LOADED,
    contenders: [overSockets(OURS, 'methodbox', work), ...peers],
    comparisons: peers.map(({ name }) => rateAgainst(name)),
  }
}

export const socketRows: Row[] = [rowOf('calls', 'Small calls'), rowOf('items', 'Items of a stream')]
