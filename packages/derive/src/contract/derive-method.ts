import { readFunctionComment } from '../method/function-comment.js'
import { readFunction } from '../method/read-function.js'
import type { Output } from '../method/read-output.js'
import type { Parameter } from '../method/read-parameters.js'
import type { References } from '../method/references.js'
import type { Listed } from '../model/list-methods.js'
import { branchesOf, isAbsence } from '../shape/branches.js'
import { arrayOf, ruled, type Shape, type Side } from '../shape/shape.js'
import type { TypeReader } from '../shape/type-reader.js'
import { admits } from './admits.js'
import { type Findings, inspectShape } from './inspect-shape.js'
import { isExact } from './is-exact.js'
import type { Schema } from './schema.js'
import type { SchemaWriter } from './schema-writer.js'

export interface ParameterData {
  readonly name?: string | undefined
  readonly takes?: Parameter['takes']
  readonly needs?: Parameter['needs'] | undefined
  readonly optional?: true | undefined
  readonly schema?: Schema | undefined
}

/** `DerivedMethod`, before it has been through JSON. */
export interface MethodData {
  readonly description?: string | undefined
  readonly readonly?: true | undefined
  readonly deprecated?: true | string | undefined
  readonly route?: string | undefined
  readonly status?: number | undefined
  readonly conditional?: true | undefined
  readonly parameters?: readonly ParameterData[]
  readonly result?: Schema | undefined
  readonly yields?: Schema | undefined
  readonly inferred?: true | undefined
}

/** A method's contract, and what there is to say of it. */
export interface Derived extends Findings {
  readonly listed: Listed
  readonly data: MethodData
  /** The comment on a method whose contract is written out. It is for editors alone. */
  readonly description?: string | undefined
  /** For each parameter, and for the output: whether the compiler can hold its schema against its type. */
  readonly comparable?: { readonly parameters: readonly boolean[] | undefined; readonly output: boolean }
}

export interface Tools {
  readonly reader: TypeReader
  readonly references: References
  readonly writer: SchemaWriter
}

const UNTYPED = 'its type does not show that it is one function. Give it a signature, and see that its import resolves.'

export function deriveMethod(listed: Listed, { reader, references, writer }: Tools): Derived {
  const { definition, declarations } = listed
  const findings: Findings = { faults: definition ? [] : [{ message: UNTYPED }], warnings: [], unchecked: [] }
  const conditional = listed.isConditional || undefined
  if (!definition?.source) {
    const { description, route, status, readonly, faults } = readFunctionComment(
      listed.inner || !definition ? [] : declarations,
    )
    findings.faults.push(...faults.filter(({ message }) => /@(?:route|status)\b/.test(message)))
    return {
      ...findings,
      listed,
      description,
      data: { route, status, readonly: route ? readonly : undefined, conditional },
    }
  }
  const { source } = definition
  const { comment, parameters, output, isAsTyped, faults, warnings } = readFunction(source, reader, references)
  const about = {
    description: comment.description,
    readonly: comment.readonly,
    deprecated: comment.deprecated,
    route: comment.route,
    status: comment.status,
    conditional,
  }
  const isDerived = parameters.map(({ takes }, index) => takes !== 'context' && !source.writtenArgs?.[index])
  findings.warnings.push(...warnings)
  findings.faults.push(...faults)
  if (definition.args && parameters.some(({ takes }) => takes === 'context')) {
    findings.faults.push({
      message: 'with `args`, the context is `this`, and not a parameter. Leave out one or the other.',
    })
  }
  for (const { name = '', shape, place } of faults.length > 0
    ? []
    : parameters.filter((_, index) => isDerived[index])) {
    inspectShape({ shape, side: 'in', path: name, place }, findings)
  }
  if (output && faults.length === 0) {
    const path = output.role === 'result' ? 'result' : 'item'
    inspectShape({ shape: output.shape, side: 'out', path, place: undefined, isInferred: output.isInferred }, findings)
  }
  if (findings.faults.length > 0) return { ...findings, listed, data: about }

  const written = output && outputSchema(output, writer)
  const data: MethodData = {
    ...about,
    parameters: parameters.map((parameter, index) => ({
      name: parameter.name,
      takes: parameter.takes,
      needs: parameter.needs?.[0] === undefined ? undefined : parameter.needs,
      optional: parameter.isOptional || undefined,
      schema: isDerived[index] ? parameterSchema(parameter, writer) : undefined,
    })),
    ...(output && { [output.role]: written }),
    inferred: (written && written.type !== 'void' && output.isInferred) || undefined,
  }
  const isGeneric = (source.type.getCallSignatures()[0]?.typeParameters?.length ?? 0) > 0
  const comparable = {
    parameters: isAsTyped
      ? parameters.map(({ shape }, index) => Boolean(isDerived[index]) && !isGeneric && isExact(shape))
      : undefined,
    output:
      output !== undefined && !isGeneric && isExact(output.role === 'yields' ? arrayOf(output.shape) : output.shape),
  }
  return { ...findings, listed, data, comparable }
}

const isAny = (shape: Shape, side: Side) => branchesOf(shape, side).some(({ leaf }) => leaf.kind === 'any')

function parameterSchema({ shape, takes, initial }: Parameter, writer: SchemaWriter): Schema | undefined {
  const leaves = branchesOf(shape, 'in').map(({ leaf }) => leaf)
  const parts = leaves.flatMap((leaf) => {
    if (takes === 'params' && leaf.kind === 'object') return leaf.fields.map((field) => field.shape)
    return takes === 'rest' && leaf.kind === 'array' && leaf.rest ? [leaf.rest] : []
  })
  if (isAny(shape, 'in') || (parts.length > 0 && parts.every((part) => isAny(part, 'in')))) return undefined
  // The arguments themselves are written in place, where documents and the command line look for them.
  const schema = writer.write(takes ? unnamed(shape) : shape, 'in')
  return initial !== undefined && !('default' in schema) && admits(shape, initial)
    ? Object.assign(schema, { default: initial })
    : schema
}

function unnamed(shape: Shape): Shape {
  const branches = branchesOf(shape, 'in').map(({ leaf, rules, isOpen }): Shape => {
    const own = rules.reduce<Shape>(ruled, { ...leaf })
    return isOpen ? { kind: 'open', shape: own } : own
  })
  return { kind: 'union', branches }
}

function outputSchema({ role, shape }: Output, writer: SchemaWriter): Schema | undefined {
  const leaves = branchesOf(shape, 'out').map(({ leaf }) => leaf)
  if (role === 'yields') return isAny(shape, 'out') || leaves.length === 0 ? {} : writer.writeItem(shape)
  if (leaves.length === 0 || isAny(shape, 'out')) return undefined
  if (leaves.every(isAbsence)) return { type: 'void' }
  const schema = writer.write(shape, 'out')
  if (!leaves.some(isAbsence) || leaves.some(({ kind }) => kind === 'unknown')) return schema
  return schema.anyOf
    ? { ...schema, anyOf: [...schema.anyOf, { type: 'undefined' }] }
    : { anyOf: [schema, { type: 'undefined' }] }
}
