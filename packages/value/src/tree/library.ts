import type { Fields } from '../fields.js'
import { SchemaError } from '../schema-error.js'
import { Document, type Setting, type Surroundings, valueAt } from './document.js'
import { idOf } from './draft.js'
import type { Node, Place } from './node.js'
import type { CompileOptions } from './options.js'
import { encloses, type Found, ROOT_URI, resolveUri } from './references.js'
import { Refs } from './refs.js'
import { isRepeated, repeatedDefinitions } from './repeats.js'

/** What is read once for many schemas: `refs` and large repeated parts, `refs` alone, or nothing. */
export type Sharing = 'all' | 'refs' | 'nothing'

/** A shared part has turned out to mean different things in different places, so less has to be shared. */
export class Unshareable extends Error {}

/** The documents that the schemas of one model have in common, and the references into them. */
export class Library implements Surroundings {
  readonly formats: CompileOptions['formats']
  readonly refs: Refs
  private readonly parts = new WeakMap<Fields, Map<string, Document>>()
  /** With the keyword that they stand under, where they are definitions. */
  private readonly shared = new WeakMap<Document, string | undefined>()
  /** Where nothing is shared, `refs` may refer back to this. */
  private host: Document | undefined
  private isLending = false

  constructor(
    options: CompileOptions,
    readonly sharing: Sharing,
  ) {
    this.formats = options.formats
    this.refs = new Refs(options.refs ?? [], (schema, name) => {
      const document = this.readWhole(schema, name)
      this.shared.set(document, undefined)
      return document
    })
  }

  read(schema: unknown): Document {
    const document = this.readWhole(schema, '')
    if (this.sharing === 'nothing') this.host = document
    return document
  }

  private readWhole(schema: unknown, name: string): Document {
    const base = resolveUri(name, ROOT_URI)
    const document = new Document(schema, { path: `${name}#`, base, draft: undefined }, this)
    document.names.add(base, document.root)
    document.names.add(`name ${name}`, document.root)
    if (document.isPartial) this.refuseRivalNames(document)
    return document
  }

  share(source: Fields, parent: Place, setting: Setting): (() => Node) | undefined {
    if (this.sharing !== 'all' || this.isLending || !isRepeated(source, parent, setting.path)) return undefined
    return () => this.part(source, source, setting, '').root.node
  }

  lend(owner: Place, keyword: string): Document | undefined {
    const isWanted = this.sharing === 'all' && !this.isLending
    const definitions = isWanted && repeatedDefinitions(owner.source[keyword] as Fields)
    if (!definitions) return undefined
    const isResource = owner.parent ? owner.base !== owner.parent.base : !owner.base.endsWith(PART)
    const setting = { ...owner, path: owner.node.path }
    this.isLending = true
    try {
      return this.part(definitions, { [keyword]: definitions }, setting, keyword, isResource)
    } finally {
      this.isLending = false
    }
  }

  /** A part of a schema as a document of its own. It has no address, unless `#` means the schema that it stands for. */
  private part(key: Fields, schema: Fields, { path, base, draft }: Setting, keyword: string, isResource = false) {
    const setting = { path, base: resolveUri(PART, base), draft }
    const readings = this.parts.get(key) ?? new Map<string, Document>()
    const circumstances = `${keyword} ${isResource} ${draft} ${setting.base}`
    let document = readings.get(circumstances)
    if (document) return document
    document = new Document(schema, setting, this)
    if (isResource) document.names.add(setting.base, document.root)
    this.refuseRivalNames(document)
    this.shared.set(document, keyword || undefined)
    this.parts.set(key, readings.set(circumstances, document))
    return document
  }

  /** A shared part would find a name in `refs`, though a schema around it has given that name to another. */
  private refuseRivalNames({ places }: Document): void {
    for (const { source, parent, draft } of places.values()) {
      const id = idOf(source, draft)
      const rival: Fields | undefined = id
        ? Object(this.refs.schemaNamed(id, parent?.base ?? ROOT_URI) ?? source)
        : source
      if (rival !== source && !isCopy(source, rival as Fields)) throw new Unshareable()
    }
  }

  resolve(reference: string, from: Place, document: Document): Node {
    if (from.source.$ref === undefined && this.sharing !== 'nothing') throw new Unshareable()
    const found = this.findNearby(reference, from, document) ?? this.findFar(reference, from, document)
    if (found) return found[0].nodeAt(found[1])
    if (this.sharing !== 'nothing' && (this.shared.has(document) || document.isPartial)) throw new Unshareable()
    throw new SchemaError(from.node.path, `refers to "${reference}", which is unknown. Pass it in the \`refs\` option.`)
  }

  private findNearby(reference: string, from: Place, document: Document): [Document, Found] | undefined {
    const own = document.names.find(reference, from)
    const keyword = this.shared.get(document)
    if (keyword && own?.place === document.root && own.keys[0] !== keyword) throw new Unshareable()
    const lent = document.loans.flatMap(({ owner, document }) => {
      const found = document.names.find(reference, from)
      return found && found.place !== document.root ? [{ owner, document, found }] : []
    })
    const [nearest] = lent.length > 1 ? lent.filter(({ owner }) => encloses(owner, from)) : lent
    if (lent.length > 0 && (own || !nearest)) throw new Unshareable()
    if (nearest) return [nearest.document, nearest.found]
    // Schemas of draft 4 have ids all over, and their authors seldom mean `#` to move with them.
    const isAstray = own && from.draft === 4 && valueAt(own.place.source, own.keys) === undefined
    return own && [document, isAstray && reference.startsWith('#') ? { ...own, place: document.root } : own]
  }

  private findFar(reference: string, from: Place, document: Document): [Document, Found] | undefined {
    if (reference.startsWith('#') && from.base.endsWith(PART)) return undefined
    const inRefs = this.refs.find(reference, from)
    if (inRefs) return inRefs
    const inHost = this.host?.names.find(reference, from)
    if (inHost) return [this.host as Document, inHost]
    const byOldId = document.names.findByOldId(reference, from)
    return byOldId && [document, byOldId]
  }
}

const PART = '~part'

/** As `Type.Optional` makes. */
const isCopy = (one: Fields, other: Fields) =>
  Object.keys(one).length === Object.keys(other).length && Object.keys(one).every((key) => one[key] === other[key])
