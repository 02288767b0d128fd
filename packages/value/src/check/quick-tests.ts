import { _, type Code, joined } from '../code.js'
import type { Program } from '../reshape/program.js'
import type { Constraint, JsonType, Node } from '../tree/node.js'
import { fromLiteral } from '../tree/pattern.js'
import { hasLength, isAmong, isKind } from './keywords.js'

// The expressions of a quick check, each for one keyword and a value in the variable `x`.

export function hasType(types: readonly JsonType[], x: Code): Code {
  const isOf = (type: JsonType) =>
    type === 'integer' ? _`Number.isInteger(${x})` : type === 'number' ? _`Number.isFinite(${x})` : isKind(x, type)
  return types.length > 0 ? joined(types.map(isOf), _` || `) : _`false`
}

/** Whether the value keeps a constraint of the node. It has been found to be of one of the node's types. */
export function ruleTest(program: Program, { rule }: Constraint, { types }: Node, x: Code): Code {
  if (typeof rule === 'function') return _`${program.use(rule)}(${x})`
  const [[name, given]] = Object.entries(rule) as [[string, unknown]]
  if (name === 'const' || name === 'enum') return isAmong(x, name === 'enum' ? (given as unknown[]) : [given])
  const [type, test] = typedTest(program, name, given as number, x)
  const isKnown = types?.every((each) => each === type || (each === 'integer' && type === 'number'))
  return isKnown ? test : _`!(${hasType([type], x)}) || ${test}`
}

/** A rule of Ajv's: the type that it is about, and its test for a value of that type. */
function typedTest(program: Program, name: string, limit: number, x: Code): [JsonType, Code] {
  switch (name) {
    case 'minimum':
      return ['number', _`${x} >= ${limit}`]
    case 'maximum':
      return ['number', _`${x} <= ${limit}`]
    case 'exclusiveMinimum':
      return ['number', _`${x} > ${limit}`]
    case 'exclusiveMaximum':
      return ['number', _`${x} < ${limit}`]
    case 'leastCharacters':
    case 'mostCharacters':
      return ['string', hasLength(name, limit, x, (count) => program.use(count))]
    case 'pattern':
      return ['string', _`${program.use(fromLiteral(String(limit)))}.test(${x})`]
    case 'minItems':
      return ['array', _`${x}.length >= ${limit}`]
    case 'maxItems':
      return ['array', _`${x}.length <= ${limit}`]
    case 'minProperties':
      return ['object', _`Object.keys(${x}).length >= ${limit}`]
    case 'maxProperties':
      return ['object', _`Object.keys(${x}).length <= ${limit}`]
    default:
      // Left to Ajv, as `dependencies` is.
      return ['object', _`false`]
  }
}
