import { expect, test } from 'vitest'
import { project, STRICT } from './project.fixture.js'

const DECLARATIONS = `import type { Email } from './email.js'
import type { Code, Options } from 'library'
/** @integer @minimum 0 */
type Count = number
/** @maximum 9 */
type Digit = Count
/** @minLength 1 */ type Name = string | null
/** @maxItems 2 */
type Pair<T> = T[]
/** @maxItems 1 */
type Chain = Chain[]
/** @minProperties 1 */
interface Filter { a?: string; /** @maxProperties 1 */ inner?: Filter }
/** @minProperties 1 */
type Query = { a?: string }
/** @maxLength 1 @maxItems 1 */
type Word = string | Word[] | { inner: Word }
interface Box<T> { value: T }
interface User { email: Email; /** @minimum 18 */ age: number }
/** @minProperties 1 */
type Patch = Partial<User>
interface Note { text: string; /** @default false */ archived?: boolean }
interface Trailing {
  a: number /** @minimum 1 */
  b: number, /** @maximum 1 */
  c: number
}
interface Older extends User { age: number }
interface Plain {
  // @minimum 1
  a: number
  b: number // @maximum 1
  // Not @minimum 9
  c: number
}
class Dto { /** @minimum 1 */ n = 1 }
`

const MAIL = 'a@example.com'

/** Parameters, the arguments that they admit, and those that they do not. */
const RULED = [
  ['a: Email', [MAIL], ['a']],
  ['a: Email[]', [[MAIL]], [['a']]],
  ['a: Email | null', [MAIL, null], ['a']],
  ['a?: Email', [MAIL], ['a']],
  ['a: [Email, Count]', [[MAIL, 0]], [[MAIL, -1]]],
  ['a: Box<Email>', [{ value: MAIL }], [{ value: 'a' }]],
  ['a: Record<Email, Count>', [{ [MAIL]: 1 }], [{ a: 1 }, { [MAIL]: 0.5 }]],
  ['a: Set<Email>', [[MAIL]], [['a']]],
  ["a: User['email']", [MAIL], ['a']],
  ['a: NonNullable<Name>', ['a'], ['', null]],
  ['a: Digit', [0, 9], [-1, 10, 0.5]],
  ['/** @minimum -5 @maximum 5 */ a: Digit', [0, 5], [-1, 6]],
  ['a: Name', ['a', null], ['']],
  ['a: Pair<Count>', [[1, 2]], [[1, 2, 3], [-1]]],
  ['a: Chain', [[[[]]]], [[[[], []]]]],
  ['a: Word', [['a'], { inner: 'a' }], [['ab'], { inner: ['a', 'b'] }]],
  ['a: Filter', [{ inner: { a: '' } }], [{}, { inner: {} }, { inner: { a: '', inner: { a: '' } } }]],
  ['a: Query | null', [{ a: '' }], [{}]],
  ['a: Patch', [{ age: 18 }], [{}, { age: 17 }, { email: 'a' }]],
  ['a: keyof Patch', ['age'], ['~tagged0', '~tagged5', '~tagged6']],
  ["a: Omit<User, 'email'>", [{ age: 18 }], [{ age: 17 }]],
  ['a: { [Key in keyof User]: boolean }', [{ email: true, age: true }], [{ email: true, age: 18 }]],
  [
    'a: { /** @minimum 1 */ n: number; /** @maxLength 1 */ s: string }',
    [{ n: 1, s: '' }],
    [
      { n: 0, s: '' },
      { n: 1, s: 'ab' },
    ],
  ],
  ['a: { /** @minimum 1 */ [key: string]: number }', [{ n: 1 }], [{ n: 0 }]],
  [
    'a: Trailing',
    [{ a: 1, b: 0, c: 5 }],
    [
      { a: 0, b: 0, c: 5 },
      { a: 1, b: 2, c: 0 },
    ],
  ],
  ['a: Older', [{ email: MAIL, age: 18 }], [{ email: MAIL, age: 17 }]],
  ['/* @minimum 1 */ a: number', [1], [0]],
  [
    'a: Plain',
    [{ a: 1, b: 0, c: 5 }],
    [
      { a: 0, b: 0, c: 5 },
      { a: 1, b: 2, c: 0 },
    ],
  ],
  ['a: Dto', [{ n: 1 }], [{ n: 0 }]],
  ['a: Array</** @minLength 1 */ string>', [['a']], [['']]],
  ['a: /** @minimum 1 */ number', [1], [0]],
  ['a: [/** @minimum 1 */ x: number]', [[1]], [[0]]],
  ['a: number /** @minimum 1 */', [1], [0]],
  ['/** How many. */ /** @exclusiveMinimum 0 the least */ a: number', [0.1], [0]],
  ['/** @multipleOf 0.5 */ a: number', [1.5], [1.2]],
  ['/** @pattern ^\\S+@\\w+$ */ a: string', ['a@b'], ['a b@c']],
  ['/** @pattern /^a b$/ */ a: string', ['a b'], ['ab']],
  ['/** @uniqueItems */ a: number[]', [[1, 2]], [[1, 1]]],
  ['/** @minLength 2 @minimum 2 */ a: string | number', ['ab', 2], ['a', 1]],
  ['/** Not `@minimum 5`, nor {@link x @minimum 5}, nor a@minimum.example. @see x @internal */ a: number', [1], ['1']],
  ['a: Code', ['ab'], ['abc']],
  ['a: Options', [{}, { size: 0 }], [{ size: -1 }]],
]

const { serve, read } = project({
  ...STRICT,
  'email.ts': Buffer.from('\ufeff/** Where to write. é😀 @format email */\r\nexport type Email = string', 'utf16le'),
  'node_modules/library/index.d.ts': `/** @maxLength 2 */ export type Code = string
export interface Options { /** @minimum 0 @min 3 @default 5 @format whole @pattern any text */ size?: number }`,
  'api.ts': `${DECLARATIONS}${RULED.map(([parameter], index) => `export const f${index} = (${parameter}): unknown => (a as unknown) instanceof Set ? [...(a as [])] : a\n`).join('')}
/**
 * Finds things.
 *
 * In two paragraphs.
 * @param text - what to find @minLength 2
 * @param {number} [limit] how many
 * @integer
 * @maximum 10
 * @param options.depth how deep @minimum 1
 * @returns what was found
 * @minItems 1
 * @example find('a')
 * @readonly
 * @deprecated Use search.
 */
export function find(text: string, limit = 5, options?: { depth: number }): string[] { return limit ? [text] : [] }
/** @param limit at most @maximum 10 */
export const page = ({ limit, /** @minimum 0 */ skip }: { limit: number; skip: number }) => limit + skip
export const create = (note: Note) => note
export const update = (patch: Partial<Note>) => patch
export const copy = (note: Omit<Note, 'id'>) => note
export const low = (/** @minimum 1 */ n = 0) => n
export const example = (/** @example 3 @example "no" @title N @errorMessage is bad */ n: number) => n
export const worded = (/** @errorMessage {"en":"is bad","de":"ist falsch"} */ n: number, m: import('@methodbox/core').Checked<number, { errorMessage: { fr: 'est faux' } }>) => n + m
`,
  'copied.ts': `interface Row { /** @minimum 1 @default 2 */ n?: number; /** @maxItems 1 */ all: string[]; /** @minimun 1 */ typo: number }
type Copy<Of, Keys> = { [Key in Keys & keyof Of]: Of[Key] }
export const copy = (row: Copy<Row, 'n' | 'all'>) => row
export const typo = (row: Copy<Row, 'typo'>) => row`,
  'format.ts': 'export const own = (/** @format iata */ code: string) => code',
  'api.js': `/** @typedef {string} Email @format email */
/**
 * Someone.
 * @typedef {object} User
 * @property {number} age - in years @minimum 18
 * @property {Email[]} [emails]
 */
/**
 * Saves.
 * @param {User} user who
 * @param {number} [tries] how often
 * @minimum 1
 * @param {object} [options]
 * @param {string} options.key @minLength 2
 * @returns {Promise<Date>}
 */
export async function save(user, tries, options) { return new Date(0) }
export function grow(untyped, size = 1) { const made = { size }; made.more = untyped; return made }
export function count() { return arguments.length }
/** @type {(a: number, b?: string) => number} */
export const typed = (first) => first
`,
})
const { problemOf, call, contracts } = await serve('api.ts')

test.each(RULED.map((row, index) => [...row, `f${index}`]))(
  'keeps the rules of %s',
  async (_, admitted, refused, name) => {
    expect(problemOf(name)).toBe('')
    for (const a of admitted) expect(await call(name, { a })).toEqual(a)
    for (const a of refused) expect([a, await call(name, { a })]).toEqual([a, 'invalid_arg'])
  },
)

test("a function's comment describes it, and a tag belongs to the @param or @returns before it", () => {
  const depth = { type: 'number', minimum: 1, description: 'how deep' }
  expect(contracts.methods.find).toEqual({
    description: 'Finds things.\n\nIn two paragraphs.',
    readonly: true,
    deprecated: 'Use search.',
    parameters: [
      { name: 'text', schema: { type: 'string', minLength: 2, description: 'what to find' } },
      { name: 'limit', optional: true, schema: { type: 'integer', maximum: 10, default: 5, description: 'how many' } },
      { name: 'options', optional: true, schema: { type: 'object', properties: { depth }, required: ['depth'] } },
    ],
    result: { type: 'array', items: { type: 'string' }, minItems: 1, description: 'what was found' },
  })
})

test('the keys of a destructured parameter take rules too', async () => {
  const calls = [
    { limit: 10, skip: 0 },
    { limit: 11, skip: 0 },
    { limit: 1, skip: -1 },
  ].map((params) => call('page', params))
  expect(await Promise.all(calls)).toEqual([10, 'invalid_arg', 'invalid_arg'])
})

test('a default is filled in, but not in an update', async () => {
  expect(await call('create', [{ text: '' }])).toEqual({ text: '', archived: false })
  expect(await call('copy', [{ text: '' }])).toEqual({ text: '', archived: false })
  expect(await call('update', [{ text: '' }])).toEqual({ text: '' })
})

test("a parameter's own default need not keep its rules", async () => {
  expect([await call('low'), await call('low', [0])]).toEqual([0, 'invalid_arg'])
})

test('annotations are kept, but for an example that does not fit', () => {
  const schema = { type: 'number', title: 'N', errorMessage: 'is bad', examples: [3] }
  expect(contracts.methods.example.parameters).toEqual([{ name: 'n', schema }])
})

test('an errorMessage may have a text for each language', () => {
  const messages = contracts.methods.worded.parameters.map(({ schema }) => schema.errorMessage)
  expect(messages).toEqual([{ en: 'is bad', de: 'ist falsch' }, { fr: 'est faux' }])
})

test("a mapped type that drops a field's comment keeps its rules", async () => {
  const { call, problemOf } = await serve('copied.ts')
  const answers = [{ n: 1, all: [] }, { n: 0, all: [] }, { all: ['a', 'b'] }].map((row) => call('copy', { row }))
  expect(await Promise.all(answers)).toEqual([{ n: 1, all: [] }, 'invalid_arg', 'invalid_arg'])
  expect(problemOf('typo')).toMatch(/Did you mean @minimum/)
})

test('a format that is not built in is left to the model, with a warning', () => {
  const { contracts, warningOf } = read('format.ts')
  expect(contracts.methods.own.parameters[0].schema.format).toBe('iata')
  expect(warningOf('own')).toMatch(/Define it in the `formats` option/)
})

test('JavaScript has its types and rules from JSDoc', async () => {
  const { call, contracts, unchecked, problems } = await serve('api.js')
  expect(problems).toEqual([])
  expect(contracts.schemas.User).toMatchObject({
    description: 'Someone.',
    properties: { age: { description: 'in years' } },
  })
  expect(await call('save', [{ age: 18, emails: [MAIL] }])).toBe('1970-01-01T00:00:00.000Z')
  for (const params of [
    [{ age: 17 }],
    [{ age: 18, emails: ['a'] }],
    [{ age: 18 }, 0],
    [{ age: 18 }, 1, { key: 'a' }],
  ]) {
    expect([params, await call('save', params)]).toEqual([params, 'invalid_arg'])
  }
  expect([await call('typed', { first: 1 }), await call('typed', { first: '1' })]).toEqual([1, 'invalid_arg'])
  expect(await call('grow', ['x'])).toEqual({ size: 1, more: 'x' })
  expect(await call('count')).toBe(0)
  expect(unchecked.get('grow')).toEqual(['untyped'])
})
