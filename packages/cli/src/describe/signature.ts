import type { JsonSchema } from '@methodbox/core'
import { SchemaBundle } from '@methodbox/value'
import type { Case } from '../schema/cases.js'
import { formOf } from '../schema/inspect-params.js'
import { itemAt, namedKeys, placeAt, unnamedKeys } from '../schema/members.js'
import { type Place, SchemaSet } from '../schema/schema-set.js'
import { typeText } from '../schema/type-text.js'
import type { KnownMethod } from '../source/description.js'

export interface Argument {
  readonly name: string
  readonly required: boolean
  readonly place: Place
}

/** A method's contract in the terms of a command line. */
export class Signature {
  readonly set = new SchemaSet()
  readonly params: Place
  readonly form: ReturnType<typeof formOf>
  /** In their order by position. Those of all the branches of a union are among them. */
  readonly args: readonly Argument[]

  constructor(readonly method: Pick<KnownMethod, 'params' | 'names'>) {
    const { params, names = [] } = method
    this.params = this.set.add(params)
    this.form = formOf(method)
    const members = this.form === 'object' ? new SchemaBundle('draft-07', '').members(params) : []
    const position = (name: string) => (names.includes(name) ? names.indexOf(name) : names.length)
    this.args = members
      .map(({ name, required }) => ({ name, required, place: this.below(this.params, name) ?? [false] }))
      .sort((a, b) => position(a.name) - position(b.name))
  }

  /** Whether it takes names besides those that it lists. */
  get isOpen(): boolean {
    return this.objectsOf(this.params).some((each) => unnamedKeys(each).length > 0)
  }

  /** The place under a key or an index, in whichever branch has it. */
  below(place: Place, key: string): Place | undefined {
    const arrays = /^\d+$/.test(key) ? this.set.cases(place).filter(({ kind }) => kind === 'array') : []
    const places = [
      ...this.objectsOf(place).map((each) => placeAt(each, key)),
      ...arrays.map((each) => itemAt(each, Number(key))),
    ]
    const found = places.filter((each) => each !== undefined)
    return found.length > 1 ? [{ anyOf: found.map((each) => ({ allOf: [true, ...each] })) }] : found[0]
  }

  keysOf(place: Place): string[] {
    return this.objectsOf(place).flatMap(namedKeys)
  }

  admits(place: Place, kind: Case['kind']): boolean {
    return this.set.cases(place).some((each) => each.kind === kind)
  }

  typeOf(schema: JsonSchema, depth: number): string {
    return typeText(this.set, this.set.add(schema), depth)
  }

  /** What a call answers with. */
  answerOf({ result, yields, optionalResult }: KnownMethod, depth: number): string {
    if (yields) return `stream of ${this.typeOf(yields, depth)}`
    const type = this.typeOf(result, depth)
    return optionalResult ? type.replace(/(^| \| )null$/, '$1nothing') : type
  }

  private objectsOf(place: Place): Case[] {
    return this.set.cases(place).filter(({ kind, literal }) => kind === 'object' && !literal)
  }
}

/** What there is to know about a method besides its types. */
export function traitsOf({ auth, readonly, deprecated }: KnownMethod): string[] {
  return [auth && 'needs auth', readonly && 'readonly', deprecated && 'deprecated'].filter((trait) => trait !== false)
}
