import { readFileSync } from 'node:fs'
import { catalogue } from '@methodbox/errors'
import { expect, test } from 'vitest'

test('the table of codes in the docs is the catalogue', () => {
  const page = readFileSync(new URL('../docs/reference/errors.md', import.meta.url), 'utf8')
  const documented = Array.from(page.matchAll(/^\| `(\w+)` \| (\d+) \| (-\d+) \|/gm), (row) => row.slice(1).join(' '))
  expect(documented).toEqual(
    Object.entries(catalogue).map(([code, { status, rpcCode }]) => `${code} ${status} ${rpcCode}`),
  )
})
