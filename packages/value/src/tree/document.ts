import { type Fields, isObject } from '../fields.js'
import { pointerTo } from '../pointer.js'
import { SchemaError } from '../schema-error.js'
import { type Draft, draftOf, idOf } from './draft.js'
import type { Formats } from './formats.js'
import { checkKeywords, type Keywords, sourceOf } from './keywords.js'
import type { Place } from './node.js'
import { impliedNode, link, Node } from './node.js'
import { type ReadChild, readAnnotations, readKeywords } from './read-keywords.js'
import { type Found, Names, resolveUri, withoutFragment } from './references.js'
import { findSlip } from './slips.js'

/** What a document inherits from the place where it stands. */
export interface Setting {
  /** The schema path of its root. */
  readonly path: string
  readonly base: string
  readonly draft: Draft | undefined
}

/** What a document asks of those around it. */
export interface Surroundings {
  readonly formats: Formats | undefined
  /** The way to the one reading of a subschema, if it is shared with other documents. */
  share(source: Fields, parent: Place, setting: Setting): (() => Node) | undefined
  /** The one reading of a schema's definitions, if they are shared with other documents. */
  lend(owner: Place, keyword: string): Document | undefined
  resolve(reference: string, from: Place, document: Document): Node
}

/** One schema as it is written, with all its subschemas, as nodes. A reference is linked only once it is reached. */
export class Document {
  readonly root: Place
  readonly places = new Map<string, Place>()
  readonly names = new Names()
  /** The definitions that are read elsewhere, each with the schema and the keyword that they stand under. */
  readonly loans: { owner: Place; keyword: string; document: Document }[] = []
  /** Whether any part of it is read elsewhere. */
  isPartial = false

  constructor(
    schema: unknown,
    private readonly setting: Setting,
    private readonly surroundings: Surroundings,
  ) {
    this.root = this.read(schema, setting.path, undefined)
  }

  /** The node at the end of some keys. */
  nodeAt({ place, keys }: Found): Node {
    const [first, ...others] = keys
    const loan = this.loans.find(({ owner, keyword }) => owner === place && keyword === first)
    if (!loan) return this.readBelow(place, keys).node
    return loan.document.nodeAt({ place: loan.document.root, keys: [loan.keyword, ...others] })
  }

  private read(schema: unknown, path: string, parent: Place | undefined): Place {
    const source = sourceOf(schema, path)
    const slip = findSlip(source, path)
    checkKeywords(source, path)
    const outer = parent ?? this.setting
    const draft = draftOf(source) ?? outer.draft
    const isBare = isBareReference(source, draft)
    const id = idOf(source, draft)
    const base = id && !isBare ? withoutFragment(resolveUri(id, outer.base)) : outer.base
    const itself = parent && ancestorWith(source, parent)
    const shared = parent && !itself && this.surroundings.share(source, parent, { ...outer, path })
    const node = new Node(shared ? {} : source, path, this.places)
    const place: Place = { node, source, parent, base, draft, depth: parent ? parent.depth + 1 : 0 }
    this.places.set(path, place)
    node.never = schema === false
    // An object that contains itself is a reference in all but name.
    if (itself) {
      link(node, itself.node)
      itself.node.containsItself = true
    } else this.names.addAll(place, id, outer.base)
    if (shared) {
      this.isPartial = true
      node.isStandIn = true
      node.errorMessage = source.errorMessage
      node.findTarget = shared
    } else if (!itself) {
      node.slip = slip
      this.readBody(place, isBare)
    }
    return place
  }

  private readBody(place: Place, isBare: boolean): void {
    const { node, source } = place
    const child: ReadChild = (...keys) => this.readBelow(place, keys).node
    for (const keyword of ['definitions', '$defs'] as const) {
      const document = source[keyword] && this.surroundings.lend(place, keyword)
      if (document) this.loans.push({ owner: place, keyword, document })
      else for (const key of Object.keys(source[keyword] ?? {})) child(keyword, key)
    }
    this.isPartial ||= this.loans.length > 0
    const body = source.nullable && !hasOnlyOwnType(source) ? orNull(node) : node
    if (!isBare) readKeywords(body, source, child, this.surroundings.formats)
    const references = [source.$ref, source.$dynamicRef, source.$recursiveRef].filter((each) => each !== undefined)
    const [reference] = references
    if (references.length > 1 && !isBare) throw new SchemaError(node.path, 'has two references. Put one in `allOf`.')
    if (reference !== undefined) body.findTarget = () => this.surroundings.resolve(reference, place, this)
    readAnnotations(node, source)
  }

  private readBelow(parent: Place, keys: readonly (string | number)[]): Place {
    const path = keys.reduce<string>(pointerTo, parent.node.path)
    return this.places.get(path) ?? this.read(valueAt(parent.source, keys), path, parent)
  }
}

export function valueAt(source: unknown, keys: readonly (string | number)[]): unknown {
  return keys.reduce((value, key) => (Object.hasOwn(Object(value), key) ? Object(value)[key] : undefined), source)
}

function ancestorWith(source: Fields, parent: Place | undefined): Place | undefined {
  return !parent || parent.source === source ? parent : ancestorWith(source, parent.parent)
}

/** Before 2019-09, the keywords beside a `$ref` do not count. One that came later shows that a later draft is meant. */
function isBareReference(source: Keywords, draft: Draft | undefined): boolean {
  const isLater = (draft ?? 7) > 7 || (source.unevaluatedProperties ?? source.unevaluatedItems) !== undefined
  return source.$ref !== undefined && !isLater
}

/** Whether it is enough to add null to the types and the values. */
function hasOnlyOwnType({ type, $ref, allOf, anyOf, oneOf, not, if: condition }: Keywords): boolean {
  return type !== undefined && !isObject(not) && [$ref, allOf, anyOf, oneOf, condition].every((each) => !each)
}

/** Makes the node a union of null and the node that is returned. */
function orNull(node: Node): Node {
  const body = impliedNode(node.path, { places: node.places })
  node.choices = [{ keyword: 'anyOf', branches: [body, impliedNode(node.path, { types: ['null'] })] }]
  return body
}
