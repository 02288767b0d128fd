import { GCProfiler } from 'node:v8'

/** The heap and the buffers in use, after collecting garbage. */
export function heldBytes(): number {
  if (!globalThis.gc) throw new Error('Measuring memory needs `node --expose-gc`.')
  // The first collection only queues some of what is freed.
  globalThis.gc()
  globalThis.gc()
  return usedBytes()
}

function usedBytes(): number {
  const { heapUsed, external } = process.memoryUsage()
  return heapUsed + external
}

/** All that the work allocates, with what is collected meanwhile. Its peak cannot be more. */
export async function allocatedBytes(work: () => Promise<unknown>): Promise<number> {
  const before = heldBytes()
  const collections = new GCProfiler()
  collections.start()
  await work()
  let allocated = usedBytes() - before
  for (const { beforeGC, afterGC } of collections.stop().statistics) {
    const [full, swept] = [beforeGC.heapStatistics, afterGC.heapStatistics]
    allocated += full.usedHeapSize + full.externalMemory - swept.usedHeapSize - swept.externalMemory
  }
  return allocated
}
