import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['{packages,apps}/*/src/**/*.test.ts', 'tests/**/*.test.ts'],
    // These need Chromium, PostgreSQL or the registry, and have commands of their own.
    exclude: ['**/node_modules/**', '**/*.{browser,postgres,install}.test.ts'],
    // Packages meet each other as built, the way that users get them.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
    testTimeout: 30_000,
    hookTimeout: 60_000,
  },
})
