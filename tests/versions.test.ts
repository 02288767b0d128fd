import { execFileSync } from 'node:child_process'
import { cpSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { packages, readManifest, root } from '../scripts/workspace.mjs'

test('changeset version bumps each package on its own', () => {
  const copy = mkdtempSync(join(tmpdir(), 'methodbox-versions-'))
  onTestFinished(() => rmSync(copy, { recursive: true }))
  const manifests = packages.map(({ name }) => `packages/${name}/package.json`)
  for (const file of ['package.json', 'pnpm-workspace.yaml', '.changeset/config.json', ...manifests])
    cpSync(join(root, file), join(copy, file))
  symlinkSync(join(root, 'node_modules'), join(copy, 'node_modules'))
  writeFileSync(
    join(copy, '.changeset/one.md'),
    "---\n'@methodbox/koa': minor\n'@methodbox/compat': patch\n---\n\nA change.\n",
  )
  execFileSync('git', ['init', '--quiet'], { cwd: copy })
  execFileSync(join(root, 'node_modules/.bin/changeset'), ['version'], { cwd: copy })

  const bumped = packages.filter(
    ({ name, manifest }) => readManifest(join(copy, 'packages', name)).version !== manifest.version,
  )
  expect(bumped.map(({ name }) => name)).toEqual(['compat', 'koa'])
  expect(new Set(bumped.map(({ name }) => readManifest(join(copy, 'packages', name)).version)).size).toBe(2)
})
