import { Child } from './child.js'
import type { Contender } from './row.js'

/** A contender that times itself, in a process of its own. The module's `prepare` is given `args`. */
export function inChild(name: string, module: string, ...args: unknown[]): Contender {
  return {
    name,
    async start() {
      const child = new Child()
      await child.ask('prepare', module, args)
      return { child, stop: child.stop, sample: (seconds) => child.ask('sample', seconds) }
    },
  }
}
