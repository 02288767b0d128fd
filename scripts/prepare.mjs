// npm runs this when it installs the root package from git. It builds a copy of the packages and gathers them in bundle/.
// A user is waiting, so nothing is installed but what the build needs, and types are written without being checked again.
import { exec } from 'node:child_process'
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { basename, delimiter, join } from 'node:path'
import { promisify } from 'node:util'
import { assembleRoot } from './assemble-root.mjs'
import { packages, readManifest, root } from './workspace.mjs'

const SOURCES = ['packages', 'scripts', 'tsconfig.base.json']
const isSource = (path) => !/^(?:node_modules|dist|\.turbo)$/.test(basename(path))

/** Of the packages' devDependencies, those that are not for their tests. */
const isForBuilding = (name, { peerDependencies = {} }) =>
  name.startsWith('@types/') ||
  ['esbuild', 'swagger-ui-dist'].includes(name) ||
  (name in peerDependencies && !['express', 'koa', 'ws'].includes(name) && !name.startsWith('@methodbox/'))

// npm's own settings, such as --global or --omit=dev, are about the user's install and not about this one.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^npm_config_(?:global|location|prefix|local_prefix|omit|production|dry_run|package_lock_only)$/i.test(name),
  ),
)

async function run(command, cwd) {
  const PATH = [join(cwd, '../../node_modules/.bin'), join(root, 'node_modules/.bin'), process.env.PATH].join(delimiter)
  await promisify(exec)(command, { cwd, env: { ...env, PATH } }).catch(({ stdout, stderr }) => {
    throw new Error(`"${command}" failed for ${basename(cwd)}:\n${stdout}${stderr}`)
  })
}

function changedAt(path) {
  const stats = statSync(path)
  const inside = stats.isDirectory() ? readdirSync(path).filter(isSource) : []
  return Math.max(stats.mtimeMs, ...inside.map((name) => changedAt(join(path, name))))
}

/** Without install scripts, since that of swagger-ui-dist is telemetry. */
async function installTools(copy) {
  const { dependencies, devDependencies } = readManifest(root)
  // npm has installed these already, unless this is `npm pack` in a fresh clone.
  const missing = Object.entries({ ...dependencies, rolldown: devDependencies.rolldown }).filter(
    ([name]) => !existsSync(join(root, 'node_modules', name)),
  )
  const tools = packages.flatMap(({ manifest }) =>
    Object.entries(manifest.devDependencies ?? {}).filter(([name]) => isForBuilding(name, manifest)),
  )
  writeFileSync(
    join(copy, 'package.json'),
    JSON.stringify({ dependencies: Object.fromEntries([...missing, ...tools]) }),
  )
  await run('npm install --ignore-scripts --no-package-lock --no-audit --no-fund --prefer-offline', copy)
  mkdirSync(join(copy, 'node_modules/@methodbox'))
  for (const { name } of packages)
    symlinkSync(join(copy, 'packages', name), join(copy, 'node_modules/@methodbox', name), 'junction')
}

/** Each package as soon as those that it imports are built. */
async function buildAll(copy) {
  const builds = new Map()
  function built(name) {
    const { dependencies, peerDependencies, scripts } = packages.find((each) => each.name === name).manifest
    const needed = Object.keys({ ...dependencies, ...peerDependencies }).flatMap(
      (each) => each.split('@methodbox/')[1] ?? [],
    )
    if (!builds.has(name))
      builds.set(
        name,
        Promise.all(needed.map(built)).then(() => run(scripts.build, join(copy, 'packages', name))),
      )
    return builds.get(name)
  }
  const failure = (await Promise.allSettled(packages.map(({ name }) => built(name)))).find(({ reason }) => reason)
  if (failure) throw failure.reason
}

const bundle = join(root, 'bundle')
// pnpm runs this at every install in the workspace. npm runs it twice: after installing a clone's dependencies, and to pack it.
const isCurrent = existsSync(bundle) && SOURCES.every((path) => changedAt(join(root, path)) < statSync(bundle).mtimeMs)
if (!/pnpm/.test(process.env.npm_execpath ?? '') && !isCurrent) {
  // To stderr, since `npm pack --json` owns stdout.
  console.error(`Building the ${packages.length} packages of Methodbox.`)
  const copy = mkdtempSync(join(root, '.prepare-'))
  try {
    for (const path of SOURCES) cpSync(join(root, path), join(copy, path), { recursive: true, filter: isSource })
    const config = JSON.parse(readFileSync(join(root, 'tsconfig.base.json'), 'utf8'))
    config.compilerOptions.noCheck = true
    writeFileSync(join(copy, 'tsconfig.base.json'), JSON.stringify(config))
    await installTools(copy)
    await buildAll(copy)
    assembleRoot(join(copy, 'packages'), join(copy, 'bundle'))
    rmSync(bundle, { recursive: true, force: true })
    cpSync(join(copy, 'bundle'), bundle, { recursive: true })
  } finally {
    rmSync(copy, { recursive: true, force: true })
  }
}
