import { compile, SchemaError, ValidationError, view } from '@methodbox/value'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { Comparison } from './comparison.js'
import { isSafe } from './finding.js'
import { schemaPair, VALUES } from './schema-pairs.fixture.js'

const compare = (direction, before, after) => new Comparison(direction).compare(view(before), view(after))

/** Values that fit, with only the keys that are declared. Repairs reach those that chance would not. */
function sendable({ check, parse, repair }) {
  const unlessRefused = (make) => {
    try {
      return [make()]
    } catch (error) {
      if (error instanceof SchemaError || error instanceof ValidationError) return []
      throw error
    }
  }
  const repaired = [{}, [], 9, 'abcd', ...VALUES.slice(-10)].flatMap((value) => unlessRefused(() => repair(value)))
  return [...VALUES, ...repaired].filter(check).flatMap((value) => unlessRefused(() => parse(value)))
}

const PAIRS = fc.sample(schemaPair, { seed: 7, numRuns: 500 })

/** What each pair can send, and what of that is refused. It is the same in both directions. */
const trials = new Map()
function trialOf(pair) {
  if (!trials.has(pair)) {
    const [sender, receiver] = pair.map((schema) => compile(schema))
    const values = sendable(sender)
    trials.set(pair, { values, refused: values.filter((value) => !receiver.check(value)) })
  }
  return trials.get(pair)
}

describe.each(['input', 'output'])('as %s', (direction) => {
  test('whatever is called safe holds for every value that can be sent', () => {
    const counts = { safe: 0, unsafe: 0, values: 0 }
    for (const pair of PAIRS) {
      const [sent, expected] = pair
      const findings = direction === 'input' ? compare(direction, sent, expected) : compare(direction, expected, sent)
      counts[isSafe(findings) ? 'safe' : 'unsafe']++
      if (!isSafe(findings)) continue
      const { values, refused } = trialOf(pair)
      counts.values += values.length
      expect(refused.slice(0, 1), JSON.stringify({ sent, expected })).toEqual([])
    }
    expect(counts.safe).toBeGreaterThan(PAIRS.length / 4)
    expect(counts.unsafe).toBeGreaterThan(PAIRS.length / 4)
    expect(counts.values).toBeGreaterThan(PAIRS.length * 10)
  }, 120_000)

  test('a schema is no change from itself', () => {
    for (const [schema] of PAIRS.slice(0, 100)) expect(compare(direction, schema, structuredClone(schema))).toEqual([])
  })
})
