import { check, compile, SchemaError } from '@methodbox/value'
import { type Case, isInteger, valuesOf, viewOf } from './cases.js'
import { breaking, type Finding, unsure } from './finding.js'
import type { Sides } from './sides.js'

/** Formats that are only a hint to a reader, and the two that limit numbers. */
const UNCHECKED = ['password', 'binary', 'float', 'double']
const OF_NUMBERS = ['int32', 'int64']

const listed = (values: unknown[]) => values.map((value) => JSON.stringify(value)).join(' and ') || 'none'

export function compareNumbers(sides: Sides, sent: Case, expected: Case): Finding[] {
  const findings: Finding[] = []
  const steps = valuesOf<number>(sent, 'multipleOf')
  const wanted = valuesOf<number>(expected, 'multipleOf')
  const divides = (multipleOf: number) =>
    [...steps, ...(isInteger(sent) ? [1] : [])].some((step) => check({ multipleOf }, step))
  if (!wanted.every(divides)) findings.push(breaking(sides.change('multipleOf', listed(steps), listed(wanted))))
  else if (isInteger(expected) && !isInteger(sent))
    findings.push(breaking(sides.change('the type', 'number', 'integer')))
  const [own = [], formats = []] = [sent, expected].map((each) =>
    valuesOf<string>(each, 'format').filter((format) => OF_NUMBERS.includes(format)),
  )
  const { low, high } = sent.branch.bounds
  const holds = (format: string) =>
    own.includes(format) ||
    own.includes('int32') ||
    (isInteger(sent) && (format === 'int64' || (low.limit >= -(2 ** 31) && high.limit < 2 ** 31)))
  if (!formats.every(holds)) findings.push(breaking(sides.change('format', listed(own), listed(formats))))
  return findings
}

/** Whether one pattern or format takes all that another does cannot be worked out, so it takes an example to be sure. */
export function compareStrings(sides: Sides, sent: Case, expected: Case): Finding[] {
  return ['pattern', 'format'].flatMap((keyword) => {
    const [own, wanted] = [rulesOf(sent, keyword), rulesOf(expected, keyword)]
    const isIdle = (rule: string) => keyword === 'format' && [...UNCHECKED, ...OF_NUMBERS].includes(rule)
    const added = wanted.filter((rule) => !own.includes(rule) && !isIdle(rule)).map((rule) => ({ [keyword]: rule }))
    if (added.length === 0) return []
    const text = sides.change(keyword, listed(own), listed(wanted))
    const example = samplesOf(sent).find((sample) => viewOf({ allOf: added }).accepts(sample) === false)
    return [example === undefined ? unsure(text) : breaking(`${text} (as for ${JSON.stringify(example)})`)]
  })
}

/** A pattern with flags is only noted in a description. Like a custom format, it is a rule that cannot be run here. */
const rulesOf = (given: Case, keyword: string) =>
  [keyword, ...(keyword === 'format' ? ['x-pattern'] : [])].flatMap((each) => valuesOf<string>(given, each))

const LONGEST_SAMPLE = 200

function samplesOf(sent: Case): unknown[] {
  const { low, high } = sent.branch.bounds
  const lengths = [Math.max(low.limit, 1), low.limit, high.limit].filter((length) => length <= LONGEST_SAMPLE)
  const samples: unknown[] = lengths.flatMap((length) => [...'aA0 -_.!é'].map((letter) => letter.repeat(length)))
  const rules = ['pattern', 'format'].flatMap((keyword) => rulesOf(sent, keyword).map((rule) => ({ [keyword]: rule })))
  const maxLength = Number.isFinite(high.limit) ? high.limit : undefined
  try {
    samples.push(compile({ type: 'string', minLength: low.limit, maxLength, allOf: [true, ...rules] }).create())
  } catch (error) {
    if (!(error instanceof SchemaError)) throw error
  }
  return samples.filter((sample) => sent.branch.accepts(sample))
}
