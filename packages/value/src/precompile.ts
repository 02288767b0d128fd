import { parseMode } from './check/input-check.js'
import { checkFor } from './check/judge.js'
import { quickCheck } from './check/quick-check.js'
import { isWorkerd, unlessBarred } from './generation.js'
import { type Mode, PARSE, STRIP } from './reshape/mode.js'
import { reshaper } from './reshape/reshaper.js'
import type { Node } from './tree/node.js'
import type { CompileOptions } from './tree/options.js'
import type { Shape } from './tree/shape.js'
import { Trait } from './tree/traits.js'
import type { Tree } from './tree/tree.js'

// Code is otherwise generated when a value first needs it. This finds all that any value could need.

export const isEager = (options: CompileOptions | undefined): boolean => options?.precompile ?? isWorkerd()

/** Schemas share their parts, so each is done once. */
const checked = new WeakSet<Node>()
const reshaped = new Map<Mode, WeakSet<Shape>>()

/** Generates a schema's checks, those that find its issues, and the steps of these modes. False if that is not allowed. */
export function precompile(tree: Tree, modes: readonly Mode[]): boolean {
  const done = unlessBarred(() => {
    const unions = generateChecks([tree.root]).map((node) => tree.shape([node]))
    if (modes.length > 0) quickCheck(tree.root)
    for (const mode of modes) generateSteps([tree.shape()], mode === PARSE ? parseMode(tree) : mode, unions)
    // Branches are weighed by what each would keep of a value.
    generateSteps(tree.root.traits & Trait.fragile ? [tree.shape(), ...unions] : unions, STRIP)
    return true
  })
  return done === true
}

/** Gives those of the nodes below that the search for issues has to pick a branch at. */
function generateChecks(roots: readonly Node[]): Node[] {
  const unions: Node[] = []
  const reached = new Set(roots)
  for (const node of reached) {
    if (checked.has(node)) continue
    for (const subject of [node, ...node.constraints]) checkFor(subject)
    // A codec with a schema of its own, as `JsonString` has.
    Object(node.codec?.decode).precompile?.()
    checked.add(node)
    if (node.choices.length > 0 || node.unevaluated) unions.push(node)
    for (const next of [...node.children(), ...node.choices.flatMap(({ condition }) => condition ?? [])]) {
      reached.add(next)
    }
  }
  return unions
}

/** Adds the unions that it comes to, to `unions`. */
function generateSteps(roots: readonly Shape[], mode: Mode, unions?: Shape[]): void {
  const done = reshaped.get(mode) ?? new WeakSet()
  reshaped.set(mode, done)
  const reached = new Set(roots)
  for (const shape of reached) {
    if (done.has(shape)) continue
    generateChecks(shape.nodes)
    reshaper(shape, mode)
    done.add(shape)
    if (shape.choices.length > 0) unions?.push(shape)
    for (const next of shapesBelow(shape)) if (next) reached.add(next)
  }
}

function* shapesBelow(shape: Shape): Generator<Shape | undefined> {
  const [choice] = shape.choices
  if (choice) return yield* choice.branches.map((branch) => shape.branch(branch))
  for (const field of shape.fields.values()) yield field.shape
  for (let index = 0; index <= shape.prefixLength; index++) yield shape.item(index)
  yield shape.otherKeys
  for (const nodes of patternMatches(shape.parts)) if (nodes.length > 0) yield shape.tree.shape(nodes)
}

/** Past this many ways for a key to match several patterns at once, it is taken to match one of each part's. */
const MOST_OVERLAPS = 64

/** Each list of nodes that a key might have to fit, by the patterns that it matches. */
function patternMatches(parts: readonly Node[]): Node[][] {
  let lists: Node[][] = [[]]
  for (const { patterns, additional } of parts) {
    let matches: Node[][] = [[]]
    for (const { node } of patterns) {
      matches = [...matches, ...(matches.length < MOST_OVERLAPS ? matches : [[]]).map((some) => [...some, node])]
    }
    if (additional) matches[0] = [additional]
    lists = lists.flatMap((list) => matches.map((match) => [...list, ...match]))
  }
  return lists
}
