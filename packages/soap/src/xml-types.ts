import { type Branch, type SchemaView, view } from '@methodbox/value'
import { claim, elementName } from './names.js'
import { once } from './once.js'
import { UNWRITABLE } from './xml-text.js'

// How values are laid out in XML. The WSDL, the reader and the writer all go by this, so they cannot disagree.

export type XmlType = Scalar | Json | Struct | List

export interface Scalar {
  readonly kind: 'string' | 'dateTime' | 'date' | 'base64Binary' | 'long' | 'double' | 'boolean'
  /** Of an enum of strings. */
  readonly values?: readonly string[] | undefined
  readonly named?: Branch | undefined
}

/** What has no natural form: JSON, as the text of its element. */
export interface Json {
  readonly kind: 'json'
  readonly admitsText: boolean
}

/** An object, or a union of objects with the fields of them all. */
export interface Struct {
  readonly kind: 'struct'
  readonly named: Branch | undefined
  /** Worked out when first asked for, since it may lead back here. */
  readonly layout: () => Layout
}

export interface Layout {
  readonly members: readonly Member[]
  /** By the name of its element, of its marker, and by its key. */
  readonly byName: ReadonlyMap<string, Member>
  readonly keys: ReadonlySet<string>
  /** The elements that each hold a `key` and a `value`, for the keys that are not declared by name. */
  readonly entries?: { readonly name: string; readonly value: Slot } | undefined
}

/** A list in an element of its own, with an `item` for each. */
export interface List {
  readonly kind: 'list'
  readonly item: () => Slot
}

/** What one element holds. */
export interface Slot {
  readonly type: XmlType
  readonly isNillable: boolean
}

export interface Member extends Slot {
  readonly key: string
  readonly name: string
  readonly description: unknown
  readonly isOptional: boolean
  /** It is a list, with an element for each item. The slot is an item's. */
  readonly isRepeated: boolean
  /** Where no elements mean that there is no list: the element that says that there is an empty one. */
  readonly marker: string | undefined
}

/** A key of an object, with its schema in each branch that has it. */
export interface Key {
  readonly key: string
  readonly views: readonly SchemaView[]
  readonly isRequired: boolean
}

const branchesOf = (views: readonly SchemaView[]) => [...new Set(views.flatMap(({ branches }) => branches))]

/** Gives each set of branches one type, which is what ends a recursion. */
export class XmlTypes {
  private readonly ids = new Map<Branch, number>()
  private readonly known = new Map<string, XmlType>()

  /** For a value that fits any of these. */
  slotOf(views: readonly SchemaView[]): Slot {
    if (views.some(({ isAny }) => isAny)) return { type: { kind: 'json', admitsText: true }, isNillable: true }
    const all = branchesOf(views)
    const branches = all.filter(({ type }) => type !== 'null')
    for (const branch of branches) this.ids.set(branch, this.ids.get(branch) ?? this.ids.size)
    const key = String(branches.map((branch) => this.ids.get(branch)).sort())
    const type = this.known.get(key) ?? this.typeOf(branches)
    this.known.set(key, type)
    return { type, isNillable: branches.length < all.length }
  }

  layoutOf(keys: readonly Key[], others?: SchemaView): Layout {
    const taken = new Set(keys.map(({ key }) => elementName(key)))
    const members = keys.filter(({ views }) => branchesOf(views).length > 0).map((key) => this.memberOf(key, taken))
    const names = members.flatMap((member) =>
      [member.name, member.marker ?? member.name].map((name) => [name, member] as const),
    )
    return {
      members,
      byName: new Map([...members.map((member) => [member.key, member] as const), ...names]),
      keys: new Set(keys.map(({ key }) => key)),
      entries: others && { name: claim(taken, 'entry'), value: this.slotOf([others]) },
    }
  }

  private typeOf(branches: readonly Branch[]): XmlType {
    const named = branches.length === 1 && branches[0]?.name !== undefined ? branches[0] : undefined
    const are = (...types: string[]) => branches.every(({ type }) => types.includes(type))
    if (are('string')) return stringOf(branches, named)
    if (are('boolean')) return { kind: 'boolean' }
    if (are('integer', 'number')) return { kind: are('integer') ? 'long' : 'double' }
    const isFree = branches.every(({ values, prefix }) => !values && prefix.length === 0)
    if (isFree && are('array') && branches.some(({ items }) => items)) {
      return { kind: 'list', item: once(() => this.slotOf(branches.flatMap(({ items }) => items ?? []))) }
    }
    if (isFree && are('object') && (branches.length === 1 || branches.every(({ others }) => !others))) {
      return { kind: 'struct', named, layout: once(() => this.layoutOf(keysOf(branches), branches[0]?.others)) }
    }
    return { kind: 'json', admitsText: branches.some(({ type }) => type === 'string') }
  }

  private memberOf({ key, views, isRequired }: Key, taken: Set<string>): Member {
    const slot = this.slotOf(views)
    const name = elementName(key)
    const isOptional = !isRequired || views.some((each) => each.default !== undefined)
    const common = { key, name, isOptional, description: views[0]?.keyword('description'), marker: undefined }
    if (slot.type.kind !== 'list' || slot.isNillable) return { ...common, ...slot, isRepeated: false }
    const isNeverEmpty = branchesOf(views).every(({ bounds }) => bounds.low.limit > 0)
    const isEmptyByDefault = views.every((each) => JSON.stringify(each.default) === '[]')
    const marker = isOptional && !isNeverEmpty && !isEmptyByDefault ? claim(taken, `${name}IsEmpty`) : undefined
    return { ...common, ...slot.type.item(), isRepeated: true, marker }
  }
}

function keysOf(branches: readonly Branch[]): Key[] {
  const all = branches.flatMap(({ fields }) => fields)
  return [...new Set(all.map(({ name }) => name))].map((key) => {
    const fields = all.filter(({ name }) => name === key)
    const isRequired = fields.length === branches.length && fields.every(({ required }) => required)
    return { key, views: fields.map((field) => field.view ?? view({})), isRequired }
  })
}

function stringOf(branches: readonly Branch[], named: Branch | undefined): Scalar {
  // With no branches, null is the only value.
  const all = (test: (branch: Branch) => unknown) => branches.length > 0 && branches.every(test)
  if (all(({ format }) => format === 'date-time')) return { kind: 'dateTime' }
  if (all(({ format }) => format === 'date')) return { kind: 'date' }
  if (all(({ rules }) => rules.some(({ keyword, value }) => keyword === 'contentEncoding' && value === 'base64'))) {
    return { kind: 'base64Binary' }
  }
  if (!all(({ values }) => values?.every((value) => !UNWRITABLE.test(String(value))))) return { kind: 'string' }
  return { kind: 'string', values: [...new Set(branches.flatMap(({ values = [] }) => values.map(String)))], named }
}
