import { Type } from '@sinclair/typebox'
import { type Random, times } from '../work/random.js'
import { Closed, type Shape } from './shape.js'

/** The measures of each kind of figure. Some overlap, so that no single key tells every kind from the others. */
const FIGURES = Object.entries({
  circle: ['radius'],
  ring: ['radius', 'hole'],
  arc: ['radius', 'from', 'to'],
  square: ['width'],
  rectangle: ['width', 'height'],
  trapezium: ['width', 'top', 'height'],
  polygon: ['radius', 'sides'],
  line: ['length', 'angle'],
})

const each = <Value>(keys: string[], make: () => Value) => Object.fromEntries(keys.map((key) => [key, make()]))

const Centre = Closed({ x: Type.Number(), y: Type.Number() })
const propertiesOf = (measures: string[]) => ({ label: Type.String(), centre: Centre, ...each(measures, Type.Number) })

function makeFigure(random: Random, isTagged: boolean): object {
  const [kind, measures] = random.pick(FIGURES)
  const measure = () => random.below(999) / 8
  return {
    ...(isTagged && { kind }),
    label: random.word(),
    centre: each(['x', 'y'], measure),
    ...each(measures, measure),
  }
}

const taggedSides = FIGURES.map(([kind, measures]) => Closed({ kind: Type.Literal(kind), ...propertiesOf(measures) }))

export const tagged: Shape = {
  title: 'Tagged union',
  schema: Type.Union(taggedSides),
  discriminated: { type: 'object', discriminator: { propertyName: 'kind' }, required: ['kind'], oneOf: taggedSides },
  make: (random) => makeFigure(random, true),
}

export const untagged: Shape = {
  title: 'Untagged union',
  schema: Type.Union(FIGURES.map(([, measures]) => Closed(propertiesOf(measures)))),
  make: (random) => makeFigure(random, false),
}

function arrayOf(title: string, { schema, discriminated, make }: Shape): Shape {
  return {
    title,
    schema: Type.Array(schema),
    ...(discriminated && { discriminated: { type: 'array', items: discriminated } }),
    make: (random) => times(10 + random.below(20), () => make(random)),
  }
}

export const taggedArray = arrayOf('Array of tagged unions', tagged)
export const untaggedArray = arrayOf('Array of untagged unions', untagged)
