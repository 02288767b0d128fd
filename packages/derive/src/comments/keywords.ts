import { distance } from 'fastest-levenshtein'

/** What a keyword can be about. */
export type Subject = 'number' | 'string' | 'array' | 'object' | 'date' | 'boolean' | 'file'

/** The form of a keyword's value. */
export type Form = 'number' | 'positive' | 'count' | 'flag' | 'word' | 'pattern' | 'text' | 'texts' | 'json' | 'list'

interface Keyword {
  readonly form: Form
  /** Absent for an annotation, which suits any type. */
  readonly about?: readonly Subject[]
}

const group = (names: string, form: Form, ...about: Subject[]) =>
  names.split(' ').map((name): [string, Keyword] => [name, about.length > 0 ? { form, about } : { form }])

export const KEYWORDS: ReadonlyMap<string, Keyword> = new Map([
  ...group('minimum maximum exclusiveMinimum exclusiveMaximum', 'number', 'number'),
  ...group('multipleOf', 'positive', 'number'),
  ...group('integer', 'flag', 'number'),
  ...group('minLength maxLength', 'count', 'string'),
  ...group('pattern', 'pattern', 'string'),
  ...group('format', 'word', 'string', 'number', 'date'),
  ...group('contentMediaType contentEncoding', 'word', 'string'),
  ...group('minItems maxItems', 'count', 'array'),
  ...group('uniqueItems', 'flag', 'array'),
  ...group('minProperties maxProperties', 'count', 'object'),
  ...group('additionalProperties', 'flag', 'object'),
  ...group('maxBytes', 'count', 'file'),
  ...group('types', 'list', 'file'),
  ...group('const', 'json', 'string', 'number', 'boolean'),
  ...group('enum', 'list', 'string', 'number'),
  ...group('default', 'json'),
  ...group('examples', 'list'),
  ...group('title description', 'text'),
  ...group('errorMessage', 'texts'),
  ...group('deprecated readOnly writeOnly', 'flag'),
])

/** Keywords that take schemas, or speak of other fields. To pass over one would leave it unchecked. */
const UNSUPPORTED = new Set(
  `items prefixItems additionalItems contains minContains maxContains propertyNames patternProperties dependentRequired
  dependentSchemas unevaluatedProperties unevaluatedItems allOf anyOf oneOf formatMinimum formatMaximum`.split(/\s+/),
)

/** What other tools call a rule. */
const OTHER_NAMES = new Map([
  ...['min', 'gte', 'nonnegative'].map((name) => [name, 'minimum'] as const),
  ...['max', 'lte'].map((name) => [name, 'maximum'] as const),
  ...['gt', 'positive'].map((name) => [name, 'exclusiveMinimum'] as const),
  ...['lt', 'negative'].map((name) => [name, 'exclusiveMaximum'] as const),
  ...['int', 'isint'].map((name) => [name, 'integer'] as const),
  ...['length', 'minlen', 'nonempty', 'notempty'].map((name) => [name, 'minLength'] as const),
  ...['regex', 'regexp', 'matches'].map((name) => [name, 'pattern'] as const),
  ['maxlen', 'maxLength'],
  ['unique', 'uniqueItems'],
  ['email', 'format email'],
  ['uuid', 'format uuid'],
])

/** Ordinary tags that are spelt much like a keyword. */
const ORDINARY = new Set(['internal', 'inner', 'interface', 'readonly', 'example', 'defaultValue', 'formal', 'param'])

const NEAR = [...KEYWORDS].flatMap(([name, { about }]) =>
  (about && name.length > 5) || name === 'default' ? name : [],
)

export const isUnsupported = (name: string): boolean => UNSUPPORTED.has(name)

/** The keyword that an unknown name was probably meant to be. */
export function meantKeyword(name: string): string | undefined {
  if (KEYWORDS.has(name) || ORDINARY.has(name)) return undefined
  const plain = name.toLowerCase().replace(/[-_]/g, '')
  const [nearest] = NEAR.map((keyword) => ({ keyword, by: distance(plain, keyword.toLowerCase()) })).sort(
    (a, b) => a.by - b.by,
  )
  return OTHER_NAMES.get(plain) ?? (nearest && nearest.by <= 2 && plain.length > 4 ? nearest.keyword : undefined)
}

const concerns = new Map<string, boolean>()

/** Whether a tag changes what is admitted, or was meant to. Only a right spelling counts where `isExact`. */
export function concernsRules(name: string, isExact: boolean): boolean {
  // JSDoc has its own `@const` and `@enum`.
  if (name === 'const' || name === 'enum') return false
  if (KEYWORDS.get(name)?.about) return true
  if (isExact) return false
  if (!concerns.has(name)) {
    const isKept = ['default', 'errorMessage', 'writeOnly'].includes(name)
    concerns.set(name, isKept || isUnsupported(name) || meantKeyword(name) !== undefined)
  }
  return concerns.get(name) === true
}
