import { Ajv, type Options } from 'ajv'
import { Ajv2019 } from 'ajv/dist/2019.js'
import { type Check, type Constraint, Node } from '../tree/node.js'
import type { Tree } from '../tree/tree.js'
import { AjvSchemaWriter, ruleSchema } from './ajv-schema.js'
import { OWN_KEYWORDS } from './keywords.js'

/** Patterns reach Ajv as `/source/flags`, since each has flags of its own. */
const regExp = Object.assign(
  (literal: string) =>
    new RegExp(literal.slice(1, literal.lastIndexOf('/')), literal.slice(literal.lastIndexOf('/') + 1)),
  { code: 'regExp' },
)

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
  keywords: OWN_KEYWORDS,
}

/** An instance weighs more than most schemas, but never lets go of what it compiles. So a few trees share each. */
const TREES_PER_INSTANCE = 32

const instances = new Map<string, { ajv: Ajv; trees: number }>()

function ajvFor(tracksEvaluation: boolean, ownProperties: boolean): Ajv {
  const kind = `${tracksEvaluation} ${ownProperties}`
  let instance = instances.get(kind)
  if (!instance || instance.trees >= TREES_PER_INSTANCE) {
    instance = { ajv: new (tracksEvaluation ? Ajv2019 : Ajv)({ ...OPTIONS, ownProperties }), trees: 0 }
    instances.set(kind, instance)
  }
  instance.trees++
  return instance.ajv
}

/** Ajv, for one tree. */
export class Judge {
  private readonly ajv: Ajv
  private readonly writer: AjvSchemaWriter
  private readonly registered = new Set<Node>()

  constructor(tree: Tree) {
    const tracksEvaluation = tree.nodes.some((node) => node.unevaluated ?? node.unevaluatedItems)
    // Slower, and blind to getters, so only for schemas with a key such as `constructor`, which all objects seem to have.
    const ownProperties = tree.nodes.some((node) => keysNamedBy(node).some((key) => key in Object.prototype))
    this.ajv = ajvFor(tracksEvaluation, ownProperties)
    this.writer = new AjvSchemaWriter(tree, (node) => this.register(node), tracksEvaluation)
  }

  compile(subject: Node | Constraint): Check {
    if (!(subject instanceof Node)) return this.ajv.compile(ruleSchema(subject))
    if (subject.isTarget) return this.ajv.getSchema(this.register(subject)) as Check
    return this.ajv.compile(this.writer.write(subject))
  }

  private register(node: Node): string {
    const name = `node${node.id}`
    if (!this.registered.has(node)) {
      this.registered.add(node)
      this.ajv.addSchema({ allOf: [this.writer.write(node)] }, name)
    }
    return name
  }
}

function keysNamedBy({ properties, required, constraints }: Node): string[] {
  const dependencies = constraints.filter(({ keyword }) => keyword === 'dependencies')
  const named = dependencies.flatMap(({ params }) => [String(params.property), String(params.missingProperty)])
  return [...properties.keys(), ...required, ...named]
}
