// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these are template literal types, as text

const DECLARATIONS = `import type { Checked } from '@methodbox/core'
interface Todo { id: number; title: string; note?: string }
interface Urgent extends Todo { level: 1 | 2 }
interface Page<Item> { items: Item[]; next: string | null }
interface Tree { name: string; children: Tree[] }
interface Even { odd?: Odd }
interface Odd { even: Even }
type Json = string | number | boolean | null | Json[] | { [key: string]: Json }
type Nested = (number | Nested)[]
type Shape = { kind: 'circle'; r: number } | { kind: 'box'; w: number }
type Unwrapped<T> = T extends (infer Item)[] ? Item : T
type DeepPartial<T> = { [Key in keyof T]?: T[Key] extends object ? DeepPartial<T[Key]> : T[Key] }
type Getters<T> = { [Key in keyof T as \`get\${Capitalize<Key & string>}\`]: T[Key] }
enum Colour { Red = 'red', Green = 'green' }
enum Level { Low, Middle, High, Top }
enum Priority { Low = 1, High = 2 }
enum Single { Only = 'only' }
enum Shifted { R = 1 << 0, W = 1 << 1, X = 1 << 3 }
enum Powers { A = 1, B = 2, C = 4 }
enum Perm { R = 1, W = 2 }
enum Style { Bold = 1, Italic = 2 }
enum Wide { A = 1 << 0, B = 1 << 20 }
enum Computed { A = 'abc'.length }
export const both = Style.Bold | Style.Italic
declare const tag: unique symbol
type UserId = string & { readonly __brand: 'UserId' }
type Cents = number & { readonly [tag]: 'Cents' }
class Point { x = 0; y = 0 }
interface Tags extends Array<string> {}
const SIZES = ['s', 'm'] as const
namespace One { export interface User { id: number } }
namespace Two { export interface User { name: string } }
namespace Own { export interface File { path: string } export interface Date { day: number } }
`

const AT = '2030-01-31T09:00:00.000Z'
const todo = { id: 1, title: 'a' }

/** A type, what it admits as JSON, and what it does not. */
export const KINDS = [
  ['string', ['', 'a'], [1, null, ['a']]],
  ['number', [0, -1.5], ['1', null]],
  ['boolean', [true, false], [0, 'true']],
  ['null', [null], [0, 'null']],
  ['unknown', [1, null, { a: [1] }], []],
  ['{}', [0, '', [], { a: 1 }], [null]],
  ['object', [[], { a: 1 }], [null, 'a']],
  ["'a' | 1 | true | null", ['a', 1, true, null], ['b', 2, false]],
  ["'a' | (string & {})", ['a', 'b'], [1]],
  ['string | null', ['a', null], [1]],
  ['Todo', [todo, { ...todo, note: 'n' }], [{ id: 1 }, { ...todo, note: null }, []]],
  ['Urgent', [{ ...todo, level: 2 }], [todo, { level: 1 }]],
  ['Page<Todo>', [{ items: [todo], next: null }], [{ items: [1], next: null }, { items: [] }]],
  ['Page<string>', [{ items: ['a'], next: 'b' }], [{ items: [todo], next: null }]],
  ['Partial<Todo>', [{}, { id: 1 }], [{ id: '1' }]],
  ['Required<Todo>', [{ ...todo, note: '' }], [todo]],
  ["Pick<Todo, 'id'> & { done: boolean }", [{ id: 1, done: true }], [{ id: 1 }, { done: true }]],
  ["Readonly<Omit<Todo, 'id'>>", [{ title: 'a' }], [{}]],
  ['Unwrapped<Todo[]>', [todo], [[todo]]],
  ['DeepPartial<{ a: { b: { c: number } } }>', [{ a: { b: {} } }], [{ a: { b: { c: '' } } }]],
  ['Getters<{ id: number }>', [{ getId: 1 }], [{ id: 1 }]],
  ['keyof Todo', ['id', 'note'], ['other']],
  ["Todo['title']", ['a'], [1]],
  ['(typeof SIZES)[number]', ['s'], ['l']],
  ['Tree', [{ name: 'a', children: [{ name: 'b', children: [] }] }], [{ name: 'a', children: [{ name: 1 }] }]],
  ['Even', [{ odd: { even: {} } }], [{ odd: {} }]],
  ['DeepPartial<Even>', [{ odd: { even: {} } }], [{ odd: { even: 1 } }]],
  ['Json', [null, [{ a: [1, 'b'] }]], []],
  ['Nested', [[1, [2, [3]]]], [[1, ['2']]]],
  ['Shape', [{ kind: 'box', w: 1 }], [{ kind: 'box', r: 1 }, { kind: 'dot' }]],
  ['{ a: string; b?: never } | { a?: never; b: number }', [{ a: '' }, { b: 1 }], [{ a: '', b: 1 }, {}]],
  ['{ a: string | undefined }', [{ a: '' }, {}], [{ a: null }]],
  ['{ a: unknown }', [{ a: null }], [{}]],
  ['{ a?: string; done?: () => void }', [{ a: '' }], [{ done: 1 }]],
  ["{ 'a-b': 1; 2: 'two'; constructor: string }", [{ 'a-b': 1, 2: 'two', constructor: '' }], [{ 'a-b': 1, 2: 'two' }]],
  ['Colour', ['red'], ['Red', 0]],
  ['Colour.Red | null', ['red', null], ['green']],
  ['Level', [0, 3], [4, 'Low']],
  ['Priority', [1, 2], [0, 3]],
  ['Single', ['only'], ['other']],
  ['Shifted', [0, 3, 11], [4, 12, -1, 1.5]],
  ['Powers | null', [5, 7, null], [8]],
  ['Perm', [3], [4]],
  ['Style', [3], [4]],
  ['Wide', [2 ** 20 + 1], [2 ** 21, 0.5]],
  ['Computed', [3], ['3']],
  ['readonly string[]', [[], ['a']], [[1], 'a']],
  ['Tags', [['a']], [[1], {}]],
  ['[]', [[]], [[1]]],
  ['[string, number]', [['a', 1]], [['a'], [1, 'a'], ['a', 1, 2]]],
  ['readonly [a: string, b?: number]', [['a'], ['a', 1]], [[], ['a', 'b']]],
  ['[string, ...number[]]', [['a'], ['a', 1, 2]], [[], ['a', 'b']]],
  ['Record<string, number>', [{}, { a: 1 }], [{ a: '1' }, []]],
  ["Record<'a' | 'b', number>", [{ a: 1, b: 2 }], [{ a: 1 }]],
  ['Partial<Record<Colour, 1>>', [{}, { red: 1 }], [{ red: 2 }]],
  ['Record<number, string>', [{ 1: 'a', '-2.5': 'b' }], [{ a: 'a' }, { 1: 1 }]],
  ['Record<UserId, Date>', [{ a: AT }], [{ a: 1 }]],
  ['Record<`x-${string}`, number>', [{ 'x-a': 1 }], [{ a: 1 }, { 'x-a': '' }]],
  ['Record<string, never>', [{}], [{ a: 1 }]],
  ['{ id: number; [key: string]: string | number }', [{ id: 1, a: 'a' }], [{ a: 'a' }, { id: 1, a: null }]],
  ['{ id: string; [key: `data-${string}`]: Date }', [{ id: '', 'data-a': AT }], [{ id: '', 'data-a': 1 }]],
  ['UserId', ['a'], [1]],
  ['Cents[]', [[1]], [['1']]],
  ["('a' | 'b') & { __brand: 'x' }", ['a'], ['c']],
  ["Todo & { __brand: 'Saved' }", [todo], [{}]],
  ['Todo & { readonly [tag]: true }', [todo], [{}]],
  ['Point', [{ x: 1, y: 2 }], [{ x: 1 }]],
  ['`${number}px`', ['1px', '-1.5e3px'], ['px', '1em', '1pxx', 'a1px']],
  ['`user_${string}`', ['user_', 'user_a\nb'], ['auser_']],
  ['`${string}.${string}`', ['a.b', '..'], ['ab']],
  ['`${bigint}:${boolean}`', ['-1:true'], ['1.5:true', '1:no']],
  ['Uppercase<string>', ['É1'], ['Éa']],
  ['Capitalize<string>', ['Ab', ''], ['aB']],
  ['Date', [AT], ['2030-01-31', 0, {}]],
  ['Readonly<Date>', [AT], [{}]],
  ['Date | null', [AT, null], ['soon']],
  ["Date | 'never' | number", [AT, 'never', 1], ['soon']],
  ['bigint', ['-12345678901234567890'], [1, '1.5']],
  ['1n | 2n', ['1', '2'], ['3']],
  ['Uint8Array', ['AQI='], [[1, 2], '*']],
  ['Buffer', ['AQI='], [{}]],
  ['URL', ['https://example.com/a'], ['a']],
  ['Map<string, Date>', [[['a', AT]]], [{ a: AT }, [['a', 1]], [['a']]]],
  ['ReadonlySet<bigint>', [['1', '2']], [['1', '1'], [1]]],
  ['{ file: File }', [{ file: { name: 'a.txt', type: 'text/plain', data: 'AQI=' } }], [{ file: 'AQI=' }]],
  ['Blob[]', [[{ name: 'blob', type: '', data: '' }]], [[{}]]],
  ["{ kind: 'a'; at: Date } | { kind: 'b'; at: string }", [{ kind: 'b', at: 'x' }], [{ kind: 'a', at: 'x' }]],
  ['{ at: Date } | { at: number }', [{ at: AT }, { at: 1 }], [{ at: 'x' }]],
  ['{ id: number } | { id: number; at: Date }', [{ id: 1 }, { id: 1, at: AT }], [{}]],
  ['[One.User, Two.User]', [[{ id: 1 }, { name: 'a' }]], [[{ id: 1 }, { id: 1 }]]],
  ['[Own.File, Own.Date, Date]', [[{ path: '' }, { day: 1 }, AT]], [[{ path: '' }, AT, AT]]],
  ['Checked<string, { minLength: 2 }>', ['ab'], ['a']],
  ['Checked<string | null, { minLength: 2 }>[]', [['ab', null]], [['a']]],
  ["Checked<number, { type: 'integer'; minimum: -1 }>", [-1], [-2, 0.5]],
  ['Checked<string | number, { maxLength: 1; maximum: 5 }>', ['a', 5], ['ab', 6]],
  ['Checked<Checked<number, { minimum: 2 }>, { minimum: 1; maximum: 3 }>', [2, 3], [1, 4]],
  ["Checked<Checked<string, { pattern: '^a' }>, { pattern: 'b$' }>", ['ab'], ['a', 'b']],
  ['Checked<Todo[], { minItems: 1 }>', [[todo]], [[]]],
  ['Checked<Todo, { additionalProperties: false }>', [todo], [{ ...todo, more: 1 }]],
  ['Checked<Record<string, number>, { maxProperties: 1 }>', [{ a: 1 }], [{ a: 1, b: 2 }]],
  ['Checked<Set<string>, { maxItems: 1 }>', [['a']], [['a', 'b']]],
  ["Checked<Date, { format: 'date' }>", ['2030-01-31'], [AT]],
  ["Checked<boolean, { description: 'A flag.' }>", [true, false], [1]],
  ["Checked<UserId, { format: 'email' }>", ['a@example.com'], ['a']],
  ['{ file: Checked<File, { maxBytes: 1 }> }', [], [{ file: { name: 'a', type: '', data: 'AQI=' } }]],
]

/** A module with a function for each kind, which gives back what it is given. */
export const KINDS_MODULE =
  DECLARATIONS + KINDS.map(([type], index) => `export const f${index} = (value: ${type}): ${type} => value\n`).join('')
