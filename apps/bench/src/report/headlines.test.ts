import { expect, test } from 'vitest'
import { headlineTable, missedTable } from './tables.js'

const comparison = { figure: 'rate', unit: 'per second', against: 'Peer', target: ['at least', 1] }
const measured = (id, ours) => ({
  row: { id, title: id, contenders: [{ name: 'ours' }], comparisons: [comparison] },
  samples: { ours: ours.map((rate) => ({ rate })), Peer: ours.map(() => ({ rate: 100 })) },
})
const results = [measured('a/slow', [50, 60, 70]), measured('a/quick', [200])]
const headline = { title: 'Calls', id: 'a/slow', against: 'Peer', figure: 'rate' }

test('a headline gives the rounds that were really run', () => {
  expect(headlineTable([headline], results)).toContain('| Calls | 60/s | Peer | 100/s | 0.60 | 0.50–0.70 | 3 |')
})

test('a headline that names no comparison of its row is an error', () => {
  expect(() => headlineTable([{ ...headline, against: 'Other' }], results)).toThrow('a/slow')
})

test('only the targets that are missed are listed as missed', () => {
  expect(missedTable(results)).toContain('a/slow')
  expect(missedTable(results)).not.toContain('a/quick')
})
