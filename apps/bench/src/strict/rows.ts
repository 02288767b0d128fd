import { inChild } from '../harness/in-child.js'
import { OURS, type Plan, type Row, rateAgainst, type Target } from '../harness/row.js'
import type { Shape } from './shape.js'
import { SHAPES } from './shapes.js'
import type { Operation, ValidatorName } from './validators.js'

const plan: Plan = { rounds: 5, roundsPerProcess: 5, seconds: 0.05, warmUpSeconds: 0.3 }

function peersOf(operation: Operation, { discriminated, schema }: Shape, isValid: boolean): [ValidatorName, Target?][] {
  if (operation === 'issues') {
    // TypeBox stops at a union that fails, and Methodbox goes on to the fault, so there the work is not the same.
    const isSameWork = isValid || !JSON.stringify(schema).includes('"anyOf"')
    return [["TypeBox's Errors", isSameWork ? ['above', 1] : undefined], ['Ajv'], ['TypeCompiler']]
  }
  if (operation === 'assert') return [['Ajv'], ['TypeCompiler']]
  if (!discriminated) return [['Ajv', ['at least', 0.95]], ['TypeCompiler']]
  return [['Ajv', ['above', 1]], ['TypeCompiler'], ['Ajv with discriminator']]
}

function rowOf(operation: Operation, shapeName: string, shape: Shape, validity: 'valid' | 'invalid'): Row {
  const peers = peersOf(operation, shape, validity === 'valid')
  const contender = (name: ValidatorName) =>
    inChild(name, import.meta.resolve('./strict-check.js'), name, operation, shapeName, validity === 'valid')
  return {
    id: `${operation}/${shapeName}/${validity}`,
    title: `${shape.title}, ${validity}`,
    plan,
    contenders: [contender(OURS), ...peers.map(([name]) => contender(name))],
    comparisons: peers.map(([name, target]) => rateAgainst(name, target)),
  }
}

export const strictRows: Row[] = (['check', 'assert', 'issues'] as const).flatMap((operation) =>
  Object.entries(SHAPES).flatMap(([name, shape]) => [
    rowOf(operation, name, shape, 'valid'),
    rowOf(operation, name, shape, 'invalid'),
  ]),
)
