import { inChild } from '../harness/in-child.js'
import { cold } from '../harness/plans.js'
import type { Plan, Row, Target } from '../harness/row.js'
import type { Work } from './sized-work.js'

const target: Target = ['at most', 12]

const repeated: Plan = { rounds: 7, roundsPerProcess: 7, seconds: 0.4, warmUpSeconds: 1 }

function rowOf(work: Work, size: number, noun: string, plan: Plan, memory: string): Row {
  const nameOf = (count: number) => `${count.toLocaleString('en')} ${noun}`
  const contender = (count: number) => inChild(nameOf(count), import.meta.resolve('./sized-work.js'), work, count)
  return {
    id: `scaling/${work}`,
    title: nameOf(size * 10),
    plan,
    contenders: [contender(size * 10), contender(size)],
    comparisons: [
      { label: 'time', figure: 'ms', unit: 'ms', against: nameOf(size), target },
      { label: memory, figure: 'bytes', unit: 'bytes', against: nameOf(size), target },
    ],
  }
}

export const scalingRows: Row[] = [
  rowOf('payload', 1000, 'order lines', repeated, 'memory allocated'),
  rowOf('batch', 100, 'calls in a batch', repeated, 'memory allocated'),
  rowOf('methods', 100, 'methods', cold(3), 'memory held'),
]
