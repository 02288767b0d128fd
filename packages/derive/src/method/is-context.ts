import { isInterfaceDeclaration, type Node } from 'typescript/ast'
import { type Checker, SymbolFlags, type Type, TypeFlags, type Symbol as TypeSymbol } from 'typescript/sync'
import { isPlatform, isPlatformFile, partsOf } from '../program/place.js'
import { remembered } from '../program/remembered.js'

/** By these, core's `Context` is known in any installed copy, and told from others of its name. */
const MEMBERS = ['method', 'headers', 'signal', 'locale', 'requestId', 'logger', 'native', 'setHeader']
const INTERFACES = new Map([
  ['Context', MEMBERS],
  ['CallerContext', ['address', 'lastEventId']],
])

/** Whether a type is or extends `Context`. A part of it counts too, as with `Pick`: it must never come from the caller. */
export const isContext: (type: Type, checker: Checker) => boolean = remembered((type: Type, checker) => {
  const apparent = type.flags & TypeFlags.TypeParameter ? checker.getApparentType(type) : type
  if (apparent.isUnionType()) return apparent.getTypes().some((each) => isContext(each, checker))
  if (!(apparent.flags & (TypeFlags.Object | TypeFlags.Intersection))) return false
  const symbol = apparent.getSymbol()
  const isBuiltIn = symbol && symbol.flags & SymbolFlags.Interface && isPlatform(symbol)
  return !isBuiltIn && apparent.getProperties().some(isOfContext)
})

function isOfContext({ name, declarations }: TypeSymbol): boolean {
  return declarations.some((handle) => {
    if (isPlatformFile(handle.path)) return false
    const owner = MEMBERS.includes(name) || handle.path.endsWith('/context.d.ts') ? handle.resolve()?.parent : undefined
    const members = owner && isInterfaceDeclaration(owner) ? INTERFACES.get(owner.name.text) : undefined
    return members?.every((member) => Object(owner).members.some((each: Node) => partsOf(each).name?.text === member))
  })
}

/** The keys that a context's type counts on `auth`, `use` or `around` to add. */
export function keysNeeded(type: Type, checker: Checker): string[] {
  const apparent = checker.getApparentType(type)
  if (apparent.isUnionType()) return []
  // What an application declares on `Context` itself, it declares for its open methods too.
  const isOnContext = ({ declarations }: TypeSymbol) =>
    declarations.some((handle) => partsOf(handle.resolve()?.parent).name?.text === 'Context')
  return apparent
    .getProperties()
    .filter((key) => !(key.flags & SymbolFlags.Optional) && !key.name.startsWith('__@') && !isOnContext(key))
    .filter((key) => !mayBeUndefined(checker.getTypeOfSymbol(key)))
    .map(({ name }) => name)
}

const mayBeUndefined = (type: Type | undefined): boolean =>
  !type ||
  (type.isUnionType()
    ? type.getTypes().some(mayBeUndefined)
    : (type.flags & (TypeFlags.Undefined | TypeFlags.Unknown | TypeFlags.Any)) !== 0)
