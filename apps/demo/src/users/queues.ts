import pLimit, { type LimitFunction } from 'p-limit'

/** A queue for each key, which runs so much work at once. One that is empty is forgotten. */
export function createQueues(atOnce: number) {
  const queues = new Map<string, { run: LimitFunction; length: number }>()
  return async <Result>(key: string, work: () => Promise<Result>): Promise<Result> => {
    const queue = queues.get(key) ?? { run: pLimit(atOnce), length: 0 }
    queues.set(key, queue)
    queue.length++
    try {
      return await queue.run(work)
    } finally {
      if (--queue.length === 0) queues.delete(key)
    }
  }
}
