// Holds the packages to the import table in docs/architecture.md, and all sources to importing in one direction.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join, relative, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { circlesIn } from './import-circles.mjs'

/** What each package may import, besides what those may. */
const MAY_IMPORT = {
  errors: ['ajv-i18n'],
  value: ['errors', '@sinclair/typebox', 'ajv', 'ajv-formats'],
  codec: ['value'],
  core: ['codec', 'acorn'],
  http: ['core', '@remix-run/multipart-parser'],
  jsonrpc: ['http'],
  mcp: ['jsonrpc'],
  protobuf: ['http', '@bufbuild/protobuf', '@connectrpc/connect'],
  soap: ['http', 'saxes'],
  express: ['http'],
  koa: ['http'],
  client: ['errors'],
  query: ['client'],
  otel: ['core', '@opentelemetry/api'],
  explorer: ['http'],
  derive: ['core', 'codec', 'typescript', 'fastest-levenshtein'],
  cli: [
    'derive',
    'codec',
    'jsonrpc',
    'mcp',
    'protobuf',
    'soap',
    'client',
    'explorer',
    'fastest-levenshtein',
    'jiti',
    'mime',
    'ws',
  ],
  testkit: ['jsonrpc'],
  compat: ['jsonrpc'],
}

/** What only one entry may import, or a package only for its types. */
const ENTRY_MAY_IMPORT = { 'client/contract': ['value'] }
const TYPES_ONLY = { value: ['typebox'], jsonrpc: ['ws'], client: ['core', 'value'], query: ['@tanstack/query-core'] }

/** Packages whose entries, apart from `/node`, load without `node:` modules. */
const PORTABLE = [
  'errors',
  'value',
  'codec',
  'core',
  'client',
  'query',
  'http',
  'jsonrpc',
  'mcp',
  'protobuf',
  'soap',
  'otel',
]

/** Each is the head of a true recursion, since schemas hold schemas. Every circle of imports must pass through one. */
const RECURSIONS = ['tree/tree.ts', 'reshape/reshaper.ts', 'issues/find-issues.ts'].map(
  (file) => `packages/value/src/${file}`,
)

/** A name with `$` in it is in a template of a user's file. */
const IMPORT = /^(?:import|export)\s+(type\s+)?(?:[^'"()=]*?\sfrom\s+)?'([^'$]+)'|(typeof )?\bimport\('([^']+)'\)/gm

const root = resolve(process.argv[2] ?? join(dirname(fileURLToPath(import.meta.url)), '..'))
const manifestOf = (name) => JSON.parse(readFileSync(join(root, 'packages', name, 'package.json'), 'utf8'))
const closure = (names) => names.flatMap((name) => [name, ...closure(MAY_IMPORT[name] ?? [])])

/** Each import that an entry leads to. An import of types is listed, but what it leads to counts as types too. */
function* importsFrom(file, isForTypes = false, seen = new Set()) {
  if (seen.has(`${file} ${isForTypes}`)) return
  seen.add(`${file} ${isForTypes}`)
  for (const [, typeOnly, named, typeOf, dynamic] of readFileSync(file, 'utf8').matchAll(IMPORT)) {
    const found = { file, specifier: named ?? dynamic, isForTypes: isForTypes || Boolean(typeOnly ?? typeOf) }
    yield found
    const local = found.specifier.startsWith('.') && resolve(dirname(file), found.specifier.replace(/\.js$/, '.ts'))
    if (local && existsSync(local)) yield* importsFrom(local, found.isForTypes, seen)
  }
}

function faultOf(name, entry, { file, specifier, isForTypes }) {
  if (specifier.startsWith('.')) {
    const isInside = resolve(dirname(file), specifier).startsWith(join(root, 'packages', name, 'src'))
    return isInside ? undefined : 'is outside the package'
  }
  if (specifier.startsWith('node:')) {
    return PORTABLE.includes(name) && entry !== `${name}/node` && !isForTypes
      ? `is not for the entry ${entry}`
      : undefined
  }
  const [, dependency, subpath] = /^((?:@[^/]+\/)?[^/]+)(.*)$/.exec(specifier)
  const target = dependency.replace('@methodbox/', '')
  const allowed = closure([...MAY_IMPORT[name], ...(ENTRY_MAY_IMPORT[entry] ?? [])])
  if (!allowed.includes(target) && !(isForTypes && TYPES_ONLY[name]?.includes(target)))
    return 'is not in the import table'
  const { dependencies, peerDependencies } = manifestOf(name)
  if (!(dependency in { ...dependencies, ...peerDependencies })) return 'is not a dependency in package.json'
  if (target === dependency) return undefined
  if (!(`.${subpath}` in manifestOf(target).exports)) return 'is not a public entry'
  return subpath === '/node' ? faultOf(name, entry, { file, specifier: 'node:', isForTypes }) : undefined
}

const faults = new Set()
let count = 0
for (const name of readdirSync(join(root, 'packages'))) {
  if (!MAY_IMPORT[name]) throw new Error(`The package "${name}" has no row in the import table.`)
  const { exports = {}, bin = {} } = manifestOf(name)
  for (const [subpath, target] of [...Object.entries(exports), ...Object.entries(bin)]) {
    const source = join(root, 'packages', name, (target.default ?? target).replace(/dist\/(.*)\.js$/, 'src/$1.ts'))
    for (const found of importsFrom(source)) {
      const fault = faultOf(name, subpath.replace(/^\./, name), found)
      if (fault) faults.add(`${relative(root, found.file)}: '${found.specifier}' ${fault}`)
      count++
    }
  }
}

const sources = ['packages', 'apps']
  .filter((folder) => existsSync(join(root, folder)))
  .flatMap((folder) => readdirSync(join(root, folder)).map((name) => join(root, folder, name, 'src')))
  .filter((folder) => existsSync(folder))
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => join(folder, file)))
  .filter((file) => /\.tsx?$/.test(file) && !RECURSIONS.some((head) => file === join(root, head)))

/** The sources that a file imports itself, for their types too. */
function sourcesFrom(file) {
  const stems = [...readFileSync(file, 'utf8').matchAll(IMPORT)]
    .map(([, , named, , dynamic]) => named ?? dynamic)
    .filter((specifier) => specifier.startsWith('.'))
    .map((specifier) => resolve(dirname(file), specifier.replace(/\.[jt]sx?$/, '')))
  return stems.flatMap((stem) => [`${stem}.ts`, `${stem}.tsx`]).filter((source) => sources.includes(source))
}

for (const circle of circlesIn(sources, sourcesFrom)) {
  const path = circle.map((file) => relative(root, file)).join(' → ')
  faults.add(`A circle of imports: ${path}. Move what they share to a file of its own.`)
}

console.log(
  faults.size > 0 ? [...faults].join('\n') : `All ${count} imports keep to the table, and no files import in a circle.`,
)
process.exitCode = faults.size > 0 ? 1 : 0
