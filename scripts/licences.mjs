import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { readManifest } from './workspace.mjs'

/** The name, version and licence text of each installed package that these files belong to. */
export function licencesOf(files) {
  const folders = new Set(files.map((file) => /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(file)[0]))
  const notices = Array.from(folders, (folder) => {
    const { name, version } = readManifest(folder)
    const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file))
    if (!licence) throw new Error(`${name} has no licence file, so it cannot be copied into a package.`)
    return `${name} ${version}\n\n${readFileSync(join(folder, licence), 'utf8').trim()}\n`
  })
  return ['The modules in this folder hold copies of these packages.\n', ...notices.sort()].join(
    `\n${'-'.repeat(80)}\n\n`,
  )
}
