import type { Ajv, CodeKeywordDefinition, Options } from 'ajv'
import { _ } from '../code.js'
import { generating } from '../generation.js'
import { loadAjv } from '../load-ajv.cjs'
import { type Check, type Constraint, Node } from '../tree/node.js'
import { fromLiteral } from '../tree/pattern.js'
import { AjvSchemaWriter, namesInheritedKey, ruleSchema } from './ajv-schema.js'
import { OWN_KEYWORDS } from './keywords.js'

const regExp = Object.assign((literal: string) => fromLiteral(literal), { code: 'regExp' })

/** `refers: [node]`: the value fits that node, whose code is generated when a value first gets there. */
const refers: CodeKeywordDefinition = {
  keyword: 'refers',
  code(cxt) {
    const node = cxt.gen.scopeValue('obj', { ref: cxt.schema[0] })
    cxt.pass(_`(${node}.check ?? ${cxt.gen.scopeValue('func', { ref: checkFor })}(${node}))(${cxt.data})`)
  },
}

const OPTIONS: Options = {
  // The tree has been checked already, and issues are found elsewhere.
  meta: false,
  validateSchema: false,
  messages: false,
  strict: false,
  strictNumbers: true,
  logger: false,
  next: true,
  code: { regExp },
  keywords: [...OWN_KEYWORDS, refers],
}

/** An instance weighs more than most schemas, but never lets go of what it compiles. So a few checks share each. */
const CHECKS_PER_INSTANCE = 64

const instances = new Map<boolean, { ajv: Ajv; checks: number }>()

function ajvFor(ownProperties: boolean): Ajv {
  let instance = instances.get(ownProperties)
  if (!instance || instance.checks >= CHECKS_PER_INSTANCE) {
    instance = { ajv: new (loadAjv())({ ...OPTIONS, ownProperties }), checks: 0 }
    instances.set(ownProperties, instance)
  }
  instance.checks++
  return instance.ajv
}

/** A model has the same few leaves, such as a string of some length, in thousands of places. */
const leafChecks = new Map<string, Check>()
const MOST_LEAVES = 512

/** The check of a node or a constraint. It is compiled once, whichever schemas share it. */
export function checkFor(subject: Node | Constraint): Check {
  if (subject.check) return subject.check
  const isNode = subject instanceof Node
  if (!isNode && typeof subject.rule === 'function') return subject.rule
  // Slower, and blind to getters, so only for objects with a key such as `constructor`, which all objects seem to have.
  const ownProperties = namesInheritedKey(isNode ? subject : { constraints: [subject] })
  const schema = isNode ? new AjvSchemaWriter(subject, ownProperties, checkFor).write(subject) : ruleSchema(subject)
  // Rules that are functions have no text.
  const isPlain = !isNode || (subject.children().length === 0 && !Object(schema).passes)
  const text = isPlain ? JSON.stringify(schema, finite) : undefined
  subject.check =
    (text !== undefined && leafChecks.get(text)) || generating(() => ajvFor(ownProperties).compile(schema))
  if (leafChecks.size >= MOST_LEAVES) leafChecks.clear()
  if (text !== undefined) leafChecks.set(text, subject.check)
  return subject.check
}

/** JSON writes both infinities as null. */
const finite = (_key: string, value: unknown) =>
  typeof value === 'number' && !Number.isFinite(value) ? [`${value}`] : value
