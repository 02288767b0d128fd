import { createIssue, type Issue } from '@methodbox/errors'
import { getField, isObject } from '../fields.js'
import { pointerTo } from '../pointer.js'
import type { Mode } from '../reshape/mode.js'
import { settle } from '../reshape/pick-branch.js'
import { Refusal } from '../reshape/refusal.js'
import { reshape } from '../reshape/reshaper.js'
import { needsShowing, shown } from '../reshape/shown.js'
import type { Shape } from '../tree/shape.js'
import { Trait } from '../tree/traits.js'
import { cut } from './bounded.js'
import { explain } from './find-issues.js'
import { type Findings, NOTHING } from './misfit.js'
import { Place } from './place.js'

interface Search {
  readonly mode: Mode
  /** Only parts with one of these traits are looked into, if any are given. */
  readonly traits: number | undefined
  found: number
}

/** What a mode's work refuses in a value, such as a codec's text or a rounded integer. Parts that fail their check are passed over. */
export function refusalsOf(shape: Shape, mode: Mode, value: unknown, traits?: number): Findings {
  return refusals({ mode, traits, found: 0 }, [shape], value, '')
}

/** Several shapes apply to a key that several fitting branches declare. The first is the one that reshapes it. */
function refusals(search: Search, shapes: readonly Shape[], given: unknown, path: string): Findings {
  const { mode, traits } = search
  const shape = shapes[0] as Shape
  if (traits !== undefined && (shape.traits & mode.traits & traits) === 0) return NOTHING
  const isEncoding = mode.codec === 'encode'
  // No schema bounds the depth of such a value, so it is not tried as a whole at each level.
  const isFreeData = isEncoding && shape.isFree && !(shape.traits & Trait.codec) && !needsShowing(given)
  if (isFreeData || !(isEncoding || shape.fits(given))) return refusalsWithin(search, shapes, given, path)
  const refusal = refusalOf(() => shapes.map((each) => reshape(each, mode, given)))
  return refusal ? refusalsWithin(search, shapes, given, path, refusal) : NOTHING
}

/** Those of the value's parts. If they have none, the refusal of the whole is its own. */
function* refusalsWithin(
  search: Search,
  shapes: readonly Shape[],
  given: unknown,
  path: string,
  refusal?: Refusal,
): Findings {
  const { mode, found } = search
  const shape = shapes[0] as Shape
  const value = mode.codec === 'encode' ? encodedFrom(shape, given) : given
  const settled =
    typeof value !== 'object'
      ? []
      : shapes.length > 1
        ? shapes.flatMap((each) => settle(each, value))
        : settle(shape, value)
  for (const [key, inner, part] of partsOf(settled, value)) {
    const findings = refusals(search, inner, part, pointerTo(path, key))
    if (findings !== NOTHING) yield findings
  }
  if (!refusal || search.found > found) return
  search.found++
  yield issuesOfRefusal(refusal, shape, path)
}

/** The data whose parts are encoded in turn. What an encoder is given has no schema, so there is no looking inside it. */
function encodedFrom(shape: Shape, value: unknown): unknown {
  if (shape.codecs.length > 0) return undefined
  if (!needsShowing(value)) return value
  return refusalOf(() => shown(shape, value)) ? undefined : shown(shape, value)
}

function issuesOfRefusal(refusal: Refusal, shape: Shape, path: string): Findings {
  const { keyword, node, value } = refusal
  if (keyword !== 'anyOf' || !node || shape.tree.check(node)(value)) return [refusalIssue(refusal, shape, path)]
  return explain({ tree: shape.tree, faults: 0 }, node, value, new Place(path))
}

export function refusalIssue({ keyword, node, cause }: Refusal, shape: Shape, instancePath: string): Issue {
  const params = keyword === 'codec' ? { reason: reasonOf(cause) } : {}
  const schemaPath = `${(node ?? shape.nodes[0])?.path ?? '#'}/${keyword}`
  const text = shape.parts.find((part) => part.errorMessage)?.errorMessage ?? node?.errorMessage
  return createIssue({ keyword, instancePath, schemaPath, params }, text)
}

function reasonOf(cause: unknown): string {
  const reason = cause instanceof Error ? cause.message : cause
  return typeof reason === 'string' && reason ? cut(reason, 500) : 'could not be converted'
}

function refusalOf(work: () => unknown): Refusal | undefined {
  try {
    work()
    return undefined
  } catch (error) {
    if (error instanceof Refusal) return error
    throw error
  }
}

/** The declared parts of a value that are there, each with its shapes. */
function* partsOf(shapes: readonly Shape[], value: unknown): Generator<[string | number, Shape[], unknown]> {
  if (Array.isArray(value)) {
    const last = Math.max(...shapes.map((shape) => shape.prefixLength))
    const rest = shapes.map((shape) => shape.item(last))
    for (let index = 0; index < value.length; index++) {
      const item = value[index]
      yield [index, applying(index < last ? shapes.map((shape) => shape.item(index)) : rest, item), item]
    }
  } else if (isObject(value)) {
    for (const [index, shape] of shapes.entries()) {
      for (const key of shape.keysOf(value)) {
        const field = getField(value, key)
        if (field === undefined) continue
        const inner = shapes.map((each) => each.at(key))
        if (inner.findIndex(Boolean) === index)
          yield [
            key,
            applying(
              inner.filter((each) => each !== undefined),
              field,
            ),
            field,
          ]
      }
    }
  }
}

/** A scalar is reshaped by the first branch that declares it, and by no other. */
function applying(shapes: Shape[], part: unknown): Shape[] {
  return shapes.length < 2 ? shapes : typeof part === 'object' ? [...new Set(shapes)] : shapes.slice(0, 1)
}
