// The workspace's packages, as the scripts read them.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('..', import.meta.url))

export const readManifest = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))

/** Each package that is published, with its entries: `http/node` is one of `http`'s. */
export const packages = readdirSync(join(root, 'packages')).map((name) => {
  const folder = join(root, 'packages', name)
  const manifest = readManifest(folder)
  const entries = Object.entries(manifest.exports ?? {}).map(([subpath, files]) => ({
    name: name + subpath.slice(1),
    ...files,
  }))
  return { name, folder, manifest, entries }
})
