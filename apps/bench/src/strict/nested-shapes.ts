import { Type } from '@sinclair/typebox'
import { type Random, times } from '../work/random.js'
import { Closed, type Shape } from './shape.js'

const Point = Closed({ x: Type.Number(), y: Type.Number(), z: Type.Number() })
const Person = Closed({ id: Type.Integer(), name: Type.String(), active: Type.Boolean() })

const makePoint = (random: Random) => ({ x: random.below(999) / 8, y: random.below(999) / 8, z: random.below(99) })
const makePerson = (random: Random) => ({ id: random.below(1e6), name: random.word(), active: random.below(2) === 0 })

export const hierarchical: Shape = {
  title: 'Hierarchical object',
  schema: Closed({
    id: Type.Integer(),
    owner: Closed({ person: Person, team: Closed({ name: Type.String(), lead: Person }) }),
    pose: Closed({ position: Point, rotation: Point, bounds: Closed({ from: Point, to: Point }) }),
  }),
  make: (random) => ({
    id: random.below(1e6),
    owner: { person: makePerson(random), team: { name: random.word(), lead: makePerson(random) } },
    pose: {
      position: makePoint(random),
      rotation: makePoint(random),
      bounds: { from: makePoint(random), to: makePoint(random) },
    },
  }),
}

function makeChain(random: Random, length: number): object {
  const link = { id: random.below(1e6), name: random.word(), author: makePerson(random) }
  return length > 1 ? { ...link, parent: makeChain(random, length - 1) } : link
}

export const recursiveObject: Shape = {
  title: 'Recursive object',
  schema: Type.Recursive((This) =>
    Closed({ id: Type.Integer(), name: Type.String(), author: Person, parent: Type.Optional(This) }),
  ),
  make: (random) => makeChain(random, 4 + random.below(8)),
}

function makeTree(random: Random, depth: number): object {
  const children = times(depth > 0 ? 1 + random.below(3) : 0, () => makeTree(random, depth - 1))
  return { id: random.below(1e6), name: random.word(), children }
}

export const recursiveArray: Shape = {
  title: 'Recursive array',
  schema: Type.Recursive((This) => Closed({ id: Type.Integer(), name: Type.String(), children: Type.Array(This) })),
  make: (random) => makeTree(random, 4),
}
