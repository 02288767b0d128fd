// Copies the built demo and the packages that it needs at run time into a folder that runs anywhere with Node.
import { spawnSync } from 'node:child_process'
import { copyFileSync, existsSync, readdirSync, renameSync, statSync } from 'node:fs'
import { join, resolve } from 'node:path'

function fail(message) {
  console.error(message)
  process.exit(1)
}

const [name, ...others] = process.argv.slice(2)
if (!name || others.length > 0) fail('Name the folder to make: npm run deploy:demo -- <folder>')
// npm runs scripts in the package's folder, and tells where the person was.
const folder = resolve(process.env.INIT_CWD ?? '.', name)
if (existsSync(folder) && readdirSync(folder).length > 0) fail(`${folder} is not empty. Name a new folder.`)

// Without the setting, `pnpm deploy` does not take its versions from the lockfile.
const deploy = ['--filter=@methodbox/demo', 'deploy', '--prod', '--config.inject-workspace-packages=true', folder]
const root = new URL('../../..', import.meta.url)
const { status, error } = spawnSync('npx', ['-y', 'pnpm@10', ...deploy], { cwd: root, stdio: 'inherit' })
if (status !== 0) fail(`pnpm deploy failed. ${error?.message ?? 'Its output is above.'}`)

/** pnpm hard-links the workspace's files whatever it is told, so the next build would change what is deployed. */
function replaceHardLinks(parent) {
  for (const entry of readdirSync(parent, { withFileTypes: true })) {
    const path = join(parent, entry.name)
    if (entry.isDirectory()) replaceHardLinks(path)
    else if (entry.isFile() && statSync(path).nlink > 1) {
      copyFileSync(path, `${path}.copy`)
      renameSync(`${path}.copy`, path)
    }
  }
}

replaceHardLinks(folder)
console.log(`Run it with: node ${join(folder, 'dist/main.js')}`)
