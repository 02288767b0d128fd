import type { Fields } from '../fields.js'
import { pointerTo } from '../pointer.js'
import { classify } from './classify.js'
import { clone } from './clone.js'
import { descend } from './depth.js'
import { equalAt } from './equal.js'

/** One change to a value, at a JSON Pointer. In an array, `insert` and `delete` move the items that follow. */
export type Edit =
  | { type: 'insert'; path: string; value: unknown }
  | { type: 'update'; path: string; value: unknown }
  | { type: 'delete'; path: string; value?: undefined }

/** The edits that turn `a` into `b`. A Date, Map, Set or typed array that differs is replaced whole. */
export function diff(a: unknown, b: unknown): Edit[] {
  const edits: Edit[] = []
  compare(a, b, '', edits, 0)
  return edits
}

function compare(a: unknown, b: unknown, path: string, edits: Edit[], depth: number): void {
  if (Array.isArray(a) && Array.isArray(b)) compareItems(a, b, path, edits, descend(depth, a))
  else if (hasFields(a) && hasFields(b)) compareFields(a, b, path, edits, descend(depth, a))
  else if (!equalAt(a, b, depth)) edits.push({ type: 'update', path, value: clone(b) })
}

export function hasFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && classify(value) === 'fields'
}

function compareItems(a: unknown[], b: unknown[], path: string, edits: Edit[], depth: number): void {
  for (let index = 0; index < b.length; index++) {
    if (index >= a.length) edits.push({ type: 'insert', path: pointerTo(path, index), value: clone(b[index]) })
    else if (a[index] !== b[index]) compare(a[index], b[index], pointerTo(path, index), edits, depth)
  }
  for (let index = a.length - 1; index >= b.length; index--)
    edits.push({ type: 'delete', path: pointerTo(path, index) })
}

function compareFields(a: Fields, b: Fields, path: string, edits: Edit[], depth: number): void {
  for (const key of Object.keys(b)) {
    if (!Object.hasOwn(a, key)) edits.push({ type: 'insert', path: pointerTo(path, key), value: clone(b[key]) })
    else if (a[key] !== b[key]) compare(a[key], b[key], pointerTo(path, key), edits, depth)
  }
  for (const key of Object.keys(a))
    if (!Object.hasOwn(b, key)) edits.push({ type: 'delete', path: pointerTo(path, key) })
}
