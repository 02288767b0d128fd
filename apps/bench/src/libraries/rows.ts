import { inChild } from '../harness/in-child.js'
import { OURS, type Plan, type Row, rateAgainst } from '../harness/row.js'
import type { Library } from './call.js'

const plan: Plan = { rounds: 6, roundsPerProcess: 3, seconds: 0.15, warmUpSeconds: 0.3 }
const OTHERS: Library[] = ['Zod', 'Valibot', 'ArkType']

function rowOf(name: string, title: string, lines: number): Row {
  const contender = (library: Library) => inChild(library, import.meta.resolve('./call.js'), library, lines)
  return {
    id: `libraries/${name}`,
    title,
    plan,
    contenders: [contender(OURS), ...OTHERS.map(contender)],
    comparisons: OTHERS.map((library) => rateAgainst(library)),
  }
}

export const libraryRows: Row[] = [
  rowOf('small', 'An order of 1 line', 1),
  rowOf('large', 'An order of 135 lines', 135),
]
