import type { Issue } from '@methodbox/errors'
import { explained, tooDeep } from '../deep/depth.js'
import { remembering } from '../deep/memory.js'
import { Trait } from '../tree/traits.js'
import { MOST_ISSUES } from '../validation-error.js'
import type { Findings } from './misfit.js'

/** Only a value that contains itself leads further down. */
const MOST_OPEN = 20_000

/** The issues that a search finds, one at a time. In a recursive schema it remembers its verdicts between them. */
export function listed({ traits }: { traits: number }, search: () => Findings): Iterable<Issue> {
  return traits & Trait.recursion ? remembering(flattened(search)) : flattened(search)
}

/** Adds them to a list, until that has as many as an error holds. */
export function gather(found: Issue[], subject: { traits: number }, search: () => Findings): void {
  if (found.length >= MOST_ISSUES) return
  try {
    for (const issue of listed(subject, search)) if (found.push(issue) === MOST_ISSUES) return
  } catch (error) {
    throw explained(error)
  }
}

function* flattened(search: () => Findings): Generator<Issue> {
  const open = [search()[Symbol.iterator]()]
  for (let list = open[0]; list; list = open[open.length - 1]) {
    const next = list.next()
    if (next.done) open.pop()
    else if ('keyword' in next.value) yield next.value
    else if (open.push(next.value[Symbol.iterator]()) > MOST_OPEN) throw tooDeep()
  }
}
