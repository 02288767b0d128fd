import { existsSync } from 'node:fs'
import { isRecord, parseJson, readText } from '../read-json.js'
import { UsageError } from '../usage-error.js'

export type Entries = Record<string, string>

/** A package.json. */
export interface Manifest {
  name?: string
  private?: boolean
  type?: string
  scripts?: Entries
  dependencies?: Entries
  devDependencies?: Entries
}

/** Undefined if there is no such file. */
export async function readManifest(path: string): Promise<{ manifest: Manifest; text: string } | undefined> {
  if (!existsSync(path)) return undefined
  const text = await readText(path)
  const manifest = parseJson(text, path)
  if (!isRecord(manifest)) throw new UsageError(`${path} must hold an object. Mend it, and run this again.`)
  for (const key of ['scripts', 'dependencies', 'devDependencies'] as const) {
    if (key in manifest && !isRecord(manifest[key])) {
      throw new UsageError(`"${key}" in ${path} must be an object. Mend it, and run this again.`)
    }
  }
  return { manifest, text }
}

export const declaredIn = (manifest: Manifest): Entries => ({ ...manifest.devDependencies, ...manifest.dependencies })

/** What `npm init` writes in place of a test. */
const NO_TEST = 'echo "Error: no test specified" && exit 1'

/** Adds each script, as `api:build` where `build` is taken. Gives the names that they have, without any that found none. */
export function addScripts(manifest: Manifest, scripts: Entries): Entries {
  manifest.scripts ??= {}
  const names: Entries = {}
  for (const [name, command] of Object.entries(scripts)) {
    const free = [name, `api:${name}`].find((key) => [undefined, NO_TEST, command].includes(manifest.scripts?.[key]))
    if (!free) continue
    manifest.scripts[free] = command
    names[name] = free
  }
  return names
}

/** Adds those that are not declared yet, in either list. */
export function addDependencies(manifest: Manifest, list: 'dependencies' | 'devDependencies', wanted: Entries): void {
  const added = Object.entries(wanted).filter(([name]) => !(name in declaredIn(manifest)))
  if (added.length > 0) manifest[list] = { ...manifest[list], ...Object.fromEntries(added) }
}

/** With the indentation and the line ends that the file had. */
export function manifestText(manifest: Manifest, before = ''): string {
  const text = `${JSON.stringify(manifest, undefined, /^[ \t]+(?=")/m.exec(before)?.[0] ?? 2)}\n`
  return before.includes('\r\n') ? text.replaceAll('\n', '\r\n') : text
}
