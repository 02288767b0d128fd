import { expect, test } from 'vitest'
import { KINDS_MODULE } from '../../packages/derive/src/kinds.fixture.js'
import { project } from '../../packages/derive/src/project.fixture.js'
import { MODULES, tsconfig, typeErrors, VERSIONS } from './compilers.fixture.js'

const STRICTEST = Object.fromEntries(
  `exactOptionalPropertyTypes noUncheckedIndexedAccess noPropertyAccessFromIndexSignature noUnusedLocals noUnusedParameters
  noImplicitOverride noImplicitReturns verbatimModuleSyntax isolatedModules isolatedDeclarations declaration
  erasableSyntaxOnly`
    .split(/\s+/)
    .map((option) => [option, true]),
)

const FORMS = `import { type Checked, type Context, defineError, method, Type } from '@methodbox/core'
interface Row { id: number; tags: string[] }
interface MethodTypes { 'it\\'s': 'a\\n"b"'; __proto__: 1 }
class Cart { private key = 1; items: Row[] = []; get total() { return 1 } clear() {} }
class Money { toJSON() { return '1' } }
const rows: Row[] = []
const logged = <Args extends unknown[], Out>(fn: (...args: Args) => Out) => (...args: Args) => fn(...args)
/** A star and a slash: *\\/ @deprecated Use another. */
export const odd = (a: MethodTypes) => a
export const context = (a: number, ctx: Context, b = 1, c?: Checked<string, { minLength: 1 }>) => ctx.locale
export const middle = (a = 1, b: string) => b
export const rest = (a: string, ...others: (string | number)[]) => {}
export const tuple = (...all: [string, number?]) => {}
export const whole = ({ id }: Partial<Row> = {}) => id
export const generic = <T extends Row>(row: T) => row
export const wrapped = logged(async (id: number) => new Cart())
export const typed: (id: number, more: string) => Row | null = (id) => null
export const money = () => ({ price: new Money() })
export const head = () => ({ head: rows[0], all: [rows[0]], tag: rows[0]?.tags[0] ?? 0 })
export const either = (ok: boolean) => (ok ? { at: new Date() } : { error: 'no', rest: null })
export const thrown = () => { throw new Error() }
export const loose = (a: any, b: unknown): unknown => a
export async function* ticks(n: number) { yield new Date(n) }
export function* plain() { yield 1n }
export function withThis(this: Context, a: 1) { return this.method }
export const inMethod = method({ errors: [defineError('taken', { data: Type.Object({ by: Type.String() }) })], handler: (at: Date) => at })
export const written = method({ params: Type.Object({ n: Type.Integer() }), result: Type.String(), handler: () => '' })
export const described = method({ args: ['x', { schema: Type.Integer() }], handler: (a: Date, b) => b })
export const db = { query() {} }
export default function greet(name: string) { return name }
export const plainly = (record: Record<string, number>, text: Checked<string, { maxLength: 2 }>): Checked<Record<string, number>, { maxProperties: 1 }> => {
  const other: Checked<string, { minLength: 1 }> = text
  return record
}
`

const USE = `import { createClient, overHttp } from '@methodbox/client'
import { defineApi } from '@methodbox/core'
import { contracts as ofKinds } from './kinds.gen.js'
import * as kinds from './kinds.js'
import { contracts } from './forms.gen.js'
import * as forms from './forms.js'
defineApi(kinds, { contracts: ofKinds })
const api = defineApi(forms, { contracts })
const client = createClient(overHttp(''), { contracts })
export const wire: string = await api.call('inMethod', { at: '' })
export const date: Date = await client.call('inMethod', { at: new Date() })
export const text: string = await client.call('written', { n: 1 })
for await (const item of client.stream('ticks', { n: 1 })) item.getTime()
const outcome = await client.tryCall('inMethod', { at: new Date() })
if (!outcome.ok && outcome.error.code === 'taken') outcome.error.data.by.length
await client.call('whole')
// @ts-expect-error
await client.call('inMethod', { at: '' })
// @ts-expect-error
await client.call('greet', { nmae: '' })
// @ts-expect-error
await client.call('db')
`

/** A function, and what it has become since its contract was generated. */
const CHANGES = [
  ['(a: number) => 1', '(a: string) => 1'],
  ['(a: number) => 1', '(a: number | null) => 1'],
  ['(a: number | string) => 1', '(a: number) => 1'],
  ['(a: number) => 1', '(a?: number) => 1'],
  ['(a?: number) => 1', '(a: number) => 1'],
  ['(a: number) => 1', '(a: number, b?: number) => 1'],
  ['(a: number, b: number) => 1', '(a: number) => 1'],
  ['(a: number, b: string) => 1', '(b: string, a: number) => 1'],
  ['() => 1', '(...a: number[]) => 1'],
  ['(...a: number[]) => 1', '(...a: string[]) => 1'],
  ['(a: unknown) => 1', '(a: number) => 1'],
  ['(a: string) => 1', '(a: Date) => 1'],
  ['(a: string[]) => 1', '(a: Set<string>) => 1'],
  ['(a: [1, 2]) => 1', '(a: [2, 1]) => 1'],
  ["(a: 'a' | 'b') => 1", "(a: 'a' | 'b' | 'c') => 1"],
  ['(a: Before) => 1', '(a: After) => 1'],
  ['(a: Id) => 1', '(a: number) => 1'],
  ['(a: Checked<string, { minLength: 1 }>) => 1', '(a: Checked<number, { minimum: 1 }>) => 1'],
  ['(a: { id: 1 }) => 1', '(a: { id: 1; note?: string }) => 1'],
  ['(a: { id: 1; note?: string }) => 1', '(a: { id: 1 }) => 1'],
  ['(a: Record<string, 1>) => 1', '(a: Record<string, 2>) => 1'],
  ['(a: { b: { c: { d: { e: 1 }[] } } }) => 1', '(a: { b: { c: { d: { e: 2 }[] } } }) => 1'],
  ['(a: Tree<1>) => 1', '(a: Tree<2>) => 1'],
  ['(ctx: Context, a: 1) => 1', '(ctx: Context, a: 2) => 1'],
  ['() => 1', "() => ''"],
  ['() => {}', '() => 1'],
  ['async () => ({ id: 1 })', "async () => ({ id: 1, name: '' })"],
  ['(): string => null!', '(): string | null => null'],
  ['(): Map<string, 1> => null!', '(): Map<string, 2> => null!'],
  ['() => new Account()', '() => new Renamed()'],
  ['async function* () { yield 1 }', "async function* () { yield '' }"],
  ['async function* () { yield 1 }', 'async () => 1'],
  ['method({ handler: (a: 1) => 1 })', 'method({ handler: (a: 2) => 1 })'],
  ['({ inner: (a: 1) => 1 })', '({ inner: (a: 2) => 1 })'],
  ['({ inner: () => 1 })', '({ other: () => 1 })'],
]

const modelOf = (side) => `import { type Checked, type Context, defineApi, method } from '@methodbox/core'
import { contracts } from './changed.gen.js'
enum Before { A = 'a' , B = 'b' }
enum After { A = 'a' , B = 'c' }
type Id = string & { __brand: 'Id' }
interface Tree<T> { value: T; children: Tree<T>[] }
class Account { private key = 1; id = 1 }
class Renamed { private key = 1; number = 1 }
export const api = defineApi({ same: (a: Before) => new Account(), ${CHANGES.map((change, index) => `f${index}: ${change[side]}`).join(',\n')} }, { contracts })`

const { folder, read, write } = project(
  {
    'tsconfig.json': tsconfig(['use.ts', 'before.ts']),
    'strictest.json': tsconfig(['kinds.gen.ts', 'forms.gen.ts', 'declared.gen.d.ts'], {
      ...STRICTEST,
      skipLibCheck: false,
      skipDefaultLibCheck: true,
    }),
    'exact.json': tsconfig(['use.ts'], { exactOptionalPropertyTypes: true, noUncheckedIndexedAccess: true }),
    'after.json': tsconfig(['after.ts'], { noErrorTruncation: true }),
    'lax/tsconfig.json': tsconfig(['use.ts'], { strict: false }),
    'kinds.ts': `import type { Buffer } from './buffer.js'\n${KINDS_MODULE}`,
    'buffer.ts': 'export type Buffer = Uint8Array',
    'forms.ts': FORMS,
    'lax/forms.ts': FORMS,
    'lax/use.ts':
      "import { defineApi } from '@methodbox/core'\nimport { contracts } from './forms.gen.js'\nimport * as forms from './forms.js'\ndefineApi(forms, { contracts })",
    'use.ts': USE,
    'before.ts': modelOf(0),
    'after.ts': modelOf(1),
  },
  MODULES,
)
const generated = Object.entries({ kinds: 'kinds', forms: 'forms', 'lax/forms': 'lax/forms', changed: 'before' }).map(
  ([name, source]) => {
    const derivation = read(`${source}.ts`)
    write(`${name}.gen.ts`, derivation.text('ts'))
    return derivation
  },
)
write('declared.gen.d.ts', generated[1].text('declarations'))

test('it is the same from run to run, and imports nothing', () => {
  expect(generated.flatMap(({ problems }) => problems)).toEqual([])
  expect(read('kinds.ts').text('ts')).toBe(generated[0].text('ts'))
  expect(generated[1].text('ts')).not.toMatch(/\b(?:import|require)\b|methodbox-derive-/)
})

test('its data is the contracts, whatever the names in it', async () => {
  const { contracts } = await import(`${folder}/forms.gen.ts`)
  expect(JSON.stringify(contracts)).toBe(JSON.stringify(generated[1].contracts))
  expect(Object.keys(contracts.schemas.MethodTypes.properties)).toEqual(["it's", '__proto__'])
})

test.each(VERSIONS)('it passes the strictest settings of TypeScript %s', async (version) => {
  expect(await typeErrors(version, folder, 'strictest.json')).toEqual([])
})

test.each([
  ['5.9', 'tsconfig.json'],
  ['7', 'tsconfig.json'],
  ['7', 'exact.json'],
  ['7', 'lax/tsconfig.json'],
])('TypeScript %s with %s takes nothing that derives for stale, and types the client', async (version, config) => {
  expect(await typeErrors(version, folder, config)).toEqual([])
})

test.each(VERSIONS)('TypeScript %s names each function whose signature has changed', async (version) => {
  const [error, ...others] = await typeErrors(version, folder, 'after.json')
  const named = new Set(/out of date\. Run `methodbox generate`['"]: ([^;]*);/.exec(error)[1].match(/\w+(?=[".])/g))
  expect(CHANGES.filter((_, index) => !named.has(`f${index}`))).toEqual([])
  expect([named.has('same'), others]).toEqual([false, []])
})
