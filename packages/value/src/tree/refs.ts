import type { Fields } from '../fields.js'
import { SchemaError } from '../schema-error.js'
import type { Document } from './document.js'
import { metaschemaAt } from './draft.js'
import type { Place } from './node.js'
import type { CompileOptions } from './options.js'
import { type Found, ROOT_URI, resolveUri, withoutFragment } from './references.js'

interface Entry {
  readonly name: string
  readonly schema: unknown
  document?: Document
}

/** The `refs` option. Each schema in it is read when a reference first leads to it. */
export class Refs {
  private readonly entries = new Map<string, Entry>()
  /** The same, by the addresses that their names and ids stand for. */
  private readonly byUri = new Map<string, Entry>()

  constructor(
    private readonly given: NonNullable<CompileOptions['refs']>,
    private readonly read: (schema: unknown, name: string) => Document,
  ) {
    this.list()
  }

  /** The documents that have been read. */
  *documents(): Generator<Document> {
    for (const { document } of this.entries.values()) if (document) yield document
  }

  /** The schema that goes by this name or id, unread. */
  schemaNamed(name: string, base: string): unknown {
    return this.entryFor(name, base)?.schema
  }

  find(reference: string, from: Place): [Document, Found] | undefined {
    const within = (entry: Entry | undefined, lookUp: 'find' | 'findByOldId'): [Document, Found] | undefined => {
      if (!entry) return undefined
      entry.document ??= this.read(entry.schema, entry.name)
      const found = entry.document.names[lookUp](reference, from)
      return found && [entry.document, found]
    }
    const likeliest = within(this.entryFor(reference, from.base), 'find')
    if (likeliest) return likeliest
    // More may have been added since.
    this.list()
    const uri = withoutFragment(resolveUri(reference, from.base))
    const metaschema = this.byUri.has(uri) ? undefined : metaschemaAt(uri)
    if (metaschema) return within(this.add(uri, metaschema), 'find')
    for (const lookUp of ['find', 'findByOldId'] as const) {
      for (const entry of this.entries.values()) {
        const found = within(entry, lookUp)
        if (found) return found
      }
    }
    return undefined
  }

  private entryFor(reference: string, base: string): Entry | undefined {
    const uri = withoutFragment(resolveUri(reference, base))
    return this.entries.get(reference) ?? this.byUri.get(uri) ?? this.entries.get(withoutFragment(reference))
  }

  private list(): void {
    const { given } = this
    const named = Array.isArray(given) ? given.map((ref) => [ref?.$id ?? ref?.id, ref] as const) : Object.entries(given)
    for (const [name, schema] of named) {
      if (typeof name !== 'string') throw new SchemaError('refs', 'needs an $id, or nothing can refer to it.')
      const known = this.entries.get(name)
      if (!known || (known.schema !== schema && !known.document)) this.add(name, schema)
    }
  }

  private add(name: string, schema: unknown): Entry {
    const entry = { name, schema }
    const uri = resolveUri(name, ROOT_URI)
    const { $id }: Fields = Object(schema)
    this.entries.set(name, entry)
    this.byUri.set(uri.replace(/#$/, ''), entry)
    const other = typeof $id === 'string' ? resolveUri($id, uri).replace(/#$/, '') : uri
    if (!this.byUri.has(other)) this.byUri.set(other, entry)
    return entry
  }
}
