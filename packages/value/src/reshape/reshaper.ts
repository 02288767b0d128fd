import { _, type Code, nil } from '../code.js'
import { recalled, remembered } from '../deep/memory.js'
import { dispatchOf, isAmbiguous } from '../tree/candidates.js'
import { isCoded, isInMemory } from '../tree/kinds.js'
import type { Reshape } from '../tree/node.js'
import type { Shape } from '../tree/shape.js'
import { Trait } from '../tree/traits.js'
import { arrayCode } from './array-code.js'
import { wholeValue } from './contents.js'
import { convertIndexed, convertText } from './convert-text.js'
import type { Mode } from './mode.js'
import { objectCode } from './object-code.js'
import { Program } from './program.js'
import { codecStep, unrounded } from './refusal.js'
import { shown, shownScalar } from './shown.js'
import { unionStep } from './union-step.js'

const steps = new Map<Mode, WeakMap<Shape, Reshape | undefined>>()

/** In a large model one schema leads to all the others. Past this many functions, code waits for a value to need it. */
const MOST_AHEAD = 48

/** How many functions have been generated for the sake of the one that was asked for. */
let ahead = 0

/** The generated function that does a mode's work on values of a shape, or undefined if there is no work. */
export function reshaper(shape: Shape, mode: Mode): Reshape | undefined {
  if (mode.codec !== 'encode' && (shape.traits & mode.traits) === 0) return undefined
  const known = steps.get(mode) ?? new WeakMap<Shape, Reshape | undefined>()
  let step = known.get(shape)
  if (step || known.has(shape)) return step
  const leaf = (shape.traits & mode.traits) === 0 ? leafStep(shape, mode) : integerStep(shape, mode)
  if (leaf !== 'generated') {
    steps.set(mode, known.set(shape, leaf))
    return leaf
  }
  // What a recursive shape finds here while its own function is being written.
  const forward: Reshape = (value) => (step as Reshape)(value)
  steps.set(mode, known.set(shape, forward))
  const isOutermost = ahead++ === 0
  try {
    step = onceForEach(shape, mode, generate(shape, mode))
  } catch (error) {
    known.delete(shape)
    throw error
  } finally {
    if (isOutermost) ahead = 0
  }
  known.set(shape, step)
  return step
}

/** Even where a handler's value has nothing to strip or encode, it may be an object that stands for data. */
function leafStep(shape: Shape, mode: Mode): Reshape | undefined | 'generated' {
  if (shape.isFree) return wholeValue
  if (shape.parts.some(isInMemory)) return undefined
  const isScalar = !shape.admits('object') && !shape.admits('array') && !shape.admits('other')
  return isScalar ? mode.scalars && shownScalar : 'generated'
}

/** A bare integer needs no function of its own. */
function integerStep(shape: Shape, mode: Mode): Reshape | 'generated' {
  const isBare = (shape.traits & mode.traits) === Trait.integer && shape.isInteger && shape.choices.length === 0
  return isBare && !shape.admits('array') && !shape.admits('object') ? unrounded : 'generated'
}

function deferred(shape: Shape, mode: Mode): Reshape | undefined {
  if ((shape.traits & mode.traits) === 0) return reshaper(shape, mode)
  let step: Reshape | undefined
  return (value) => {
    step ??= reshaper(shape, mode) as Reshape
    return step(value)
  }
}

export function reshape(shape: Shape, mode: Mode, value: unknown): unknown {
  const step = reshaper(shape, mode)
  return step ? step(value) : value
}

/** In a recursive value, trying a branch and then taking it would otherwise repeat all the work below, at each level. */
function onceForEach(shape: Shape, mode: Mode, step: Reshape): Reshape {
  if (!(shape.traits & Trait.recursion)) return step
  const [choice] = shape.choices
  const triesBranches = choice && (isAmbiguous(choice) || ((mode.fills || mode.converts) && dispatchOf(choice).tag))
  if (triesBranches || (mode.spares && shape.fragile)) return remembered(step)
  return shape.isTarget ? recalled(step) : step
}

function generate(shape: Shape, mode: Mode): Reshape {
  const program = new Program()
  const { codec: direction } = mode
  const run = (step: Reshape) => _`v = ${program.apply(step, _`v`)};`
  const codecs = direction ? shape.codecs.map((codec) => run(codecStep(shape, codec, direction))) : []
  const inner = shape.choices.length > 0 ? [run(unionStep(shape, mode))] : ownCode(program, shape, mode)
  const step = program.build(
    direction === 'encode' ? [...codecs.reverse(), showingCode(program, shape), ...inner] : [...inner, ...codecs],
  )
  if (!mode.spares || !shape.fragile) return step
  return (value) => {
    const cleaned = step(value)
    return shape.fits(cleaned) || !shape.fits(value) ? cleaned : value
  }
}

/** Puts data in the place of an object that stands for it. A union with codecs leaves that to each branch. */
function showingCode(program: Program, shape: Shape): Code {
  if (shape.choices.some(({ branches }) => branches.some(isCoded))) return nil
  // As `needsShowing`, but written out, so that the engine learns which objects come to this very place.
  const [asObject, asArray] = [_`v.constructor !== Object`, _`v.constructor !== Array`]
  const isOther = !shape.admits('array') ? asObject : !shape.admits('object') ? asArray : _`${asObject} && ${asArray}`
  const isOdd = _`${isOther} || v.toJSON !== undefined`
  return _`if (typeof v === "object" && v !== null && (${isOdd})) v = ${program.use(shown)}(${program.use(shape)}, v);`
}

function ownCode(program: Program, shape: Shape, mode: Mode): Code[] {
  if (mode.codec === 'encode' && shape.parts.some(isInMemory) && !(shape.traits & Trait.keys)) return []
  const stepFor = (part: Shape) => (part.isTarget && ahead > MOST_AHEAD ? deferred : reshaper)(part, mode)
  return [
    mode.converts ? _`if (typeof v === "string") v = ${program.use(convertText)}(${program.use(shape)}, v);` : nil,
    mode.converts === 'form'
      ? _`if (typeof v === "object") v = ${program.use(convertIndexed)}(${program.use(shape)}, v);`
      : nil,
    mode.exact && shape.isInteger ? _`${program.apply(unrounded, _`v`)};` : nil,
    objectCode(program, shape, mode, stepFor),
    arrayCode(program, shape, mode, stepFor),
  ]
}
