import { expect, test } from 'vitest'
import { project } from '../../packages/derive/src/project.fixture.js'
import { MODULES, tsconfig, typeErrors } from './compilers.fixture.js'
import { randomTypes } from './random-types.fixture.js'

const SEED = Number(process.env.SEED ?? 1)
const TYPES = Number(process.env.FUZZ_RUNS ?? 150)
const VALUES_EACH = 12

const random = randomTypes(SEED)
const types = Array.from({ length: TYPES }, random.type)
const cases = types.flatMap((type, index) =>
  Array.from({ length: VALUES_EACH }, () => ({ index, value: random.valueFor(type) })),
)

// Through `given`, a value keeps its literal types but is no longer fresh, so keys to spare are no fault, as on the wire.
const PRELUDE = `import * as api from './api.js'
type Mutable<Of> = Of extends object ? { -readonly [Key in keyof Of]: Mutable<Of[Key]> } : Of
declare function given<const Of>(value: Of): Mutable<Of>
`

const { folder, serve, write } = project(
  {
    'tsconfig.json': tsconfig(['values.ts']),
    'api.ts': [
      ...random.declarations,
      ...types.map(({ text }, index) => `export const f${index} = (value: ${text}): ${text} => value`),
    ].join('\n'),
    'values.ts': PRELUDE + cases.map(({ index, value }) => `api.f${index}(given(${JSON.stringify(value)}))`).join('\n'),
    'model.ts': `import { defineApi } from '@methodbox/core'
import { contracts } from './api.gen.js'
import * as api from './api.js'
defineApi(api, { contracts })`,
    'tsconfig.model.json': tsconfig(['model.ts']),
  },
  MODULES,
)
const { problems, call, text } = await serve('api.ts')

test(`a derived contract admits just what the type checker does (seed ${SEED})`, async () => {
  expect(problems).toEqual([])
  const errors = await typeErrors(7, folder)
  expect(errors.filter((error) => !error.startsWith('values.ts'))).toEqual([])
  const firstLine = PRELUDE.split('\n').length
  const refused = new Set(errors.map((error) => Number(/\((\d+),/.exec(error)[1]) - firstLine))
  const disagreements = []
  for (const [at, { index, value }] of cases.entries()) {
    const answer = await call(`f${index}`, { value })
    const isRefused = answer === 'invalid_arg'
    if (isRefused !== refused.has(at) || answer === 'internal_error') {
      disagreements.push(`${types[index].text} given ${JSON.stringify(value)} answers ${JSON.stringify(answer)}`)
    }
  }
  expect(disagreements).toEqual([])
  // Both verdicts must be common, or agreeing would be easy.
  expect(refused.size / cases.length).toBeGreaterThan(0.2)
  expect(refused.size / cases.length).toBeLessThan(0.8)
})

test('the file generated for those types is not taken for stale', async () => {
  write('api.gen.ts', text('ts'))
  expect(await typeErrors(7, folder, 'tsconfig.model.json')).toEqual([])
})
