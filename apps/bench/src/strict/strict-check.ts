import assert from 'node:assert/strict'
import { throughput } from '../harness/throughput.js'
import { asReceived, Random, times } from '../work/random.js'
import { spoil } from './shape.js'
import { SHAPES } from './shapes.js'
import { type Operation, type Validator, type ValidatorName, validators } from './validators.js'

/** The operation as a function with a result, and how to tell from that result that a value was accepted. */
function runOf(
  validator: Validator,
  operation: Operation,
): [(value: unknown) => unknown, (result: unknown) => boolean] {
  if (operation === 'check') return [validator.check, (result) => result === true]
  if (operation === 'issues') return [validator.issues, (result) => (result as unknown[]).length === 0]
  function attempt(value: unknown): unknown {
    try {
      validator.assert(value)
      return true
    } catch (error) {
      // Running out of stack, or a mistake in the set-up, is no verdict.
      if (error instanceof RangeError || error instanceof TypeError) throw error
      return error
    }
  }
  return [attempt, (result) => result === true]
}

export async function prepare(name: ValidatorName, operation: Operation, shapeName: string, isValid: boolean) {
  const shape = SHAPES[shapeName]
  assert.ok(shape, `There is no shape "${shapeName}".`)
  const random = new Random()
  const valid = times(64, () => asReceived(shape.make(random)))
  const invalid = valid.map((value) => asReceived(spoil(asReceived(value), random)))
  const [run, isAccepted] = runOf(await validators[name](shape, operation), operation)
  for (const value of valid) assert.ok(isAccepted(run(value)), `Refused: ${JSON.stringify(value)}`)
  for (const value of invalid) assert.ok(!isAccepted(run(value)), `Accepted: ${JSON.stringify(value)}`)
  return throughput(isValid ? valid : invalid, run)
}
