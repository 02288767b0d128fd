import { inChild } from '../harness/in-child.js'
import { OURS, type Row, rateAgainst } from '../harness/row.js'
import { startUp } from './start-up.js'

function startUpRow(functions: number, mostMs: number): Row {
  return {
    id: `derive/${functions}-functions`,
    title: `serve, with ${functions} functions`,
    plan: { rounds: 3, roundsPerProcess: 3, seconds: 0, warmUpSeconds: 0 },
    contenders: [startUp(functions)],
    comparisons: [
      { label: 'added by deriving', figure: 'addedMs', unit: 'ms', target: ['below', mostMs] },
      { label: 'whole start', figure: 'ms', unit: 'ms' },
    ],
  }
}

function callRow(name: 'add' | 'order', title: string): Row {
  const module = import.meta.resolve('./calls.js')
  const against = 'written out'
  return {
    id: `derive/${name}`,
    title,
    plan: { rounds: 6, roundsPerProcess: 2, seconds: 0.5, warmUpSeconds: 1 },
    contenders: [inChild(OURS, module, 'derived', name), inChild(against, module, 'written', name)],
    comparisons: [rateAgainst(against, ['at least', 0.95])],
  }
}

export const deriveRows: Row[] = [
  startUpRow(20, 1000),
  startUpRow(500, 5000),
  callRow('add', 'a derived method of two numbers'),
  callRow('order', 'a derived method of a date and ten lines'),
]
