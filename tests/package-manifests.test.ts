import { expect, test } from 'vitest'
import { packages } from '../scripts/workspace.mjs'

/** What npm installs for these packages, down to the first of each that is not ours. */
function installedFor(...names) {
  const installed = new Set(names)
  for (const name of installed) {
    const { dependencies, peerDependencies, peerDependenciesMeta } =
      packages.find((each) => each.name === name)?.manifest ?? {}
    for (const other of Object.keys({ ...dependencies, ...peerDependencies }))
      if (!peerDependenciesMeta?.[other]?.optional) installed.add(other.replace('@methodbox/', ''))
  }
  return [...installed].sort()
}

const OURS = ['codec', 'core', 'errors', 'http', 'value']
const OTHERS = ['@remix-run/multipart-parser', '@sinclair/typebox', 'acorn', 'ajv', 'ajv-formats', 'ajv-i18n']

test.each(['http', 'express', 'koa'])('core with %s brings neither TypeScript nor another protocol', (host) => {
  expect(installedFor('core', host)).toEqual([...new Set([...OURS, ...OTHERS, host])].sort())
})

test.each(packages)('$name ships its changelog, and the pages that its README links to', ({ manifest }) => {
  expect(manifest.files).toEqual(expect.arrayContaining(['manual', 'CHANGELOG.md']))
  expect(manifest.scripts).toMatchObject({
    prepack: 'node ../../scripts/pack-manual.mjs add',
    postpack: 'node ../../scripts/pack-manual.mjs remove',
  })
})
