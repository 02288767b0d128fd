import { defineConfig } from 'vitest/config'

/** Tests that start the demo or a compiler again and again, or need more than Node. Each kind runs in a mode of its own: `--mode browser`. */
const SPECIAL = ['process', 'compilers', 'browser', 'postgres', 'install', 'interop', 'runtimes']

/** These change their process for good, so each file gets its own. The others share one, and load and warm the packages once. */
const ISOLATED = ['packages/errors/src', 'packages/compat/src/swatch-koa', 'tests/otel', 'apps/demo/src/database']

/** Tests make much short-lived garbage, and run most code too briefly for optimising it to pay, PGlite's above all. */
const V8_FLAGS = [
  '--min-semi-space-size=32',
  '--single-threaded-gc',
  '--no-wasm-dynamic-tiering',
  '--no-wasm-tier-up',
  ...(process.version.startsWith('v20.') ? ['--interrupt-budget=2000000'] : []),
]

export default defineConfig(({ mode }) => {
  const isSpecial = SPECIAL.includes(mode)
  const files = (folder: string) => `${folder}/**/*.${isSpecial ? `${mode}.test.ts` : 'test.ts'}`
  const others = [
    '**/node_modules/**',
    ...SPECIAL.filter((kind) => kind !== mode).map((kind) => `**/*.${kind}.test.ts`),
  ]
  const common = {
    // Packages meet each other as built, the way that users get them.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
    execArgv: V8_FLAGS,
    // The default leaves a core idle, which on two cores is half of them. Packing rewrites a README, so installs take turns.
    maxWorkers: mode === 'install' ? 1 : '100%',
    testTimeout: 120_000,
    hookTimeout: 120_000,
  }
  const shared = {
    name: 'shared',
    include: ['{packages,apps}/*/src', 'tests', 'runtimes'].map(files),
    exclude: [...others, ...ISOLATED.map(files)],
    isolate: isSpecial,
  }
  const isolated = { name: 'isolated', include: ISOLATED.map(files), exclude: others }
  return { test: { projects: [shared, isolated].map((own) => ({ test: { ...common, ...own } })) } }
})
