import type { CodeKeywordDefinition } from 'ajv'
import { _, type Code, getProperty, joined } from '../code.js'
import { memory } from '../deep/memory.js'
import type { Kind } from '../tree/kinds.js'
import type { Check } from '../tree/node.js'

/** `passes: [test, …]`: the value passes each function. This is how JavaScript types and our own rules run. */
const passes: CodeKeywordDefinition = {
  keyword: 'passes',
  // Last, so that a rule such as a refinement meets only values of the right shape.
  post: true,
  code(cxt) {
    for (const test of cxt.schema as Check[]) cxt.pass(_`${cxt.gen.scopeValue('keyword', { ref: test })}(${cxt.data})`)
  },
}

/** `fits: schema` with `recalled: [test]`, which says the same: while a memory is open, the test is asked instead. */
const fits: CodeKeywordDefinition = {
  keyword: 'fits',
  code(cxt) {
    const { gen, data } = cxt
    const valid = gen.name('valid')
    gen.if(_`${gen.scopeValue('obj', { ref: memory })}.open === undefined`)
    cxt.subschema({ keyword: 'fits' }, valid)
    gen.else()
    gen.var(valid, _`${gen.scopeValue('keyword', { ref: cxt.parentSchema.recalled[0] })}(${data})`)
    gen.if(_`!${valid}`, () => cxt.error())
    gen.endIf()
    cxt.ok(valid)
  },
}

function countCharacters(text: string): number {
  let count = 0
  for (let index = 0; index < text.length; count++) index += (text.codePointAt(index) ?? 0) > 0xffff ? 2 : 1
  return count
}

/** `minLength` and `maxLength`. Ajv's count every string's characters, though its length nearly always settles it. */
const length: CodeKeywordDefinition = {
  keyword: ['leastCharacters', 'mostCharacters'],
  type: 'string',
  before: 'pattern',
  code(cxt) {
    cxt.pass(hasLength(cxt.keyword, cxt.schema, cxt.data, (ref) => cxt.gen.scopeValue('func', { ref })))
  },
}

/** The test of `leastCharacters` or `mostCharacters`. `use` gives the name under which code can call a function. */
export function hasLength(keyword: string, limit: number, text: Code, use: (count: object) => Code): Code {
  // A character takes one UTF-16 unit or two.
  if (keyword === 'leastCharacters' && limit < 2) return _`${text}.length >= ${limit}`
  const count = _`${use(countCharacters)}(${text})`
  return keyword === 'mostCharacters'
    ? _`${text}.length <= ${limit} || ${count} <= ${limit}`
    : _`${text}.length >= ${limit * 2 - 1} || ${count} >= ${limit}`
}

/** A condition on a value: its kind, or the literal under its tag. */
export type Case = { kind: Kind } | { key: string; literals: unknown[] }

/** `cases: [schema, …]` with `when: [case, …]`: the value fits the schema of its case. No other branch is tried. */
const cases: CodeKeywordDefinition = {
  keyword: 'cases',
  code(cxt) {
    const { gen, data } = cxt
    const valid = gen.let('valid', false)
    const tags = new Map<string, Code>()
    const when: Case[] = cxt.parentSchema.when
    for (const each of when) {
      if ('kind' in each || tags.has(each.key)) continue
      tags.set(each.key, gen.const('tag', _`${isKind(data, 'object')} ? ${data}${getProperty(each.key)} : undefined`))
    }
    gen.if(false)
    when.forEach((each, index) => {
      if ('kind' in each) gen.elseIf(isKind(data, each.kind))
      else gen.elseIf(isAmong(tags.get(each.key) as Code, each.literals))
      const isOfCase = gen.name('valid')
      cxt.subschema({ keyword: 'cases', schemaProp: index }, isOfCase)
      gen.assign(valid, isOfCase)
    })
    gen.else()
    cxt.error()
    gen.endIf()
    cxt.ok(valid)
  },
}

/** For strings, numbers, booleans and null. */
export function isAmong(data: Code, literals: readonly unknown[]): Code {
  return literals.length === 0
    ? _`false`
    : joined(
        literals.map((literal) => _`${data} === ${literal as string}`),
        _` || `,
      )
}

export function isKind(data: Code, kind: Kind): Code {
  if (kind === 'null') return _`${data} === null`
  if (kind === 'array') return _`Array.isArray(${data})`
  if (kind === 'object') return _`(typeof ${data} === "object" && ${data} !== null && !Array.isArray(${data}))`
  if (kind === 'other') return _`!["object", "string", "number", "boolean"].includes(typeof ${data})`
  return _`typeof ${data} === ${kind}`
}

export const OWN_KEYWORDS = [passes, fits, length, cases]
