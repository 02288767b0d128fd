import type { Node } from 'typescript/ast'
import { isLibraryFile, type Place, placeOf } from '../program/place.js'
import type { DocComment, Tag } from './doc-comment.js'
import { type Form, isUnsupported, KEYWORDS, meantKeyword } from './keywords.js'

/** The keywords from one comment or one `Checked`. */
export interface Rules {
  readonly keywords: Readonly<Record<string, unknown>>
  /** What is wrong with them, whatever the type. */
  readonly faults: readonly string[]
  /** They are a library's, which may mean something else by a tag. What does not fit is passed over. */
  readonly isForeign?: boolean
  readonly place?: Place | undefined
}

const isNumber = (value: unknown): value is number => Number.isFinite(value)

const FORMS: Record<Form, [needs: string, fits: (value: unknown) => boolean]> = {
  number: ['a number', isNumber],
  positive: ['a number above 0', (value) => isNumber(value) && value > 0],
  count: ['a whole number, 0 or more', (value) => Number.isInteger(value) && Number(value) >= 0],
  flag: ['true or false', (value) => typeof value === 'boolean'],
  word: ['one word', (value) => typeof value === 'string' && /^\S+$/.test(value)],
  pattern: ['a regular expression that is valid with the u flag, and has no other', isPattern],
  text: ['some text', (value) => typeof value === 'string'],
  texts: ['some text, or a text for each language', isLocalizedText],
  json: ['a JSON value', (value) => value !== undefined],
  list: ['a JSON array', Array.isArray],
}

function isLocalizedText(value: unknown): boolean {
  const texts = typeof value === 'object' && value && !Array.isArray(value) ? Object.values(value) : [value]
  return texts.length > 0 && texts.every((text) => typeof text === 'string')
}

function isPattern(value: unknown): boolean {
  try {
    return typeof value === 'string' && value !== '' && Boolean(new RegExp(value, 'u'))
  } catch {
    return false
  }
}

/** What is wrong with a keyword and its value, if anything. `prefix` is how it was written: `@` in a comment. */
export function keywordFault(name: string, value: unknown, prefix: string): string | undefined {
  const form = KEYWORDS.get(name)?.form
  if (form) return FORMS[form][1](value) ? undefined : `${prefix}${name} needs ${FORMS[form][0]}.`
  const meant = isUnsupported(name) ? undefined : meantKeyword(name)
  if (meant) return `${prefix}${name} is not a rule. Did you mean ${prefix}${meant}?`
  return `${prefix}${name} is not a rule that a type can have. Remove it, or write the schema out.`
}

/** The rules in the doc comment of a node. */
export function rulesOf({ description, tags }: DocComment, node: Node): Rules {
  const isForeign = isLibraryFile(node.getSourceFile().fileName)
  const keywords: Record<string, unknown> = {}
  const faults: string[] = []
  const prose = [description]
  for (const tag of tags) {
    const read = readTag(tag)
    if (!read || (isForeign && read.name === 'default')) continue
    const { name, value, rest } = read
    const fault = keywordFault(name, value, '@')
    if (fault) faults.push(fault)
    else if (name === 'description') prose.push(String(value))
    else if (name === 'examples') keywords.examples = [keywords.examples ?? [], value].flat()
    else if (!(name in keywords) || keywords[name] === value) keywords[name] = value
    else faults.push(`@${name} is given twice. Keep one.`)
    if (rest) prose.push(rest)
  }
  const text = prose.filter(Boolean).join('\n')
  if (text) keywords.description = text
  return { keywords, faults: isForeign ? [] : faults, isForeign, place: tags.length > 0 ? placeOf(node) : undefined }
}

/** A tag as a keyword, with any prose that follows its value. Undefined for a tag that is about something else. */
function readTag({ name, text }: Tag): { name: string; value: unknown; rest?: string } | undefined {
  if (name === 'example') {
    const value = literal(text) ?? (/^[^\n`]+$/.test(text) ? text : undefined)
    return value === undefined ? undefined : { name: 'examples', value: [value] }
  }
  if (name === 'deprecated') return { name, value: true, rest: text && `Deprecated: ${text}` }
  if (/^(?:type|asType|TJS-type)$/.test(name) && /^\{?integer\}?$/.test(text)) return { name: 'integer', value: true }
  if ((name === 'const' || name === 'enum') && literal(text) === undefined) return undefined
  const form = KEYWORDS.get(name)?.form
  if (!form) return isUnsupported(name) || meantKeyword(name) ? { name, value: text } : undefined
  if (form === 'text') return { name, value: text }
  if (form === 'texts') return { name, value: (text.startsWith('{') && literal(text)) || text }
  const [, line = '', below = ''] = /^(.*)\n?([\s\S]*)$/.exec(text) ?? []
  if (form === 'pattern') return { name, value: patternIn(line.trim()), rest: below }
  if (form === 'json' || form === 'list') {
    const whole = literal(text)
    if (whole !== undefined) return { name, value: whole }
    const first = literal(line)
    return { name, value: first === undefined && /^[\w./:-]+$/.test(line) ? line : first, rest: below }
  }
  // A second number, as in `1 000` or `1 - 10`, is not prose.
  const [, word = '', rest = ''] = /^(\S*)(?:\s+(?:- )?(?![-\d])(.*))?$/s.exec(text) ?? []
  if (form === 'word') return { name, value: literal(word) ?? word, rest }
  if (form !== 'flag') return { name, value: word ? Number(word.replace(/(?<=\d)_(?=\d)/g, '')) : undefined, rest }
  return word === 'true' || word === 'false'
    ? { name, value: word === 'true', rest }
    : { name, value: true, rest: text }
}

/** A pattern may be bare, in quotes or between slashes. A comment cannot hold a star before a slash, so that is escaped. */
function patternIn(line: string): unknown {
  const [, source, flags] = /^\/(.+)\/([dgimsuvy]*)$/.exec(line) ?? []
  if (source !== undefined) return /^[gu]*$/.test(flags ?? '') ? source : undefined
  const quoted = literal(line)
  return typeof quoted === 'string' && line.startsWith('"') ? quoted : (/^(['"`])(.*)\1$/.exec(line)?.[2] ?? line)
}

/** JSON, perhaps in backticks, or text in single quotes. */
function literal(text: string): unknown {
  const bare = /^`([^`]*)`$/.exec(text.trim())?.[1] ?? text.trim()
  try {
    return JSON.parse(bare)
  } catch {
    return /^'([^']*)'$/.exec(bare)?.[1]
  }
}

/** What rules demand of a value, to hold wherever it bears. Their annotations stay where they were written. */
export function constraintsOf(rules: Rules): Rules {
  const constraints = Object.entries(rules.keywords).filter(([keyword]) => KEYWORDS.get(keyword)?.about)
  return { ...rules, keywords: Object.fromEntries(constraints), isForeign: true }
}
