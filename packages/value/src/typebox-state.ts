import { TypeSystem, TypeSystemDuplicateFormat } from '@sinclair/typebox/system'

// The built package has TypeBox's two hundred modules as one (bundle.config.mjs). That copy takes its state from here, which
// is the installed TypeBox's, by way of its one small entry: what a program registers or sets there counts here too.

export { TypeSystemPolicy } from '@sinclair/typebox/system'

export const TypeBoxError: ErrorConstructor = Object.getPrototypeOf(TypeSystemDuplicateFormat)

/**
 * The entry can add to a registry, but not read it. It first asks the registry's Map whether the name is taken, so for that
 * one call `has` notes who is asked, and says yes, and nothing is added.
 */
function registryBehind(register: (name: string, check: () => boolean) => unknown): ReadonlyMap<string, unknown> {
  const { has } = Map.prototype
  let asked = new Map<string, unknown>()
  const noting = function (this: typeof asked) {
    asked = this
    return true
  }
  if (!Reflect.defineProperty(Map.prototype, 'has', { value: noting })) {
    console.warn("Methodbox: Map is frozen, so TypeBox's FormatRegistry and TypeRegistry are not read. Use `formats`.")
    return asked
  }
  try {
    register('', () => false)
  } catch {
    // The name is taken, as it was told.
  } finally {
    Map.prototype.has = has
  }
  return asked
}

export const formats = registryBehind(TypeSystem.Format)
export const kinds = registryBehind(TypeSystem.Type)
