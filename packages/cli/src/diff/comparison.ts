import type { SchemaView } from '@methodbox/value'
import { branchTexts, typeText, unionText } from '../describe/type-text.js'
import { ANYTHING, type Case, casesOf, isInteger, viewOf, viewsOf } from './cases.js'
import { compareCases } from './compare-cases.js'
import { areDisjoint, isVacant, rulesOut, twinOf } from './disjoint.js'
import { breaking, doubted, type Finding, isSafe, unsure } from './finding.js'
import { Inquiries, TooIntricate } from './inquiries.js'
import { type Fitter, Sides } from './sides.js'
import { spelledOut } from './spelled-out.js'

/** For one pair of places. */
const MOST_STEPS = 100_000
/** A range of integers up to this long is tried one value at a time. */
const MOST_INTEGERS = 1000

/**
 * Asks whether what is `sent` fits what is `expected`. A sender sends only the keys that its schema declares. One
 * comparison serves a whole model, so that the schemas which its methods share are compared once.
 */
export class Comparison extends Sides implements Fitter {
  private readonly inquiries = new Inquiries()
  private steps = 0

  /** Compares two versions of a schema. Nothing but notes means that every value of the sender's fits the receiver's. */
  compare(before: SchemaView, after: SchemaView): Finding[] {
    return this.conclude(() => (this.isInput ? this.fit(before, after) : this.fit(after, before)))
  }

  /** The final findings of some work that calls `fit`. */
  conclude(work: () => readonly Finding[]): Finding[] {
    return spelledOut(this.inquiries.settle(work), this.inquiries)
  }

  /** What is known so far. The work that asks is done again if there turns out to be more. */
  fit(sent: SchemaView, expected: SchemaView): Finding[] {
    if (sent.isSameAs(expected)) return []
    return this.inquiries.ask(sent, expected, () => this.fitPlaces(sent, expected), sent.recurses && expected.recurses)
  }

  private fitPlaces(sent: SchemaView, expected: SchemaView): Finding[] {
    this.steps = 0
    const findings: Finding[] = []
    const refused: Case[] = []
    const doubtful: Case[] = []
    const cases = casesOf(sent).filter((each) => !isVacant(this, each))
    for (const each of cases) {
      const isAlone = !each.literal && cases.filter(({ kind }) => kind === each.kind).length === 1
      const outcome = this.fitCase(each, expected, isAlone)
      if (outcome !== 'refused' && isSafe(outcome)) findings.push(...outcome)
      else if (outcome === 'refused') (this.isExact(sent, each) ? refused : doubtful).push(each)
      else findings.push(...(this.isExact(sent, each) ? outcome : doubted(outcome)))
    }
    const text = (lost: Case[]) => {
      if (sent.isAny) return this.change('the type', 'any', typeText(expected, 1))
      return `${this.isInput ? 'no longer accepts' : 'may now be'} ${casesText(lost)}`
    }
    if (refused.length > 0) findings.unshift(breaking(text(refused)))
    if (doubtful.length > 0) findings.push(unsure(text(doubtful)))
    if (!this.isInput && isSafe(findings) && !this.overlapsFit(cases, expected)) {
      findings.push(unsure('may now have the fields of several of its branches at once'))
    }
    return findings
  }

  /** A value that the sender's own `not` keeps out is no evidence. */
  private isExact(sent: SchemaView, given: Case): boolean {
    if (given.literal) return sent.accepts(given.literal.value) !== undefined
    return viewsOf(given, 'not').every((excluded) => rulesOut(this, given, excluded))
  }

  /** A result that fits two branches keeps the keys of both. */
  private overlapsFit(cases: readonly Case[], expected: SchemaView): boolean {
    const objects = cases.filter((each) => each.kind === 'object' && !each.literal && !viewsOf(each, 'not').length)
    const pairs = objects.flatMap((one, index) => objects.slice(index + 1).map((other) => [one, other] as const))
    return pairs
      .flatMap(([one, other]) => (areDisjoint(this, one, other, ANYTHING) ? [] : casesOf(one.branch.and(other.branch))))
      .every((both) => {
        const outcome = isVacant(this, both) ? [] : this.fitCase(both, expected)
        return outcome !== 'refused' && isSafe(outcome)
      })
  }

  private fitCase(sent: Case, expected: SchemaView, isAlone = false): readonly Finding[] | 'refused' {
    if (++this.steps > MOST_STEPS) throw new TooIntricate()
    if (sent.literal) return fitValue(sent.literal.value, expected)
    const alike = casesOf(expected).filter(({ kind }) => kind === sent.kind)
    const open = alike.filter((each) => !each.literal)
    // Where either side is a union, only the branches that overlap can be versions of each other.
    const overlapping = isAlone && open.length === 1 ? open : open.filter((each) => !areDisjoint(this, sent, each))
    const candidates = overlapping.length > 0 ? overlapping : twinOf(sent, open)
    const outcomes: Finding[][] = []
    for (const candidate of candidates) {
      const work = () => compareCases(this, sent, candidate)
      // Many places may refer to one object.
      const findings = sent.kind === 'object' ? this.inquiries.ask(sent.branch, candidate.branch, work) : work()
      if (isSafe(findings)) return findings
      outcomes.push(findings)
    }
    const pieces = alike.length > 1 || open.length === 0 ? this.split(sent) : undefined
    const pieceOutcomes = pieces?.map((piece) => this.fitCase(piece, expected))
    if (pieceOutcomes?.every((outcome) => outcome !== 'refused')) return pieceOutcomes.flat()
    const [closest] = outcomes.sort((a, b) => weightOf(a) - weightOf(b))
    if (!closest) return 'refused'
    return outcomes.length === 1 || pieces ? closest : doubted(closest)
  }

  /** A case as several, for a union whose branches each take a share of it. */
  private split(sent: Case): readonly Case[] | undefined {
    const { branch } = sent
    const [first, last] = [Math.ceil(branch.bounds.low.limit), Math.floor(branch.bounds.high.limit)]
    if (sent.kind === 'number' && isInteger(sent) && last - first < MOST_INTEGERS) {
      return Array.from({ length: last - first + 1 }, (_, index) => first + index)
        .filter((value) => branch.accepts(value) !== false)
        .map((value) => ({ ...sent, literal: { value } }))
    }
    for (const { name, view } of branch.fields) {
      const tags = this.requires(sent, name) ? casesOf(view) : []
      if (tags.length < 2 || !tags.every(({ literal, kind }) => literal && kind !== 'object' && kind !== 'array'))
        continue
      return tags.flatMap(({ literal }) =>
        casesOf(branch.and(viewOf({ properties: { [name]: { const: literal?.value } } }))),
      )
    }
    return undefined
  }
}

function fitValue(value: unknown, expected: SchemaView): Finding[] | 'refused' {
  // These are listed among the branches, which spares compiling a check.
  const isListed = value === null || typeof value === 'boolean'
  const verdict = isListed ? expected.branches.some((branch) => branch.accepts(value)) : expected.accepts(value)
  if (verdict !== undefined) return verdict ? [] : 'refused'
  const verdicts = expected.branches.map((branch) => branch.accepts(value))
  if (verdicts.every((each) => each === false)) return 'refused'
  const isTaken = expected.branches.some((branch, index) => verdicts[index] && !branch.rules.length)
  return isTaken ? [] : [unsure(`a custom format decides whether ${JSON.stringify(value)} fits`)]
}

const weightOf = (findings: readonly Finding[]) =>
  findings.reduce((sum, { below }) => sum + (below?.findings.length ?? 1), 0)

function casesText(cases: readonly Case[]): string {
  const isBoolean = cases.filter(({ kind }) => kind === 'boolean').length === 2
  const textsOf = ({ kind, literal, branch }: Case) =>
    isBoolean && kind === 'boolean' ? kind : literal ? JSON.stringify(literal.value) : branchTexts(branch, 1)
  return unionText(cases.flatMap(textsOf))
}
