import { setTimeout as sleep } from 'node:timers/promises'

const POLL_MS = 5

/** Bounds each wait of a check, so that a host that hangs fails with what was being waited for. */
export class Patience {
  constructor(private readonly ms: number) {}

  async wait<Value>(what: string, awaited: Value | PromiseLike<Value>): Promise<Value> {
    let timer: NodeJS.Timeout | undefined
    const expiry = new Promise<never>((_, reject) => {
      timer = setTimeout(reject, this.ms, this.tooLong(what))
    })
    try {
      return await Promise.race([awaited, expiry])
    } finally {
      clearTimeout(timer)
    }
  }

  readonly until = async (what: string, isSo: () => unknown): Promise<void> => {
    const end = performance.now() + this.ms
    while (!(await isSo())) {
      if (performance.now() > end) throw this.tooLong(what)
      await sleep(POLL_MS)
    }
  }

  private tooLong(what: string): Error {
    return new Error(`Waited ${this.ms} ms for ${what}.`)
  }
}
