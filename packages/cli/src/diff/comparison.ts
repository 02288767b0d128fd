import { isInteger, rangeOf } from '../schema/bounds.js'
import { type Case, isAnything, TooIntricate } from '../schema/cases.js'
import { listsAsRequired, namedKeys, nodesAt, placeAt } from '../schema/members.js'
import type { Place, SchemaSet } from '../schema/schema-set.js'
import { casesText, typeText } from '../schema/type-text.js'
import { compareCases } from './compare-cases.js'
import { areDisjoint, isVacant, rulesOut } from './disjoint.js'
import { breaking, doubted, type Finding, isSafe, unsure } from './finding.js'
import { isSameSchema } from './same-schema.js'

/** For input, old callers send and the new server must accept. For output, it is the other way round. */
export type Direction = 'input' | 'output'

const MOST_STEPS = 100_000
const MOST_FINDINGS = 100
/** A range of integers up to this long is tried one value at a time. */
const MOST_INTEGERS = 1000

/** Compares two versions of a schema. Nothing but notes means that every value of the sender's fits the receiver's. */
export function compareSchemas(set: SchemaSet, direction: Direction, before: Place, after: Place): readonly Finding[] {
  const comparison = new Comparison(set, direction === 'input')
  try {
    return comparison.isInput ? comparison.fit(before, after) : comparison.fit(after, before)
  } catch (error) {
    if (error instanceof TooIntricate) return [unsure('changed, and has too many combinations to compare')]
    throw error
  }
}

/** Asks whether what is `sent` fits what is `expected`. A sender sends only the keys that its schema declares. */
export class Comparison {
  private readonly known = new Map<string, readonly Finding[]>()
  /** The pairs that recursion has come back to while they were open, and has taken to fit. */
  private readonly assumed = new Set<string>()
  private steps = 0

  constructor(
    readonly set: SchemaSet,
    readonly isInput: boolean,
  ) {}

  fit(sent: Place, expected: Place): readonly Finding[] {
    const pair = `${this.set.keyOf(sent)} ${this.set.keyOf(expected)}`
    const known = this.known.get(pair)
    if (known) {
      this.assumed.add(pair)
      return known
    }
    if (isSameSchema(this.set, { allOf: [...sent] }, { allOf: [...expected] })) return []
    const earlier = this.known.size
    this.known.set(pair, [])
    this.assumed.delete(pair)
    const all = this.fitPlaces(sent, expected)
    const findings = all.length > MOST_FINDINGS ? weightiest(all) : all
    // What has passed since may have done so only because this pair was taken to fit.
    if (!isSafe(findings) && this.assumed.has(pair)) {
      for (const [later, found] of [...this.known].slice(earlier)) if (isSafe(found)) this.known.delete(later)
    }
    this.known.set(pair, findings)
    return findings
  }

  /** Whether a sender must give the key, which a default excuses a caller from. */
  requires(given: Case, key: string): boolean {
    if (!listsAsRequired(given, key)) return false
    return !this.isInput || this.set.annotation(nodesAt(given.parts, key), 'default') === undefined
  }

  /** Such as `maxLength was 10, is now 5`. */
  change(what: string, sent: string, expected: string): string {
    return this.isInput ? `${what} was ${sent}, is now ${expected}` : `${what} was ${expected}, is now ${sent}`
  }

  private fitPlaces(sent: Place, expected: Place): Finding[] {
    const { set } = this
    const findings: Finding[] = []
    const refused: Case[] = []
    const doubtful: Case[] = []
    const cases = set.cases(sent).filter((each) => !isVacant(this, each))
    for (const each of cases) {
      const isAlone = cases.filter(({ kind }) => kind === each.kind).length === 1
      const outcome = this.fitCase(each, expected, isAlone)
      // A value that the sender's own `not` keeps out is no evidence.
      const isExact = each.literal ? set.compiled(sent) : each.excluded.every((node) => rulesOut(this, each, node))
      if (outcome === 'refused') (isExact ? refused : doubtful).push(each)
      else findings.push(...(isExact ? outcome : doubted(outcome)))
    }
    const text = (lost: Case[]) => {
      if (!isAnything(set.cases(sent))) {
        const values = casesText(set, lost, 1)
        return this.isInput ? `no longer accepts ${values}` : `may now be ${values}`
      }
      return this.change('the type', 'any', typeText(set, expected, 1))
    }
    if (refused.length > 0) findings.unshift(breaking(text(refused)))
    if (doubtful.length > 0) findings.push(unsure(text(doubtful)))
    return [...new Map(findings.map((finding) => [JSON.stringify(finding), finding])).values()]
  }

  private fitCase(sent: Case, expected: Place, isAlone = false): readonly Finding[] | 'refused' {
    const { set } = this
    if (++this.steps > MOST_STEPS) throw new TooIntricate()
    if (sent.literal) {
      const isAccepted = set.accepts(expected, sent.literal.value)
      if (isAccepted !== undefined) return isAccepted ? [] : 'refused'
      if (set.cases(expected).every((each) => areDisjoint(this, sent, each))) return 'refused'
      const { value } = sent.literal
      const isListed = (each: Case) => each.excluded.length === 0 && set.accepts(each.parts.map(withoutBranches), value)
      if (set.cases(expected).some(isListed)) return []
      return [unsure(`a custom format decides whether ${JSON.stringify(value)} fits`)]
    }
    const alike = set.cases(expected).filter(({ kind }) => kind === sent.kind)
    const open = alike.filter((each) => !each.literal)
    // Where either side is a union, only the branches that overlap can be versions of each other.
    const candidates = isAlone && open.length === 1 ? open : open.filter((each) => !areDisjoint(this, sent, each))
    const outcomes: Finding[][] = []
    for (const candidate of candidates) {
      const findings = compareCases(this, sent, candidate)
      if (isSafe(findings)) return findings
      outcomes.push(findings)
    }
    const pieces = alike.length > 1 || open.length === 0 ? this.split(sent) : undefined
    const pieceOutcomes = pieces?.map((piece) => this.fitCase(piece, expected))
    if (pieceOutcomes?.every((outcome) => outcome !== 'refused')) return pieceOutcomes.flat()
    const [closest] = outcomes.sort((a, b) => a.length - b.length)
    if (!closest) return 'refused'
    return outcomes.length === 1 || pieces ? closest : doubted(closest)
  }

  /** A case as several, for a union whose branches each take a share of it. */
  private split(sent: Case): Case[] | undefined {
    const { low, high } = rangeOf(sent)
    if (sent.kind === 'number' && isInteger(sent) && high.limit - low.limit < MOST_INTEGERS) {
      return Array.from({ length: high.limit - low.limit + 1 }, (_, index) => low.limit + index)
        .filter((value) => this.set.accepts(sent.parts, value) !== false)
        .map((value) => ({ ...sent, literal: { value } }))
    }
    for (const key of sent.kind === 'object' ? namedKeys(sent) : []) {
      const tags = this.requires(sent, key) ? this.set.cases(placeAt(sent, key) ?? [false]) : []
      if (tags.length < 2 || !tags.every((tag) => tag.literal && tag.kind !== 'object' && tag.kind !== 'array'))
        continue
      return tags.map((tag) => ({
        ...sent,
        parts: [...sent.parts, { properties: { [key]: { const: tag.literal?.value } } }],
      }))
    }
    return undefined
  }
}

const withoutBranches = ({ anyOf: _anyOf, allOf: _allOf, ...own }: Case['parts'][number]) => own

const RANKS = { breaking: 0, unsure: 1, note: 2 }

function weightiest(findings: Finding[]): Finding[] {
  return findings.toSorted((a, b) => RANKS[a.level] - RANKS[b.level]).slice(0, MOST_FINDINGS)
}
