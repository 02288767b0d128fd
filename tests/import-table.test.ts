import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { expect, onTestFinished, test } from 'vitest'

const script = fileURLToPath(new URL('../scripts/check-imports.mjs', import.meta.url))

/** Runs the check on a workspace whose `core` has this one line. */
function checkCore(line) {
  const root = mkdtempSync(join(tmpdir(), 'import-table-'))
  onTestFinished(() => rmSync(root, { recursive: true }))
  for (const [name, source] of Object.entries({ core: line, value: '' })) {
    mkdirSync(join(root, 'packages', name, 'src'), { recursive: true })
    const manifest = { exports: { '.': { default: './dist/index.js' } }, dependencies: { '@methodbox/value': '*' } }
    writeFileSync(join(root, 'packages', name, 'package.json'), JSON.stringify(manifest))
    writeFileSync(join(root, 'packages', name, 'src/index.ts'), source)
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
