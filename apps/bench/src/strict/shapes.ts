import { hierarchical, recursiveArray, recursiveObject } from './nested-shapes.js'
import { schemaOfSchemas } from './schema-shape.js'
import type { Shape } from './shape.js'
import { tagged, taggedArray, untagged, untaggedArray } from './union-shapes.js'

/** By their names in the ids of rows. */
export const SHAPES: Readonly<Record<string, Shape>> = {
  hierarchical,
  'recursive-object': recursiveObject,
  tagged,
  untagged,
  'recursive-array': recursiveArray,
  'tagged-array': taggedArray,
  'untagged-array': untaggedArray,
  schemas: schemaOfSchemas,
}
