import { isStackOverflow } from '../deep/depth.js'
import { isPlain, setField } from '../fields.js'
import type { Node, Reshape } from '../tree/node.js'
import type { PlacedCodec, Shape } from '../tree/shape.js'

/** Thrown inside generated code, which keeps no path. `refusalsOf` finds the place afterwards. */
export class Refusal {
  constructor(
    readonly keyword: 'codec' | 'safeInteger' | 'anyOf',
    readonly node?: Node,
    readonly cause?: unknown,
    /** For `anyOf`: the value, which does not fit `node`. */
    readonly value?: unknown,
  ) {}
}

/** An integer as it is, unless it is so large that a JSON parser may have rounded it. */
export function unrounded(value: unknown): unknown {
  if (typeof value === 'number' && !Number.isSafeInteger(value)) throw new Refusal('safeInteger')
  return value
}

/** For a value that a branch which asks for nothing would take and empty. Its issues are those of the one meant. */
export function refuseSwallowed(meant: Node, value: unknown): never {
  throw new Refusal('anyOf', meant, undefined, value)
}

/** One direction of a codec, as a step of generated code. */
export function codecStep(shape: Shape, codec: PlacedCodec, direction: 'decode' | 'encode'): Reshape {
  const { owner, [direction]: run } = codec
  const step: Reshape = (value) => {
    try {
      return run(value)
    } catch (error) {
      if (isStackOverflow(error)) throw error
      // The check that follows encoding says that the key is missing, which is clearer than what the encoder said.
      if (value === undefined && direction === 'encode') return undefined
      throw new Refusal('codec', owner, error)
    }
  }
  return codec.shared ? keepingOthers(step, shape.tree.shape([owner])) : step
}

/** In `A & B`, a codec on `A` may well return only `A`'s keys. Those of `B` must not be lost. */
function keepingOthers(step: Reshape, own: Shape): Reshape {
  return (value) => {
    const result = step(value)
    if (!isPlain(value) || !isPlain(result)) return result
    const others = {}
    for (const key of Object.keys(value)) if (!own.at(key)) setField(others, key, value[key])
    return { ...others, ...result }
  }
}
