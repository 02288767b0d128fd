import { defineConfig } from 'vitest/config'

/** Tests that start the demo again and again, or need more than Node. Each kind runs in a mode of its own: `--mode browser`. */
const SPECIAL = ['process', 'browser', 'postgres', 'install', 'interop']

export default defineConfig(({ mode }) => {
  const suffix = SPECIAL.includes(mode) ? `${mode}.test.ts` : 'test.ts'
  return {
    test: {
      include: [`{packages,apps}/*/src/**/*.${suffix}`, `tests/**/*.${suffix}`],
      exclude: ['**/node_modules/**', ...SPECIAL.filter((kind) => kind !== mode).map((kind) => `**/*.${kind}.test.ts`)],
      // Packages meet each other as built, the way that users get them.
      server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
      // The default leaves a core idle, which on two cores is half of them.
      maxWorkers: '100%',
      testTimeout: 30_000,
      hookTimeout: 60_000,
    },
  }
})
