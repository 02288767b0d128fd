import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join, relative, sep } from 'node:path'
import { packages } from './workspace.mjs'

/** By relative paths they find each other with nothing installed under `@methodbox`, and so there is one copy of each. */
function relink(file, targets) {
  const linked = readFileSync(file, 'utf8').replace(
    /(from |import |import\(|import\.meta\.resolve\()(['"])@methodbox\/([\w/-]+)\2/g,
    (whole, lead, _, entry) => {
      if (!targets.has(entry)) return whole
      return `${lead}'${relative(dirname(file), targets.get(entry))
        .replaceAll(sep, '/')
        .replace(/^(?!\.)/, './')}'`
    },
  )
  writeFileSync(file, linked)
}

/** Gathers a folder of built packages in `bundle`, where the root package `methodbox` offers each as a subpath. */
export function assembleRoot(built, bundle) {
  const targets = new Map(
    packages.flatMap(({ name, entries }) => entries.map((entry) => [entry.name, join(bundle, name, entry.default)])),
  )
  for (const { name, manifest } of packages) {
    const dist = join(bundle, name, 'dist')
    cpSync(join(built, name, 'dist'), dist, { recursive: true })
    const { version, type, sideEffects } = manifest
    writeFileSync(join(bundle, name, 'package.json'), `${JSON.stringify({ version, type, sideEffects })}\n`)
    for (const file of readdirSync(dist, { recursive: true }))
      if (/\.(?:js|d\.ts)$/.test(file)) relink(join(dist, file), targets)
  }
}
