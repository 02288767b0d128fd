import type { Child } from './child.js'
import type { Figures } from './subject.js'

/** Takes a sample of a server under load, and adds the share of a core that the server used meanwhile. */
export async function withBusyShare(server: Child, sample: () => Promise<Figures>): Promise<Figures> {
  const [cpuBefore, start] = [await server.ask('cpuSeconds'), performance.now()]
  const figures = await sample()
  return { ...figures, busy: ((await server.ask('cpuSeconds')) - cpuBefore) / ((performance.now() - start) / 1000) }
}
