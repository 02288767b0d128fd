import { _, type Code, joined, Name, nil } from '../code.js'
import { isPlain } from '../fields.js'
import { unlessBarred } from '../generation.js'
import { Program } from '../reshape/program.js'
import { dispatchOf } from '../tree/candidates.js'
import type { Check, Choice, Constraint, Node } from '../tree/node.js'
import { Trait } from '../tree/traits.js'
import { literalsRule } from './ajv-schema.js'
import { isAmong, isKind } from './keywords.js'
import { hasType, ruleTest } from './quick-tests.js'
import { isUsual } from './usual.js'

// A check of the usual keywords, as one small function. It is written in a fraction of the time that Ajv takes, and
// without loading Ajv. Only its yes counts: Ajv is asked about every value that it does not accept.

/** Whether the value of a key may be absent, since it will be given a default that fits. */
export type IsFilled = (property: Node) => boolean

const quickChecks = new WeakMap<Node, Check | undefined>()

/** The quick check of a node, unless it has a keyword that is left to Ajv. */
export function quickCheck(node: Node): Check | undefined {
  if (!quickChecks.has(node)) quickChecks.set(node, isUsual(node) ? writeQuickCheck(node) : undefined)
  return quickChecks.get(node)
}

/** For a node that `isUsual`. Undefined where no more code may be generated. */
export function writeQuickCheck(root: Node, isFilled?: IsFilled): Check | undefined {
  const writer = new QuickCheckWriter(isFilled)
  const body = [writer.write(root, _`v`, _`return false`), _`v = true;`]
  return unlessBarred(() => writer.program.build(body) as Check)
}

/** Writes statements that run `fail` unless the value in the variable `x` fits. They keep to Ajv's order. */
class QuickCheckWriter {
  readonly program = new Program()
  private names = 0

  constructor(private readonly isFilled: IsFilled | undefined) {}

  private name(): Name {
    return new Name(`x${++this.names}`)
  }

  write(node: Node, x: Code, fail: Code): Code {
    if (node.never) return _`${fail};`
    const test = (constraint: Constraint) => _`if (!(${ruleTest(this.program, constraint, node, x)})) ${fail};`
    const inCode = node.constraints.filter(({ rule }) => typeof rule === 'function')
    return joined([
      node.types ? _`if (!(${hasType(node.types, x)})) ${fail};` : nil,
      ...node.constraints.filter((constraint) => !inCode.includes(constraint)).map(test),
      ...node.all.map((member) => this.write(member, x, fail)),
      ...node.choices.map((choice) => this.anyOf(choice, node, x, fail)),
      asKind(node, 'array', x, this.items(node, x, fail)),
      asKind(node, 'object', x, this.object(node, x, fail)),
      // Last, so that a rule such as a refinement meets only values of the right shape.
      ...inCode.map(test),
    ])
  }

  /** The same for a part of the value, which is read once. */
  private part(node: Node, read: Code, fail: Code): Code {
    const x = this.name()
    return _`{ const ${x} = ${read}; ${this.write(node, x, fail)} }`
  }

  private anyOf(choice: Choice, node: Node, x: Code, fail: Code): Code {
    const literals = literalsRule(choice)
    if (literals) return _`if (!(${ruleTest(this.program, literals, node, x)})) ${fail};`
    const { tag } = dispatchOf(choice)
    const [found, tagValue] = [this.name(), this.name()]
    const tries = choice.branches.map((branch) => {
      const next = this.name()
      const tags = [...(tag?.branches ?? [])].flatMap(([literal, branches]) =>
        branches.includes(branch) ? [literal] : [],
      )
      const skip =
        tags.length > 0 ? _`if (${tagValue} !== undefined && !(${isAmong(tagValue, tags)})) break ${next};` : nil
      return _`${next}: { ${skip} ${this.write(branch, x, _`break ${next}`)} break ${found} }`
    })
    const readTag = tag ? _`const ${tagValue} = ${isKind(x, 'object')} ? ${x}[${tag.key}] : undefined;` : nil
    return _`${found}: { ${readTag} ${joined(tries)} ${fail} }`
  }

  private items({ prefix, rest }: Node, x: Code, fail: Code): Code[] {
    const code = prefix.map((item, index) => _`if (${x}.length > ${index}) ${this.part(item, _`${x}[${index}]`, fail)}`)
    if (!rest) return code
    const i = this.name()
    const loop = _`for (let ${i} = ${prefix.length}; ${i} < ${x}.length; ${i}++)`
    return [...code, _`${loop} ${this.part(rest, _`${x}[${i}]`, fail)}`]
  }

  private object(node: Node, x: Code, fail: Code): Code[] {
    const { properties, required, patterns } = node
    const fields = new Map([...new Set([...properties.keys(), ...required])].map((key) => [key, this.name()]))
    const isFilled = (property: Node | undefined) => property && this.isFilled?.(property)
    const needed = required.filter((key) => !isFilled(properties.get(key)))
    const code = [
      ...Array.from(fields, ([key, field]) => _`const ${field} = ${x}[${key}];`),
      ...needed.map((key) => _`if (${fields.get(key)} === undefined) ${fail};`),
      ...this.otherKeys(node, x, fail),
    ]
    for (const [key, property] of properties) {
      const field = fields.get(key) as Name
      const fits = this.write(property, field, fail)
      code.push(needed.includes(key) ? fits : _`if (${field} !== undefined) { ${fits} }`)
    }
    for (const { regexp, node: matching } of patterns) {
      const key = this.name()
      const fits = this.part(matching, _`${x}[${key}]`, fail)
      code.push(_`for (const ${key} in ${x}) if (${this.program.use(regexp)}.test(${key})) ${fits}`)
    }
    // An instance goes the long way, where filling its defaults leaves it only its own keys.
    if (this.isFilled && node.traits & Trait.default && properties.size > 0) {
      code.push(_`if (!${this.program.use(isPlain)}(${x})) ${fail};`)
    }
    return code
  }

  private otherKeys({ properties, patterns, additional, propertyNames }: Node, x: Code, fail: Code): Code[] {
    const key = this.name()
    const loop = _`for (const ${key} in ${x})`
    const code = propertyNames ? [_`${loop} { ${this.write(propertyNames, key, fail)} }`] : []
    if (!additional) return code
    const isNamed =
      properties.size > MOST_NAMES_INLINE
        ? _`${this.program.use(properties)}.has(${key})`
        : isAmong(key, [...properties.keys()])
    const matches = patterns.map(({ regexp }) => _` || ${this.program.use(regexp)}.test(${key})`)
    const fits = additional.never ? _`${fail};` : this.part(additional, _`${x}[${key}]`, fail)
    return [...code, _`${loop} if (!(${isNamed}${joined(matches, nil)})) ${fits}`]
  }
}

const MOST_NAMES_INLINE = 8

function asKind({ types }: Node, kind: 'object' | 'array', x: Code, code: Code[]): Code {
  if (code.length === 0 || types?.join() === kind) return joined(code)
  return _`if (${isKind(x, kind)}) { ${joined(code)} }`
}
