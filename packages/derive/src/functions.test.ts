import { expect, test } from 'vitest'
import { project, STRICT } from './project.fixture.js'

const { serve } = project({
  ...STRICT,
  'api.ts': `import type { Context } from 'methodbox/core'
import { createHash } from 'node:crypto'
interface Session extends Context { user?: string }
interface Row { id: number }
const rows: Row[] = []

export const optional = (a: number, b?: number, c = 3, d: string | undefined = undefined) => [a, b ?? 0, c, d ?? '']
export const first = (ctx: Context, a: number) => ctx.method + a
export const middle = (a: number, { method }: Session, b: number) => method + a + b
export const extended = <C extends Context & { user: string }>(ctx?: C) => ctx?.method
export const part = (ctx: Pick<Context, 'method'>) => ctx.method
export const picked = (ctx: Pick<Context, 'address'>) => ctx.address ?? 'unknown'
export const unguarded = (_ctx: Context & { user: string; role?: string; mood: string | undefined }) => 1
export const foreign = (place: { method: string; headers: string }) => place.method
export function withThis(this: Context, a: number) { return this.method + a }
export const rest = (label: string, ...values: number[]) => label + values.length
export const pair = (...args: [a: string, b?: number]) => args[0] + (args[1] ?? '')
export const whole = ({ id, size = 2 }: Row & { size?: number }, ctx: Context) => id * size
export const wholeDefault = ({ id }: Row = { id: 7 }) => id
/** @param point where */
export const labelled = ([x, y]: [number, number], scale: number) => (x + y) * scale

const logged = <Args extends unknown[], Out>(fn: (...args: Args) => Out) => (...args: Args) => fn(...args)
/** Doubles. @param n @minimum 1 */
function double(n: number, ...more: string[]) { return n * 2 }
export const wrapped = logged(double)
/** Halves. */
export const wrappedInline = logged((/** @maximum 9 */ n: number) => n / 2)
export const bound = double.bind(null)
type Finder = (/** @minimum 1 */ key: number, ctx: Context) => Promise<Row>
export const typed: Finder = async (id) => ({ id, more: 1 })
export { double as renamed }
export * from './more.js'
export type { hidden } from './hidden.js'

export const generic = <T extends { id: number; inner?: Row }>(x: T) => x
export const merged = <T extends Row>(x: T, patch: Partial<T>): T & { ok: boolean } => ({ ...x, ...patch, ok: true })
export const omitted = <T extends Row>(x: T) => { const { id, ...others } = x; return others }
export const free = <T,>(x: T[]) => x

class Cart { items = [1, 2]; private key = 'k'; #own = 1; get total() { return 3 } clear() {} }
class Money { cents = 150; toJSON() { return { euros: this.cents / 100 } } }
export const cart = (): Cart => new Cart()
export const money = (): { price: Money } => ({ price: new Money() })
export const declared = (): Row => ({ id: 1, passwordHash: 'x' }) as Row
export const lies = (): Row => ({ id: 'x' }) as never
export const nothing = (): void => 1 as never
export const holes = (): (number | undefined)[] => [1, undefined]
export const open = (): { value: unknown } => ({ value: undefined })
export const digest = (text: string) => createHash('md5').update(text).digest()
export const counted = (): Row[] & { count: number } => Object.assign([{ id: 1 }], { count: 1 })

export const head = () => rows[0]
export const heads = () => ({ head: rows[0], all: [rows[0]] })
export const divide = (a: number, b: number) => ({ ratio: a / b })
export const cast = () => JSON.parse('{ "id": "1", "hash": "x" }') as Row
export const either = (ok: boolean) => (ok ? { at: new Date(0) } : { error: 'no' })
export const user = () => ({ name: 'Ada', passwordHash: 'x', hasPassword: true })
export const anything = (a: any, b: { c: any[] }, d: unknown): any => a

export async function* ticks(n: number) { for (let i = 0; i < n; i++) yield new Date(i); return 'done' }
export function* plain(): Iterable<bigint> { yield 1n }
export const passed = async (): Promise<AsyncIterable<Date>> => ticks(1)
`,
  'more.ts': 'export function reexported(a: string) { return a }',
  'hidden.ts': 'export function hidden() {}',
  'loose/tsconfig.json': '{ "compilerOptions": { "target": "es5", "moduleResolution": "node" } }',
  'loose/api.ts': `export const nullable = (a: string | null) => a
export function later() { const made = { user: null, items: [], n: 1 }; made.user = { id: 1 }; made.items.push(2); return made }
export function onlyNull() { return null }
export const starts = (a = null, b = []): unknown[] => [a, b]`,
})
const { call, api, contracts, problems, warningOf, unchecked, logged } = await serve('api.ts')

const AT = '1970-01-01T00:00:00.000Z'

test('every function derives', () => {
  expect(problems).toEqual([])
  expect(contracts.methods).not.toHaveProperty('hidden')
})

test.each([
  ['optional', { a: 1 }, [1, 0, 3, '']],
  ['optional', { b: 1 }, 'missing_arg'],
  ['optional', { a: 1, e: 1 }, 'invalid_arg_name'],
  ['first', [1], 'first1'],
  ['first', { ctx: {}, a: 1 }, 'invalid_arg_name'],
  ['middle', [1, 2], 'middle12'],
  ['extended', {}, 'extended'],
  ['part', {}, 'part'],
  ['picked', { ctx: { address: '192.0.2.1' } }, 'invalid_arg_name'],
  ['foreign', { place: { method: 'm', headers: '' } }, 'm'],
  ['withThis', { a: 1 }, 'withThis1'],
  ['rest', ['a', 1, 2], 'a2'],
  ['rest', { label: 'a', values: [1] }, 'a1'],
  ['rest', ['a', 'b'], 'invalid_arg'],
  ['pair', { a: 'a', b: 1 }, 'a1'],
  ['whole', { id: 2 }, 4],
  ['whole', { id: '2' }, 'invalid_arg'],
  ['whole', { id: 2, other: 1 }, 'invalid_arg_name'],
  ['wholeDefault', undefined, 7],
  ['labelled', { point: [1, 2], scale: 2 }, 6],
  ['wrapped', { n: 2, more: ['a'] }, 4],
  ['wrapped', { n: 0 }, 'invalid_arg'],
  ['wrappedInline', { n: 10 }, 'invalid_arg'],
  ['bound', { n: 2 }, 4],
  ['typed', { id: 1 }, { id: 1 }],
  ['typed', { id: 0 }, 'invalid_arg'],
  ['renamed', [1], 2],
  ['reexported', [1], 'invalid_arg'],
  ['generic', [{ id: 1, a: 2, inner: { id: 1, b: 3 } }], { id: 1, a: 2, inner: { id: 1, b: 3 } }],
  ['generic', [{ a: 2 }], 'invalid_arg'],
  ['merged', [{ id: 1, a: 1 }, { b: 2 }], { id: 1, a: 1, b: 2, ok: true }],
  ['merged', [{ id: 1 }, { id: '' }], 'invalid_arg'],
  ['omitted', [{ id: 1, a: 1 }], { a: 1 }],
  ['free', [[{ a: 1 }]], [{ a: 1 }]],
  ['cart', [], { items: [1, 2], total: 3 }],
  ['money', [], { price: { euros: 1.5 } }],
  ['declared', [], { id: 1 }],
  ['lies', [], 'internal_error'],
  ['nothing', [], undefined],
  ['holes', [], [1, null]],
  ['open', [], {}],
  ['digest', [''], '1B2M2Y8AsgTpgAmY7PhCfg=='],
  ['counted', [], [{ id: 1 }]],
  ['head', [], undefined],
  ['heads', [], { all: [null] }],
  ['either', [true], { at: AT }],
  ['either', [false], { error: 'no' }],
])('%s given %j answers %j', async (name, params, answer) => {
  expect(await call(name, params)).toEqual(answer)
  expect(logged).toEqual([])
})

test('a wrapped function keeps its comment', () => {
  expect([contracts.methods.wrapped.description, contracts.methods.wrappedInline.description]).toEqual([
    'Doubles.',
    'Halves.',
  ])
})

test('an inferred result that belies its type is sent, with one warning, and no undeclared field', async () => {
  expect([await call('divide', [1, 0]), await call('divide', [0, 0]), await call('divide', [1, 2])]).toEqual([
    { ratio: null },
    { ratio: null },
    { ratio: 0.5 },
  ])
  expect(await call('cast')).toEqual({ id: '1' })
  expect(logged).toEqual([expect.stringMatching(/"divide".*inferred type/), expect.stringMatching(/"cast"/)])
})

test('warns of a secret in an inferred result', () => {
  expect(warningOf('user')).toMatch(/^api\.ts:\d+ result\.passwordHash: this looks like a secret[^\n]*$/)
})

test('lists `any`, but not `unknown`', () => {
  expect(Object.fromEntries(unchecked)).toEqual({ anything: ['a', 'b.c[]', 'result'] })
})

test.each([
  ['ticks', [1], [AT]],
  ['plain', [], ['1']],
  ['passed', [], [AT]],
])('%s is a stream', async (name, params, expected) => {
  const items = []
  for await (const item of api.stream(name, params)) items.push(item)
  expect(items).toEqual(expected)
})

test('without strictNullChecks, null stays, and what starts as null or [] is open', async () => {
  const { call, contracts, logged } = await serve('loose/api.ts')
  expect(await call('nullable', [null])).toBe(null)
  expect(await call('later')).toEqual({ user: { id: 1 }, items: [2], n: 1 })
  expect(await call('starts', ['a', [1]])).toEqual(['a', [1]])
  expect(contracts.methods.onlyNull.result).toEqual({})
  expect(logged).toEqual([])
})

test("a context's type gives the keys that something must have added", () => {
  expect(contracts.methods.unguarded.parameters[0].needs).toEqual(['user'])
  expect(contracts.methods.middle.parameters[1].needs).toBeUndefined()
})
