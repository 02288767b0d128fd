/** How a project names the packages: `methodbox/core` from the single package, or `@methodbox/core`. */
export type Prefix = 'methodbox' | '@methodbox'

/** The module whose types give the contracts. It imports nothing, so they derive before anything is installed. */
export const FUNCTIONS = 'src/greetings.ts'
export const GENERATED = 'src/greetings.gen.ts'

const generate = `methodbox generate ${FUNCTIONS}`

/** None runs another by its name, since a project may have its own of that name. */
export const SCRIPTS = {
  dev: 'methodbox serve src/api.ts --watch',
  generate,
  build: `${generate} && tsc`,
  start: 'node dist/server.js',
  test: `${generate} && tsc && cd dist && node --test`,
}

export const TOOLS = { '@types/node': '^20.19.0', typescript: '^7.0.0' }

export const GIT_IGNORE = 'node_modules\ndist\n'

/** The sources work as ES modules and as CommonJS, so that a package.json keeps its `type`. */
export const starterFiles = (prefix: Prefix): Record<string, string> => ({
  [FUNCTIONS]: `// Each exported function is a method, and its types are its contract.

export interface Greeting {
  text: string
  at: Date
}

/**
 * Greets someone by name.
 * @readonly
 */
export function greet(/** @minLength 1 */ name: string): Greeting {
  return { text: \`Hello, \${name}!\`, at: new Date() }
}
`,

  'src/api.ts': `import { defineApi } from '${prefix}/core'
import { contracts } from './greetings.gen.js'
import * as greetings from './greetings.js'

export const api = defineApi(greetings, { contracts, strict: true })
`,

  'src/api.test.ts': `import assert from 'node:assert/strict'
import { test } from 'node:test'
import { api } from './api.js'

test('greets by name', async () => {
  const { text } = await api.call('greet', { name: 'Ada' })
  assert.equal(text, 'Hello, Ada!')
})

test('refuses an empty name', async () => {
  await assert.rejects(api.call('greet', { name: '' }), { code: 'invalid_arg' })
})
`,

  'src/server.ts': `import { mount } from '${prefix}/http'
import { serve } from '${prefix}/http/node'
import { api } from './api.js'

// Only this machine can call, unless HOST says otherwise: a container needs HOST=0.0.0.0.
const options = { host: process.env.HOST || '127.0.0.1', port: Number(process.env.PORT || 3000) }

serve(mount({ '/api': api }), options).then(({ url, close }) => {
  console.log(\`Try \${url}/api/greet?name=Ada\`)
  process.once('SIGTERM', close)
})
`,

  'tsconfig.json': `{
  "compilerOptions": {
    "target": "es2023",
    "module": "nodenext",
    "types": ["node"],
    "strict": true,
    "skipLibCheck": true,
    "rootDir": "src",
    "outDir": "dist"
  },
  "include": ["src"]
}
`,
})
