import { existsSync } from 'node:fs'
import { dirname, join, resolve, sep } from 'node:path'
import { pathToFileURL } from 'node:url'
import { declaredIn, type Entries, readManifest } from './manifest.js'
import type { Prefix } from './starter.js'

/** The packages that a project needs, each with where npm is to get it. */
export interface Install {
  readonly prefix: Prefix
  readonly packages: Entries
}

/**
 * Says how the command in this folder was installed, so that a new project gets the same Methodbox from the same place.
 * Where that is not known there are no packages: a guess at a name in the registry might fetch somebody else's.
 */
export async function ownInstall(folder: string): Promise<Install> {
  const [owner = '', ...inside] = folder.split(`${sep}node_modules${sep}`)
  if (inside.length === 0) return { prefix: 'methodbox', packages: fromClone(folder) }
  const prefix = inside.at(-1)?.startsWith('@methodbox') ? '@methodbox' : 'methodbox'
  const declared = declaredIn((await readManifest(join(owner, 'package.json')))?.manifest ?? {})
  const own = Object.entries(declared).filter(([name]) => name.split('/')[0] === prefix)
  // A tarball's path is relative to the project that installed it.
  const absolute = (spec: string) => spec.replace(/^file:(?!\/)(.*)/, (_, path) => `file:${resolve(owner, path)}`)
  return { prefix, packages: Object.fromEntries(own.map(([name, spec]) => [name, absolute(spec)])) }
}

function fromClone(folder: string): Entries {
  if (existsSync(join(folder, '.git'))) return { methodbox: `git+${pathToFileURL(folder)}` }
  return folder === dirname(folder) ? {} : fromClone(dirname(folder))
}
