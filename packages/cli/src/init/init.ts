import { existsSync, lstatSync, readdirSync, realpathSync, statSync } from 'node:fs'
import { basename, dirname, join, relative, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { derive } from '@methodbox/derive'
import { readOptions } from '../options.js'
import { columns, print, readable } from '../output.js'
import { COMMAND_USAGE } from '../usage.js'
import { UsageError } from '../usage-error.js'
import { createFile, replaceFile } from '../write-file.js'
import {
  addDependencies,
  addScripts,
  declaredIn,
  type Entries,
  type Manifest,
  manifestText,
  readManifest,
} from './manifest.js'
import { type Install, ownInstall } from './own-install.js'
import { FUNCTIONS, GENERATED, GIT_IGNORE, SCRIPTS, starterFiles, TOOLS } from './starter.js'

export async function initCommand(args: string[]): Promise<number> {
  const { values, positionals } = readOptions('init', args, {})
  if (values.help) return print(COMMAND_USAGE.init).then(() => 0)
  if (positionals.length > 1) throw new UsageError('init takes at most one folder. See methodbox init --help.')
  if (values.header) throw new UsageError('--header is not an option of init. See methodbox init --help.')
  const folder = relative('', positionals[0] ?? '') || '.'
  refuseTaken(folder)

  const manifestPath = join(folder, 'package.json')
  const existing = await readManifest(manifestPath)
  const manifest: Manifest = existing?.manifest ?? { name: packageName(folder), private: true }
  // It would change the meaning of any code that is there.
  if (!hasCode(folder)) manifest.type ??= 'module'
  const scripts = addScripts(manifest, SCRIPTS)
  const { prefix, packages } = await installFor(manifest)
  const { '@methodbox/cli': cli, ...others } = packages
  addDependencies(manifest, 'dependencies', others)
  addDependencies(manifest, 'devDependencies', { ...(cli && { '@methodbox/cli': cli }), ...TOOLS })

  const files = { ...starterFiles(prefix), ...(!isTaken(join(folder, '.gitignore')) && { '.gitignore': GIT_IGNORE }) }
  for (const [name, text] of Object.entries(files)) createFile(join(folder, name), text)
  createFile(join(folder, GENERATED), derive(join(folder, FUNCTIONS)).text('ts'))
  if (existing) replaceFile(realpathSync(manifestPath), manifestText(manifest, existing.text))
  else createFile(manifestPath, manifestText(manifest))

  const needed = prefix === 'methodbox' ? [prefix] : ['core', 'http', 'cli'].map((name) => `${prefix}/${name}`)
  const lacking = needed.filter((name) => !(name in declaredIn(manifest)))
  const wrote = [...Object.keys(files), GENERATED].sort().join(', ')
  const lines = [
    `Wrote ${wrote}, and ${existing ? 'added to ' : ''}package.json.`,
    ...(lacking.length > 0 ? [`Add ${lacking.join(', ')} to its dependencies, from where you got this command.`] : []),
    '',
    ...columns([
      ...(folder === '.' ? [] : [[`cd ${/\s/.test(folder) ? `"${folder}"` : folder}`]]),
      ...nextSteps(scripts),
    ]),
  ]
  await print(readable(lines.join('\n')))
  return 0
}

/** A link that leads nowhere is still in the way. */
const isTaken = (path: string) => lstatSync(path, { throwIfNoEntry: false }) !== undefined

/** All of the project or none, since its files make sense only together. */
function refuseTaken(folder: string): void {
  const file = [folder, join(folder, 'src')].find((path) => existsSync(path) && !statSync(path).isDirectory())
  if (file) throw new UsageError(`${file} is not a folder, so nothing was written.`)
  const paths = [...Object.keys(starterFiles('methodbox')), GENERATED].map((name) => join(folder, name))
  const taken = paths.filter(isTaken)
  if (taken.length === 0) return
  throw new UsageError(
    `${taken.join(', ')} would be overwritten, so nothing was written. Name a new folder, as in: methodbox init service`,
  )
}

const NO_CODE = /^(?:\.[^.]+|node_modules|package\.json|.*lock.*|licen[cs]e.*|.*\.(?:md|tgz))$/i

const hasCode = (folder: string) => existsSync(folder) && readdirSync(folder).some((name) => !NO_CODE.test(name))

const packageName = (folder: string) =>
  basename(resolve(folder))
    .toLowerCase()
    .match(/[a-z\d]+/g)
    ?.join('-') ?? 'service'

/** A project that has Methodbox already keeps its own. */
async function installFor(manifest: Manifest): Promise<Install> {
  const declared = declaredIn(manifest)
  if ('methodbox' in declared) return { prefix: 'methodbox', packages: {} }
  if (Object.keys(declared).some((name) => name.startsWith('@methodbox/')))
    return { prefix: '@methodbox', packages: {} }
  return ownInstall(dirname(fileURLToPath(import.meta.url)))
}

function nextSteps(names: Entries): string[][] {
  const steps = {
    dev: 'Serve src/api.ts with its explorer, and restart at each change',
    test: 'Build, and run src/api.test.ts',
    build: 'Write the contracts again, and compile to dist',
    start: 'Run what was built',
  }
  const lineOf = (step: keyof typeof steps) => (names[step] ? `npm run ${names[step]}` : SCRIPTS[step])
  return [['npm install'], ...Object.entries(steps).map(([step, does]) => [lineOf(step as keyof typeof steps), does])]
}
