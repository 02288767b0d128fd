import { isKind } from '../check/keywords.js'
import { _, type Code, joined, nil } from '../code.js'
import { type Fields, setField } from '../fields.js'
import type { Node, Reshape } from '../tree/node.js'
import { ANY_KEY } from '../tree/pattern.js'
import type { Field, Shape } from '../tree/shape.js'
import { isSealed, refuseSealed } from './contents.js'
import { emptyMeansAbsent } from './convert-text.js'
import { type Mode, STRIP } from './mode.js'
import type { Program } from './program.js'

/** The function that reshapes a part, or undefined if the part is to be left as it is. */
export type StepFor = (shape: Shape) => Reshape | undefined

export function objectCode(program: Program, shape: Shape, mode: Mode, stepFor: StepFor): Code {
  if (!shape.admits('object')) return nil
  const body =
    mode.strips && shape.declaresKeys ? rebuild(program, shape, mode, stepFor) : amend(program, shape, mode, stepFor)
  if (!body) return nil
  const work = _`{\n${body}\nv = out\n}`
  // Encoding has seen to such objects already, and `STRIP` is there to tell what would be lost.
  if (mode.codec === 'encode' || mode === STRIP) return _`if (${isKind(_`v`, 'object')}) ${work}`
  const sealed = _`v.constructor !== Object && ${program.use(isSealed)}(v, ${program.use(shape)})`
  const refusal = mode.exact && shape.declaresKeys ? _`${program.use(refuseSealed)}(v)` : nil
  return _`if (${isKind(_`v`, 'object')}) { if (${sealed}) { ${refusal} } else ${work} }`
}

/** A new object of the declared keys. As many as can go in one literal, which is what engines build quickest. */
function rebuild(program: Program, shape: Shape, mode: Mode, stepFor: StepFor): Code {
  const literal: Code[] = []
  const statements: Code[] = []
  for (const field of shape.fields.values()) {
    const { key } = field
    const step = stepFor(field.shape)
    const fill = mode.fillsLate && field.shape.makeDefault
    const read = fill ? _`(x = ${program.read(key)}) === undefined ? ${program.use(fill)}() : x` : program.read(key)
    // A value that is parsed has been checked, and one that is encoded will be.
    if (field.required && mode.codec) {
      const value = program.apply(step, read)
      if (statements.length === 0 && key !== '__proto__') literal.push(_`${key}: ${value}`)
      else statements.push(program.write(key, value))
    } else {
      const held = field.shape.namesUndefined ? _` || Object.hasOwn(v, ${key})` : nil
      const write = program.write(key, program.apply(step, _`x`))
      statements.push(_`if ((x = ${read}) !== undefined${held}) ${write}`)
    }
  }
  if (shape.hasPatterns || shape.otherKeys) {
    statements.push(_`${program.use(copyOtherKeys(shape, mode, stepFor))}(v, out);`)
  }
  return _`let x; const out = {${joined(literal, _`, `)}};\n${joined(statements)}`
}

/** The same object if nothing in it changes, else a copy. */
function amend(program: Program, shape: Shape, mode: Mode, stepFor: StepFor): Code | undefined {
  const statements = [...shape.fields.values()].flatMap((field) => amendField(program, field, mode, stepFor) ?? [])
  const others = shape.otherKeys
  if (shape.hasPatterns || (others && stepFor(others))) {
    statements.push(_`out = ${program.use(amendOtherKeys(shape, stepFor))}(v, out);`)
  }
  return statements.length > 0 ? _`let x, y, out = v;\n${joined(statements)}` : undefined
}

/** Keys can be added to this copy far more quickly than to the one that a spread makes. */
function copyOf(object: Fields): Fields {
  return Object.hasOwn(object, '__proto__') ? { ...object } : Object.assign({}, object)
}

function amendField(program: Program, field: Field, mode: Mode, stepFor: StepFor): Code | undefined {
  const { key, shape } = field
  const step = stepFor(shape)
  const fill = mode.fills && shape.makeDefault
  const dropsEmpty = mode.converts === 'form' && (!field.required || shape.makeDefault) && emptyMeansAbsent(shape)
  if (!step && !fill && !dropsEmpty) return undefined
  const copy = _`if (out === v) out = ${program.use(copyOf)}(v);`
  return joined([
    _`y = x = ${program.read(key)};`,
    fill ? _`if (y === undefined) y = ${program.use(fill)}();` : nil,
    dropsEmpty ? _`if (y === "") { ${copy} delete out[${key}]; y = x = undefined }` : nil,
    step ? _`if (y !== undefined) y = ${program.apply(step, _`y`)};` : nil,
    _`if (y !== x) { ${copy} ${program.write(key, _`y`)} }`,
  ])
}

interface Other {
  readonly shape: Shape
  readonly step: Reshape | undefined
}

/** Finds the shape and the step of a key that is not declared by name. */
function otherKeys(shape: Shape, stepFor: StepFor): (key: string) => Other | undefined {
  const { fields } = shape
  const known = new Map<Shape, Other>()
  const find = (key: string) => {
    const found = shape.at(key)
    if (found && !known.has(found)) known.set(found, { shape: found, step: stepFor(found) })
    return found && known.get(found)
  }
  const isAlike = fields.size === 0 && shape.parts.every((part) => part.properties.size === 0 && takesKeysAlike(part))
  if (!isAlike) return (key) => (fields.has(key) ? undefined : find(key))
  let common: Other | undefined
  return (key) => {
    common ??= find(key)
    return common
  }
}

const takesKeysAlike = (node: Node) => node.patterns.every(({ regexp }) => regexp === ANY_KEY)

function copyOtherKeys(shape: Shape, mode: Mode, stepFor: StepFor) {
  const otherAt = otherKeys(shape, stepFor)
  return (from: Fields, to: Fields): void => {
    for (const key of Object.keys(from)) {
      const other = otherAt(key)
      const value = from[key]
      if (!other || (value === undefined && mode.codec === 'encode' && !other.shape.namesUndefined)) continue
      const result = other.step ? other.step(value) : value
      // A `toJSON` may give nothing.
      if (result !== undefined || value === undefined || mode.codec !== 'encode') setField(to, key, result)
    }
  }
}

function amendOtherKeys(shape: Shape, stepFor: StepFor) {
  const otherAt = otherKeys(shape, stepFor)
  return (original: Fields, amended: Fields): Fields => {
    let out = amended
    for (const key of Object.keys(original)) {
      const step = otherAt(key)?.step
      const value = step ? step(original[key]) : original[key]
      if (value === original[key]) continue
      if (out === original) out = copyOf(original)
      setField(out, key, value)
    }
    return out
  }
}
