import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { expect, onTestFinished, test } from 'vitest'

const script = fileURLToPath(new URL('../scripts/check-imports.mjs', import.meta.url))

/** Runs the check on a workspace whose `core` has this one line, with any other files. */
function checkCore(line, files = {}) {
  const root = mkdtempSync(join(tmpdir(), 'import-table-'))
  onTestFinished(() => rmSync(root, { recursive: true }))
  for (const [name, source] of Object.entries({ core: line, value: '' })) {
    mkdirSync(join(root, 'packages', name, 'src'), { recursive: true })
    const manifest = { exports: { '.': { default: './dist/index.js' } }, dependencies: { '@methodbox/value': '*' } }
    writeFileSync(join(root, 'packages', name, 'package.json'), JSON.stringify(manifest))
    writeFileSync(join(root, 'packages', name, 'src/index.ts'), source)
  }
  for (const [path, source] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true })
    writeFileSync(join(root, path), source)
  }
  return spawnSync(process.execPath, [script, root], { encoding: 'utf8' })
}

test.each([
  ["import { check } from '@methodbox/value'", 0, 'keep to the table'],
  ["import { mount } from '@methodbox/http'", 1, 'is not in the import table'],
  ["export * from '@methodbox/value/dist/tree.js'", 1, 'is not a public entry'],
  ["import '../../value/src/index.js'", 1, 'is outside the package'],
  ["await import('node:fs')", 1, 'is not for the entry core'],
  ["import { parse } from 'acorn'", 1, 'is not a dependency'],
])('the import check judges %s', (line, status, verdict) => {
  expect(checkCore(line)).toMatchObject({ status, stdout: expect.stringContaining(verdict) })
})

test.each([
  ['of values', 'packages/core/src', "import { a } from './a.js'"],
  ['that a type closes', 'packages/core/src', "import type { A } from './a.js'"],
  ['that a later import closes', 'packages/core/src', "await import('./a.js')"],
  ['in an app', 'apps/demo/src', "export * from './a.js'"],
])('the import check finds a circle %s', (_, folder, last) => {
  const [a, b, c] = ['a', 'b', 'c'].map((name) => `${folder}/${name}.ts`)
  const { status, stdout } = checkCore('', { [a]: "import './b.js'", [b]: "import './c.js'", [c]: last })
  expect([status, stdout]).toEqual([1, expect.stringContaining([a, b, c, a].join(' → '))])
})

test('two ways to one file are no circle, and nor is a recursion that the check names', () => {
  const files = {
    'packages/core/src/a.ts': "import './b.js'\nimport './index.js'",
    'packages/core/src/b.ts': "import './index.js'",
    'packages/value/src/issues/find-issues.ts': "import './part.js'",
    'packages/value/src/issues/part.ts': "import './find-issues.js'",
  }
  expect(checkCore('', files).status).toBe(0)
})
