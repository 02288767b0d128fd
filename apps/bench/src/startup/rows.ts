import { inChild } from '../harness/in-child.js'
import { cold } from '../harness/plans.js'
import { type Comparison, OURS, type Row } from '../harness/row.js'

const against = 'Fastify'

function rowOf(count: number, rounds: number, comparisons: readonly Comparison[]): Row {
  const contender = (name: string) => inChild(name, import.meta.resolve('./cold-start.js'), name, count)
  const noun = count === 1 ? 'method' : 'methods'
  return {
    id: `startup/${count}-${noun}`,
    title: `${count.toLocaleString('en')} ${noun}`,
    plan: cold(rounds),
    contenders: [contender(OURS), contender(against)],
    comparisons: comparisons.map((comparison) => ({ ...comparison, against })),
  }
}

const firstAnswer = { label: 'first answer', figure: 'firstMs', unit: 'ms' } as const
const allAnswered = { label: 'each has answered once', figure: 'allMs', unit: 'ms' } as const

export const startupRows: Row[] = [
  rowOf(1, 11, [{ ...firstAnswer, target: ['at most', 0.8] }]),
  rowOf(300, 7, [{ ...allAnswered, target: ['at most', 1] }]),
  rowOf(1000, 3, [
    { ...firstAnswer, target: ['below', 1] },
    { label: 'heap by then', figure: 'firstHeap', unit: 'bytes', target: ['at most', 1] },
    { label: 'resident by then', figure: 'firstResident', unit: 'bytes', target: ['at most', 1] },
    allAnswered,
    { label: 'heap after all', figure: 'allHeap', unit: 'bytes', target: ['at most', 1] },
    { label: 'resident after all', figure: 'allResident', unit: 'bytes' },
  ]),
]
