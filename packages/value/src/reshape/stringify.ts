import { _, type Code, joined } from '../code.js'
import type { JsonType, Reshape } from '../tree/node.js'
import type { Shape } from '../tree/shape.js'
import { Trait } from '../tree/traits.js'
import { Program } from './program.js'

// `JSON.stringify` for values that `encode` has just built and checked. Calling the engine's costs more than writing
// a small object out, once its keys and types are known. For arrays the engine is the quicker, and it gets all else too.

// biome-ignore lint/suspicious/noControlCharactersInRegex: JSON escapes them
const NEEDS_ESCAPE = /["\\\x00-\x1f\ud800-\udfff]/

const quote = (text: string) => (NEEDS_ESCAPE.test(text) ? JSON.stringify(text) : `"${text}"`)

const writers = new WeakMap<Shape, Reshape | undefined>()

export function stringifier(shape: Shape): (encoded: unknown) => string | undefined {
  const type = typeOf(shape)
  const write = type === 'object' ? writerOf(shape) : type === 'string' ? quote : type && String
  return (write ?? JSON.stringify) as (encoded: unknown) => string | undefined
}

/** The one type of all its values, if it has one that is worth knowing. */
function typeOf(shape: Shape): JsonType | undefined {
  const [type, ...others] = shape.parts.find((part) => part.types)?.types ?? []
  const isOpen = others.length > 0 || shape.choices.length > 0 || shape.traits & Trait.recursion
  return isOpen || type === 'array' ? undefined : type
}

/** An expression for a value's JSON, unless the shape leaves its form open. */
function textOf(program: Program, shape: Shape, value: Code): Code | undefined {
  const type = typeOf(shape)
  if (type === 'string') return _`${program.use(quote)}(${value})`
  if (type !== 'object') return type && _`("" + ${value})`
  const write = writerOf(shape)
  return write && program.apply(write, value)
}

function writerOf(shape: Shape): Reshape | undefined {
  if (!writers.has(shape)) writers.set(shape, objectWriter(shape))
  return writers.get(shape)
}

function objectWriter(shape: Shape): Reshape | undefined {
  const fields = [...shape.fields.values()]
  // With a first key that is always there, every other one follows a comma.
  if (shape.hasPatterns || shape.otherKeys || !fields[0]?.required) return undefined
  const program = new Program()
  const statements: Code[] = []
  for (const [index, { key, shape: field }] of fields.entries()) {
    const label = `${index === 0 ? '{' : ','}${JSON.stringify(key)}:`
    const text = textOf(program, field, _`x`)
    if (!text && index === 0) return undefined
    const found = text ? program.read(key) : _`JSON.stringify(${program.read(key)})`
    statements.push(_`if ((x = ${found}) !== undefined) out += ${label} + ${text ?? _`x`};`)
  }
  return program.build([_`let x, out = "";`, joined(statements), _`v = out + "}";`])
}
