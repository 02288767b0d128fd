import { expect, test } from 'vitest'
import { packages, readManifest, root } from '../scripts/workspace.mjs'

// npm reads the root manifest when it installs from git, so it repeats what the packages' own say.

const manifest = readManifest(root)
const inBundle = (name, path) => `./bundle/${name}${path.slice(1)}`
const outside = (field) =>
  packages
    .flatMap((each) => Object.entries(each.manifest[field] ?? {}))
    .filter(([name]) => !name.startsWith('@methodbox/'))

test('the root package offers every entry as a subpath, and the command', () => {
  const subpaths = packages.flatMap(({ name, entries }) =>
    entries.map((entry) => [
      `./${entry.name}`,
      { types: inBundle(name, entry.types), default: inBundle(name, entry.default) },
    ]),
  )
  expect(manifest.exports).toEqual(Object.fromEntries(subpaths))
  expect(manifest.bin).toEqual({
    methodbox: inBundle('cli', packages.find(({ name }) => name === 'cli').manifest.bin.methodbox),
  })
})

test("the root package has the packages' dependencies, and their peers as optional ones", () => {
  expect(manifest.dependencies).toEqual(Object.fromEntries(outside('dependencies')))
  const peers = outside('peerDependencies').filter(([name]) => !(name in manifest.dependencies))
  expect(manifest.peerDependencies).toEqual(Object.fromEntries(peers))
  expect(manifest.peerDependenciesMeta).toEqual(Object.fromEntries(peers.map(([name]) => [name, { optional: true }])))
})

test('the root manifest has no range that only pnpm understands', () => {
  expect(JSON.stringify(manifest)).not.toMatch(/workspace:|catalog:/)
})

test('an install from git brings none of the tools that only test or lint', () => {
  expect(Object.keys(manifest.devDependencies)).toEqual(['rolldown', 'turbo'])
})

test('the root package has the version that its command prints', () => {
  const { version } = packages.find(({ name }) => name === 'cli').manifest
  expect(manifest.version, '`npm run bump` sets it').toBe(version)
})
