import { rivals } from './candidates.js'
import type { Choice, Node } from './node.js'
import { Trait } from './traits.js'
import type { Tree } from './tree.js'

/**
 * Whether two branches of a union may both follow the same part of a value back into the union. Trying each in
 * turn then doubles the work at every level, so that a few hundred bytes could keep a process busy for good.
 */
export function isTangled(tree: Tree, choice: Choice): boolean {
  return rivals(choice).some((group) => {
    const routes = group.filter((branch) => branch.traits & Trait.recursion).map((branch) => routesBack(tree, branch))
    const keys = routes.flat()
    return routes.length > 1 && (keys.includes(undefined) || new Set(keys).size < keys.length)
  })
}

/** The keys through which a branch recurses, with undefined for any other way. */
function routesBack(tree: Tree, branch: Node): (string | undefined)[] {
  const shape = tree.shape([branch])
  if (shape.choices.length > 0 || shape.hasPatterns || shape.otherKeys || shape.admits('array')) return [undefined]
  return [...shape.fields.values()].filter((field) => field.shape.traits & Trait.recursion).map(({ key }) => key)
}

type Step<Result> = (value: unknown) => Result

let answers: Map<Step<unknown>, Map<object, unknown>> | undefined

/** The cure for a tangle: until the outermost remembered call returns, each object is worked on once. */
export function remembered<Result>(step: Step<Result>): Step<Result> {
  return (value) => {
    if (typeof value !== 'object' || value === null) return step(value)
    const outer = answers
    answers ??= new Map()
    try {
      const known = answers.get(step) ?? new Map<object, unknown>()
      answers.set(step, known)
      if (!known.has(value)) known.set(value, step(value))
      return known.get(value) as Result
    } finally {
      answers = outer
    }
  }
}
