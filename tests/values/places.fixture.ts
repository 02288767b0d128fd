import { Type } from '@methodbox/value'

/** Where a fault may hide. Each wraps a schema and its values, and gives the path to them. */
export const places = [
  { name: 'on its own', schema: (inner) => inner, value: (inner) => inner, path: '' },
  { name: 'in an array', schema: (inner) => Type.Array(inner), value: (inner) => [inner], path: '/0' },
  {
    name: 'in a record',
    schema: (inner) => Type.Record(Type.String(), inner),
    value: (inner) => ({ 'a/key': inner }),
    path: '/a~1key',
  },
  {
    name: 'in an optional property',
    schema: (inner) => Type.Object({ maybe: Type.Optional(inner) }),
    value: (inner) => ({ maybe: inner }),
    path: '/maybe',
  },
  {
    name: 'in a recursive type',
    schema: (inner) => Type.Recursive((This) => Type.Object({ leaf: Type.Optional(inner), below: Type.Array(This) })),
    value: (inner) => ({ below: [{ leaf: inner, below: [] }] }),
    path: '/below/0/leaf',
  },
]

/** What a function throws. */
export function thrownBy(run) {
  try {
    run()
  } catch (error) {
    return error
  }
  throw new Error('Nothing was thrown.')
}
