import { isRecord } from '../encoding/layout.js'

/** A saved numbering, as plain JSON: `{ "AddRequest": { "1": "a: int64", "2": "b: reserved" } }`. */
export type Numbers = Readonly<Record<string, Readonly<Record<string, string>>>>

/** A number, with the key and the type that it was given to. */
export interface Entry {
  readonly number: number
  readonly key: string
  readonly type: string
}

const RESERVED = 'reserved'
const ENTRY = /^(.*): ([\w. ]+)$/s
const LAST_NUMBER = 2 ** 29 - 1

/** Protobuf keeps these for itself. */
const isKeptBack = (number: number) => number >= 19_000 && number <= 19_999

/** Gives out numbers. One that has had a meaning never gets another. */
export class Numbering {
  /** The first member that the saved numbering lacks, if there is a saved one. */
  unsaved: string | undefined
  private readonly owners: Map<string, readonly Entry[]>

  constructor(private readonly saved?: Numbers) {
    if (saved !== undefined && !isRecord(saved)) throw malformed('it is not an object')
    this.owners = new Map(Object.entries(saved ?? {}).map(([owner, entries]) => [owner, readEntries(owner, entries)]))
  }

  entriesOf(owner: string): readonly Entry[] {
    return (this.owners.get(owner) ?? []).filter(({ type }) => type !== RESERVED)
  }

  /** Numbers the members of a message or an enum. One whose type has changed is a new member. */
  assign<Wanted extends Omit<Entry, 'number'>>(owner: string, wanted: readonly Wanted[]) {
    const earlier = this.owners.get(owner) ?? []
    const known = new Map(this.entriesOf(owner).map((entry) => [textOf(entry), entry.number]))
    let last = earlier.reduce((most, { number }) => Math.max(most, number), 0)
    const members = wanted.map((member) => {
      const number = known.get(textOf(member))
      if (number !== undefined) return { ...member, number }
      if (this.saved) this.unsaved ??= `"${member.key}" in ${owner}`
      do last++
      while (isKeptBack(last))
      return { ...member, number: last }
    })
    const used = new Set(members.map(({ number }) => number))
    const reserved = earlier.filter(({ number }) => !used.has(number)).map((entry) => ({ ...entry, type: RESERVED }))
    this.owners.set(owner, [...members, ...reserved])
    return { members, reserved }
  }

  /** A message that is no longer in use stays, in case it comes back. */
  toJSON(): Numbers {
    const owners = [...this.owners].filter(([, entries]) => entries.length > 0).sort(([a], [b]) => (a < b ? -1 : 1))
    const written = (entries: readonly Entry[]) =>
      Object.fromEntries(entries.map((each) => [each.number, textOf(each)]))
    return Object.fromEntries(owners.map(([owner, entries]) => [owner, written(entries)]))
  }
}

const textOf = ({ key, type }: Omit<Entry, 'number'>) => `${key}: ${type}`

function readEntries(owner: string, entries: Numbers[string]): Entry[] {
  if (!isRecord(entries)) throw malformed(`"${owner}" is not an object`)
  return Object.entries(entries).map(([digits, text]) => {
    const number = Number(digits)
    if (!/^[1-9]\d*$/.test(digits) || number > LAST_NUMBER || isKeptBack(number)) {
      throw malformed(`"${digits}" in "${owner}" is not a number that a field may have`)
    }
    const [, key, type] = (typeof text === 'string' && ENTRY.exec(text)) || []
    if (key === undefined || type === undefined) throw malformed(`${digits} in "${owner}" is not "<name>: <type>"`)
    return { number, key, type }
  })
}

const malformed = (problem: string) =>
  new TypeError(`\`numbers\` is not a saved numbering: ${problem}. Give the one that was saved with the .proto file.`)
