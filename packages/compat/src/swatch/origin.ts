import type { SwatchMethod } from './model.js'
import type { Signature } from './signature.js'

/** What `toApi` must know of a method, and the model's fixed shape has no room for. */
export interface Origin extends Pick<SwatchMethod, 'handle' | 'validate'> {
  readonly signature: Signature
  /** How adapters serve it. One with an `authAdapter` outweighs any without. */
  served: 'nowhere' | 'openly' | 'behind-auth'
}

// By function, since programs copy the entries of a model when they filter, rename or wrap them.
const origins = new WeakMap<object, Origin>()

export function recordOrigin({ handle, validate }: SwatchMethod, signature: Signature): void {
  const origin: Origin = { handle, validate, signature, served: 'nowhere' }
  origins.set(handle, origin).set(validate, origin)
}

export function originOf({ handle, validate }: SwatchMethod): Origin | undefined {
  return origins.get(validate) ?? origins.get(handle)
}

export function recordServing(method: SwatchMethod, isBehindAuth: boolean): void {
  const origin = originOf(method)
  if (origin && origin.served !== 'behind-auth') origin.served = isBehindAuth ? 'behind-auth' : 'openly'
}
