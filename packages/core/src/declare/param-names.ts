import { type Expression, type Function as FunctionNode, type Options, type Pattern, parseExpressionAt } from 'acorn'

/** One parameter of a function. A destructuring pattern has no name. */
export interface Parameter {
  readonly name: string | undefined
  /** It has a default. */
  readonly optional: boolean
}

export interface ParameterList {
  readonly parameters: readonly Parameter[]
  /** There is a rest parameter after them. */
  readonly hasRest: boolean
  /** Where the only parameter is a destructured object: its keys, read in the same way. */
  readonly keys?: ParameterList
}

// The function is read away from its module and its class, so what only they allow must be allowed here.
const OPTIONS: Options = {
  ecmaVersion: 'latest',
  allowImportExportEverywhere: true,
  allowSuperOutsideMethod: true,
  checkPrivateFields: false,
}

/** A function's parameters, read from its source. Undefined for a bound or native function, or a class. */
export function readParameters(fn: (...args: never[]) => unknown): ParameterList | undefined {
  const params = parseFunction(Function.prototype.toString.call(fn))?.params
  if (!params) return undefined
  const list = listOf(params, (pattern) => (pattern.type === 'Identifier' ? pattern.name : undefined))
  const only = params.length === 1 && params[0] ? withoutDefault(params[0]) : undefined
  if (only?.type !== 'ObjectPattern') return list
  const names = only.properties.map((property) => {
    if (property.type === 'RestElement') return undefined
    if (property.key.type === 'Literal') return String(property.key.value)
    return property.key.type === 'Identifier' && !property.computed ? property.key.name : undefined
  })
  const values = only.properties.map((property) => (property.type === 'RestElement' ? property : property.value))
  return { ...list, keys: listOf(values, (_, index) => names[index]) }
}

const withoutDefault = (pattern: Pattern) => (pattern.type === 'AssignmentPattern' ? pattern.left : pattern)

function listOf(patterns: Pattern[], nameOf: (pattern: Pattern, index: number) => string | undefined): ParameterList {
  const hasRest = patterns.at(-1)?.type === 'RestElement'
  const parameters = (hasRest ? patterns.slice(0, -1) : patterns).map((pattern, index) => ({
    name: nameOf(withoutDefault(pattern), index),
    optional: pattern.type === 'AssignmentPattern',
  }))
  return { parameters, hasRest }
}

/** The source is that of an expression, or of a method, which is valid only inside an object or a class. */
function parseFunction(source: string): FunctionNode | undefined {
  // As a default value inside a function, where an arrow may use `new.target`.
  const outer = parse(`(function (fn = ${source}\n) {})`)
  const [pattern] = outer?.type === 'FunctionExpression' ? outer.params : []
  if (pattern?.type === 'AssignmentPattern') return 'params' in pattern.right ? pattern.right : undefined
  const holder = parse(`({${source}\n})`) ?? parse(`(class {${source}\n})`)
  const [member] =
    holder?.type === 'ObjectExpression' ? holder.properties : holder?.type === 'ClassExpression' ? holder.body.body : []
  return member && 'value' in member && member.value?.type === 'FunctionExpression' ? member.value : undefined
}

function parse(source: string): Expression | undefined {
  try {
    return parseExpressionAt(source, 0, OPTIONS)
  } catch {
    return undefined
  }
}
