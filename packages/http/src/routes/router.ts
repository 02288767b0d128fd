import type { Method } from '@methodbox/core'

/** A method that answers at a path, and how. */
export interface Match {
  readonly method: Method
  readonly verbs: readonly string[]
  /** The values of the route's variables, by name. Undefined at the path that a method has for its name. */
  readonly variables?: Readonly<Record<string, string>> | undefined
}

/** A method with a route, and the segment that each of its variables stands at. */
interface Routed extends Match {
  readonly places: readonly (readonly [name: string, at: number])[]
}

/** The routes that begin with the same segments. */
interface Fork {
  readonly literals: Map<string, Fork>
  variable?: Fork
  readonly ends: Routed[]
}

const newFork = (): Fork => ({ literals: new Map(), ends: [] })
const isVariable = (segment: string) => segment.startsWith('{')

const POST = ['POST']
const READING = ['GET', 'HEAD']
const EITHER = [...READING, ...POST]

export const byName = (method: Method): Match => ({ method, verbs: method.metadata.readonly ? EITHER : POST })

/** Finds the methods at a path: by their names, and by their routes. */
export class Router {
  private readonly named: ReadonlyMap<string, readonly Match[]>
  /** Those of them that no route could be meant by. */
  private readonly alone = new Map<string, readonly Match[]>()
  private readonly root: Fork | undefined

  constructor(methods: readonly Method[]) {
    this.named = new Map(methods.map((method) => [`/${method.name}`, [byName(method)]]))
    for (const method of methods) {
      if (!method.route) continue
      this.root ??= newFork()
      let fork = this.root
      const { verb, path } = method.route
      const segments = path.split('/')
      for (const segment of segments) fork = below(fork, segment)
      const places = segments.flatMap((part, at) => (isVariable(part) ? [[part.slice(1, -1), at] as const] : []))
      const variables = Object.fromEntries(places.map(([name]) => [name, '']))
      fork.ends.push({ method, verbs: verb === 'GET' ? READING : [verb], variables, places })
    }
    for (const [path, matches] of this.named) {
      if (!path.includes('%') && this.find(path)?.length === 1) this.alone.set(path, matches)
    }
  }

  /** The best first: from left to right, a literal segment goes before a variable. */
  find(path: string): readonly Match[] | undefined {
    const alone = this.alone.get(path)
    if (alone) return alone
    const named = this.named.get(decoded(path) ?? path)
    if (!this.root) return named
    const routed: Match[] = []
    collect(this.root, segmentsOf(path), 0, routed)
    if (!named) return routed.length > 0 ? routed : undefined
    // A route that spells its method's own name goes first, since it reads more of the request.
    const isLiteral = ({ method }: Match) => method.route?.variables.length === 0
    return [...routed.filter(isLiteral), ...named, ...routed.filter((match) => !isLiteral(match))]
  }
}

function below(fork: Fork, segment: string): Fork {
  const literal = decoded(segment) ?? segment
  const next = (isVariable(segment) ? fork.variable : fork.literals.get(literal)) ?? newFork()
  if (isVariable(segment)) fork.variable = next
  else fork.literals.set(literal, next)
  return next
}

function collect(fork: Fork, segments: readonly (string | undefined)[], at: number, found: Match[]): void {
  if (at === segments.length) {
    for (const end of fork.ends) found.push(matchOf(end, segments))
    return
  }
  const segment = segments[at]
  const literal = segment === undefined ? undefined : fork.literals.get(segment)
  if (literal) collect(literal, segments, at + 1, found)
  if (fork.variable && segment) collect(fork.variable, segments, at + 1, found)
}

function matchOf(
  { method, verbs, variables: blank, places }: Routed,
  segments: readonly (string | undefined)[],
): Match {
  const variables = { ...blank }
  for (const [name, at] of places) variables[name] = segments[at] as string
  return { method, verbs, variables }
}

/** Not by `split`, which takes longer than the rest of routing. */
function segmentsOf(path: string): (string | undefined)[] {
  const segments: (string | undefined)[] = []
  let from = 0
  for (let end = path.indexOf('/'); end >= 0; end = path.indexOf('/', from)) {
    segments.push(decoded(path.slice(from, end)))
    from = end + 1
  }
  segments.push(decoded(path.slice(from)))
  return segments
}

function decoded(text: string): string | undefined {
  try {
    return text.includes('%') ? decodeURIComponent(text) : text
  } catch {
    return undefined
  }
}
