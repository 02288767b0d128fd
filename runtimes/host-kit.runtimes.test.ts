import { hostChecks } from '@methodbox/testkit'
import { beforeAll, describe, expect, test } from 'vitest'
import { BUN, DENO, here, run } from './tools.mjs'

const names = hostChecks(() => {}).map(({ name }) => name)

/** Deno does not notice a caller leave a request whose body was longer than a few hundred bytes, until it writes. */
const BEYOND_DENO = ['json-rpc: a caller who leaves aborts the whole batch, and the rest never starts']

describe.each([
  ['Bun', [BUN, '--no-install'], []],
  ['Deno', [DENO, 'run', '--allow-net=127.0.0.1', '--allow-env', '--no-lock'], BEYOND_DENO],
])('%s', (_name, command, leftOut) => {
  let outcomes
  beforeAll(async () => {
    const lines = (await run(here('.'), ...command, 'host-kit.mjs', ...leftOut))
      .split('\n')
      .filter((line) => line.startsWith('["'))
    outcomes = new Map(lines.map((line) => JSON.parse(line)))
  }, 400_000)

  for (const name of names) test.skipIf(leftOut.includes(name))(name, () => expect(outcomes.get(name)).toBe('passed'))
})
