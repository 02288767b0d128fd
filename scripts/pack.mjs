// Packs the named packages and those that they depend on, and prints the npm command that installs them.
import { execFileSync } from 'node:child_process'
import { join, resolve } from 'node:path'
import { packages, root } from './workspace.mjs'

const wanted = new Set(process.argv.slice(2).map((name) => name.replace('@methodbox/', '')))
if (wanted.size === 0 || [...wanted].some((name) => !packages.some((each) => each.name === name))) {
  console.error(`Name one or more of: ${packages.map(({ name }) => name).join(', ')}.`)
  process.exit(2)
}

const destination = resolve(process.env.PACK_DIR ?? join(root, 'packs'))
const tarballs = []
// A Set's iteration takes in what is added on the way.
for (const name of wanted) {
  const { folder, manifest } = packages.find((each) => each.name === name)
  for (const dependency of Object.keys(manifest.dependencies ?? {})) {
    if (dependency.startsWith('@methodbox/')) wanted.add(dependency.replace('@methodbox/', ''))
  }
  tarballs.push(join(destination, `methodbox-${name}-${manifest.version}.tgz`))
  execFileSync('npx', ['-y', 'pnpm@10', 'pack', '--out', tarballs.at(-1)], {
    cwd: folder,
    stdio: ['ignore', 'ignore', 2],
  })
}
console.log(`npm install ${tarballs.map((path) => JSON.stringify(path)).join(' ')}`)
