import assert from 'node:assert/strict'
import { clone, diff, equal, hash } from '@methodbox/value'
import { Value } from '@sinclair/typebox/value'
import { throughput } from '../harness/throughput.js'
import { sentOrders } from './orders.js'

interface Library {
  equal(a: unknown, b: unknown): boolean
  clone<Value>(value: Value): Value
  diff(a: unknown, b: unknown): unknown[]
  hash(value: unknown): unknown
}

const libraries = {
  Methodbox: { equal, clone, diff, hash },
  TypeBox: { equal: Value.Equal, clone: Value.Clone, diff: Value.Diff, hash: Value.Hash },
} satisfies Record<string, Library>

/** Two orders that share no object. In every other pair, one quantity differs. */
function makePairs() {
  const copies = sentOrders()
  return sentOrders().map((a, index) => {
    const b = copies[index] as typeof a
    const line = (index >> 1) % b.lines.length
    const edits = index % 2 ? [{ type: 'update', path: `/lines/${line}/quantity`, value: 99 }] : []
    if (edits.length > 0) Object.assign(b.lines[line] as object, { quantity: 99 })
    return { a, b, edits }
  })
}

export function prepare(name: keyof typeof libraries, operation: keyof Library) {
  const library: Library = libraries[name]
  const pairs = makePairs()
  for (const { a, b, edits } of pairs) {
    assert.equal(library.equal(a, b), edits.length === 0)
    assert.equal(library.hash(a) === library.hash(b), edits.length === 0)
    assert.deepEqual(library.diff(a, b), edits)
    assert.deepEqual(library.clone(a), a)
    assert.notEqual(library.clone(a).lines[0], a.lines[0])
  }
  const runs: Record<keyof Library, (pair: (typeof pairs)[number]) => unknown> = {
    equal: ({ a, b }) => library.equal(a, b),
    clone: ({ a }) => library.clone(a),
    diff: ({ a, b }) => library.diff(a, b),
    hash: ({ a }) => library.hash(a),
  }
  return throughput(pairs, runs[operation])
}
