// Builds the package in this folder as a few large modules, since Node spends most of its start on finding and linking
// files. The declarations stay one for each source file. A package's bundle.config.mjs may export:
//   inline   dependencies of many files, to be copied in. The others stay outside.
//   apart    chunks by name, each with a pattern for its files, so that a browser that needs only those gets only those.
//   plugins  for Rolldown.
import { spawnSync } from 'node:child_process'
import { existsSync, rmSync, writeFileSync } from 'node:fs'
import { isAbsolute, relative, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { build } from 'rolldown'
import { licencesOf } from './licences.mjs'
import { readManifest, root } from './workspace.mjs'

const config = resolve('bundle.config.mjs')
const { inline = [], apart = {}, plugins } = existsSync(config) ? await import(pathToFileURL(config)) : {}

rmSync('dist', { recursive: true, force: true })
if (spawnSync('tsc --emitDeclarationOnly', { shell: true, stdio: 'inherit' }).status !== 0) process.exit(1)

const entries = Object.values(readManifest('.').exports).map((files) => /dist\/(.*)\.js$/.exec(files.default)[1])
const input = Object.fromEntries(entries.map((name) => [name, resolve(`src/${name}.ts`)]))
// The checkout may itself lie under a node_modules, as it does in pnpm's store while it is installed from git.
const isOwn = (file = '.') => !relative(root, file).includes('node_modules')
const isInlined = (specifier) => inline.some((name) => specifier === name || specifier.startsWith(`${name}/`))

// An entry only re-exports, so that a bundler can leave out each chunk of which nothing is used.
const groups = [
  ...Object.entries(apart).map(([name, test]) => ({ name, test })),
  { name: 'main', test: (file) => !Object.values(input).includes(file), entriesAware: true },
]

// All entries in one build, so that what they share is one chunk and each class exists once.
const { output } = await build({
  input,
  external: (specifier, importer) =>
    !specifier.startsWith('.') && !isAbsolute(specifier) && isOwn(importer) && !isInlined(specifier),
  platform: 'neutral',
  resolve: { mainFields: ['module', 'main'] },
  preserveEntrySignatures: 'strict',
  plugins,
  output: {
    dir: 'dist',
    chunkFileNames: ({ name }) => `${name.replace(/\W+/g, '-')}.chunk.js`,
    codeSplitting: { groups },
    minifyInternalExports: false,
    comments: { jsdoc: false },
    sourcemap: true,
    // Not the store's paths, which mean nothing where the package is installed.
    sourcemapPathTransform: (path) => path.replace(/^.*node_modules[\\/]/, 'inlined/'),
  },
})

const copied = output.flatMap((chunk) => chunk.moduleIds ?? []).filter((file) => !isOwn(file))
if (copied.length > 0) writeFileSync('dist/THIRD-PARTY-LICENSES.txt', licencesOf(copied))
