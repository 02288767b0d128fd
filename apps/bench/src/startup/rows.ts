import { inChild } from '../harness/child.js'
import { OURS, type Row } from '../harness/row.js'

const against = 'Fastify'
const contender = (name: string) => inChild(name, import.meta.resolve('./cold-start.js'), name, 1000)

export const startupRow: Row = {
  id: 'startup/1000-methods',
  title: '1,000 methods',
  plan: { rounds: 3, roundsPerProcess: 1, seconds: 0, warmUpSeconds: 0 },
  contenders: [contender(OURS), contender(against)],
  comparisons: [
    { label: 'first answer', figure: 'firstMs', unit: 'ms', against, target: ['below', 1] },
    { label: 'heap by then', figure: 'firstHeap', unit: 'bytes', against, target: ['at most', 1] },
    { label: 'resident by then', figure: 'firstResident', unit: 'bytes', against, target: ['at most', 1] },
    { label: 'each has answered once', figure: 'allMs', unit: 'ms', against },
    { label: 'heap after all', figure: 'allHeap', unit: 'bytes', against },
    { label: 'resident after all', figure: 'allResident', unit: 'bytes', against },
  ],
}
