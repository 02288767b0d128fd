import { Agent } from 'node:http'
import { Random, times } from '../work/random.js'
import { abandonedCalls } from './abandoned-calls.js'
import { badCalls } from './bad-calls.js'
import { goodCalls } from './good-calls.js'

const LANES = 32

/** Each kind of call, as often as its weight. */
const DECK = Object.entries({ good: goodCalls, bad: badCalls, abandoned: abandonedCalls }).flatMap(([sort, kinds]) =>
  Object.entries(kinds).flatMap(([title, kind]) => times(kind.weight, () => ({ sort, title, ...kind }))),
)

/** A seeded mix of calls to one server, with a count of what it has sent. */
export class Mix {
  sent = 0
  readonly bySort: Record<string, number> = {}
  readonly expected = { held: 0, reported: 0 }
  readonly #random = new Random()

  constructor(private readonly url: string) {}

  /** Makes calls until `total` have been sent, and closes its connections. It rejects at the first wrong answer. */
  async sendUpTo(total: number): Promise<void> {
    const agent = new Agent({ keepAlive: true })
    const lane = async () => {
      while (this.sent < total) await this.#call(agent)
    }
    await Promise.all(times(LANES, lane)).finally(() => agent.destroy())
  }

  async #call(agent: Agent): Promise<void> {
    const { sort, title, holds = 0, make } = this.#random.pick(DECK)
    const name = `call-${++this.sent}`
    this.bySort[sort] = (this.bySort[sort] ?? 0) + 1
    this.expected.held += holds
    if (make === badCalls.crash?.make) this.expected.reported++
    try {
      await make({ url: this.url, agent, random: this.#random, name })
    } catch (cause) {
      throw new Error(`${name} (${sort}, ${title}): ${cause instanceof Error ? cause.message : cause}`, { cause })
    }
  }
}
