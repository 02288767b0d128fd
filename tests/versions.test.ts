import { execFileSync } from 'node:child_process'
import { cpSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { packages, readManifest, root } from '../scripts/workspace.mjs'

/** The new versions that a changeset with these lines gives, by the name of the package. */
function versionsAfter(...lines) {
  const copy = mkdtempSync(join(tmpdir(), 'methodbox-versions-'))
  onTestFinished(() => rmSync(copy, { recursive: true }))
  const manifests = packages.map(({ name }) => `packages/${name}/package.json`)
  for (const file of ['package.json', 'pnpm-workspace.yaml', '.changeset/config.json', ...manifests])
    cpSync(join(root, file), join(copy, file))
  symlinkSync(join(root, 'node_modules'), join(copy, 'node_modules'))
  writeFileSync(join(copy, '.changeset/one.md'), `---\n${lines.join('\n')}\n---\n\nA change.\n`)
  execFileSync('git', ['init', '--quiet'], { cwd: copy })
  execFileSync(join(root, 'node_modules/.bin/changeset'), ['version'], { cwd: copy })
  const versionOf = (name) => readManifest(join(copy, 'packages', name)).version
  const bumped = packages.filter(({ name, manifest }) => versionOf(name) !== manifest.version)
  return Object.fromEntries(bumped.map(({ name }) => [name, versionOf(name)]))
}

test('changeset version bumps each package on its own', () => {
  const versions = versionsAfter("'@methodbox/koa': minor", "'@methodbox/compat': patch")
  expect(Object.keys(versions)).toEqual(['compat', 'koa'])
  expect(versions.compat).not.toBe(versions.koa)
})

// Changesets gives a major version to a package whose peer leaves its range.
test('a minor version of value and core takes no package to 1.0', () => {
  const versions = versionsAfter("'@methodbox/value': minor", "'@methodbox/core': minor")
  expect(Object.entries(versions).filter(([, version]) => !version.startsWith('0.'))).toEqual([])
  expect(versions).toHaveProperty('core')
})
