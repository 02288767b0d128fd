import { cpSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'
import { workspace } from '../command.fixture.js'

const MODEL = 'defineApi({ sub: (a, b) => a - b })'
const IMPORT = "import { defineApi } from '@methodbox/core'\n"

const LOADABLE = {
  // The outer `a` is there because some compilers would rename the parameter that shadows it.
  'shadow.ts':
    'const a: number = 0\nenum E { X }\nexport const sub = (a: number, b: number): number => a - b + E.X\nexport class No {}\nexport const n = a',
  'default-model.ts': `${IMPORT}export default await Promise.resolve(${MODEL})`,
  'named-model.mjs': `${IMPORT}export const service = ${MODEL}\nexport const other = () => 1`,
  'default-function.ts': 'export default function sub(a: number, b: number) { return a - b }',
  'sub.mts': 'export default (a: number, b: number) => a - b',
  'default-object.js': 'export default { sub: (a, b) => a - b }',
  'definition.ts':
    "import { method } from '@methodbox/core'\nexport const sub = method({ args: ['a', 'b'], handler: (x: number, y: number) => x - y })",
  'single.ts': `import { defineApi } from 'methodbox/core'\nexport const api = ${MODEL}`,
  'interop.ts': "import maths from './functions.cjs'\nexport const sub = (a, b) => maths.sub(a, b)",
  'functions.cjs': 'module.exports = { sub(a, b) { return a - b } }',
  'model.cts': `const { defineApi } = require('@methodbox/core')\nexport = ${MODEL}`,
  'commonjs/esm.js': 'export const sub = (a, b) => a - b',
  'commonjs/compiled.js':
    "Object.defineProperty(exports, '__esModule', { value: true })\nexports.default = { sub: (a, b) => a - b }",
  'module/imports.ts': "export { sub } from './inner.js'",
  'module/aliased.ts': "export { sub } from '@/inner'",
  'windows.ts': Buffer.from('\ufeffexport const sub = (a: number, b: number) => a - b\r\n', 'utf16le'),
  'windows.mjs': Buffer.from('\ufeffexport const sub = (a, b) => a - b\r\n', 'utf16le'),
}

const { run, runAlone, write, folder } = workspace({
  ...LOADABLE,
  'commonjs/package.json': '{ "type": "commonjs" }',
  'module/package.json': '{ "type": "module" }',
  'module/tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./*"] } } }',
  'module/inner.ts': 'export const sub = (a: number, b: number) => a - b',
  'two.ts': `${IMPORT}export const one = defineApi({})\nexport const two = ${MODEL}`,
  'empty.js': 'export const n = 1',
  'broken.ts': 'export const f = (a: number => a',
  'throws.ts': "export const f = () => 1\nthrow new Error('DATABASE_URL is not set')",
  'exits.js': 'process.exit(0)',
  'pair.js': 'export const sum = ([a, b], c) => a + b + c',
})

const subtract = (target) => run('call', target, 'sub', '--b', '2', '--a', '5')

test.each(Object.keys(LOADABLE))('loads %s with the names of its parameters', async (file) => {
  expect(await subtract(file)).toMatchObject({ code: 0, stdout: '3\n' })
})

test('takes a model from another installed copy of core', async () => {
  const core = fileURLToPath(new URL('../../../core', import.meta.url))
  const copy = join(folder, 'own/node_modules/@methodbox/core')
  for (const part of ['dist', 'package.json']) cpSync(join(core, part), join(copy, part), { recursive: true })
  symlinkSync(join(core, 'node_modules'), join(copy, 'node_modules'), 'junction')
  write('own/api.ts', `${IMPORT}console.log(import.meta.resolve('@methodbox/core'))\nexport const api = ${MODEL}`)
  expect(await subtract('own/api.ts')).toEqual({
    code: 0,
    stdout: '3\n',
    stderr: expect.stringContaining('own/node_modules'),
  })
})

test('#name picks one of several models', async () => {
  expect(await subtract('two.ts#two')).toMatchObject({ code: 0, stdout: '3\n' })
})

test.each([
  ['two.ts', /several models: one, two.*two\.ts#one/],
  ['two.ts#tow', /no export "tow". Did you mean "two"/],
  ['empty.js', /neither a model nor a function/],
  ['broken.ts', /Cannot load broken\.ts: .*broken\.ts:1/s],
  ['pair.js', /Method "sum": the name of parameter 1 cannot be read/],
])('says why %s cannot be used', async (target, message) => {
  expect(await subtract(target)).toEqual({ code: 2, stdout: '', stderr: expect.stringMatching(message) })
})

test.each([
  ['throws.ts', /DATABASE_URL is not set\n.*throws\.ts:2:\d+\)?\n$/],
  ['exits.js', /ended the process/],
])('says why %s has stopped, with no frame but its own', async (target, message) => {
  expect(await runAlone('call', target, '--no-types', 'sub')).toEqual({
    code: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  })
})
