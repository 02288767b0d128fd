import type { Issue } from '@methodbox/errors'
import { check, compile, decode, ValidationError } from '@methodbox/value'
import type { Scope } from '../declare/scope.js'
import { NO_STACK } from '../declare/wire-schema.js'
import { codecOf, wireForm } from './codec-forms.js'
import { issuesFrom, pointerOf } from './foreign-issues.js'
import { andThen, ForeignSchema, type Later, takesAbsence } from './foreign-schema.js'
import { Guide, type Visitor } from './guide.js'
import { readOutline } from './read-outline.js'
import type { Outline, StandardSchema } from './standard.js'

/** Another library's schema of params or of an argument. */
export class ForeignInput extends ForeignSchema {
  /** Set where a value needs more than the library does to it. */
  private readonly outline: Outline | undefined

  constructor(foreign: StandardSchema, role: string, scope: Scope) {
    const reading = readOutline(foreign, 'input')
    super(foreign, reading, wireForm(reading.outline), role, scope)
    const strips = /^(?:zod|valibot)$/.test(foreign['~standard'].vendor)
    this.outline = strips && !JSON.stringify(reading.outline).includes('"codec":"') ? undefined : reading.outline
    // Its outline converts text, and codecs decode the parts that are marked for them.
    this.precompile('input')
    if (!scope.precompile) return
    for (const [, name = ''] of JSON.stringify(this.outline ?? {}).matchAll(/"codec":"(\w+)"/g)) {
      if (name !== 'void') compile(codecOf(name), { precompile: true })
    }
  }

  override get isOptional(): boolean {
    return takesAbsence(this.foreign)
  }

  /** Whether it has one is the library's secret, so it is always asked. */
  override get hasDefault(): boolean {
    return this.isOptional
  }

  override parse(wire: unknown): Later<unknown> {
    const faults = new Map<string, Issue[]>()
    const value = this.outline ? new Guide(this.outline, decoding(faults)).walk(wire) : wire
    return andThen(this.validate(value), (verdict) => {
      if (!verdict.issues) return verdict.value
      // The library would say that it wants a date, of text that was meant as one.
      const issues = issuesFrom(verdict.issues, value).flatMap((issue) => faults.get(issue.instancePath) ?? issue)
      throw new ValidationError(new Set(issues), NO_STACK)
    })
  }
}

/** Decodes what travels by a codec. A part that cannot be decoded is left to the library, which may know better. */
function decoding(faults: Map<string, Issue[]>): Visitor {
  return {
    codec(value, name, path) {
      // An error costs far more than a check, and only so many are listed.
      if (name === 'void' || (faults.size >= MOST_FAULTS && !check(codecOf(name), value))) return value
      const outcome = decoded(value, name)
      if ('value' in outcome) return outcome.value
      const place = pointerOf(path)
      const issues = outcome.issues.map((issue) => ({ ...issue, instancePath: place + issue.instancePath }))
      if (faults.size < MOST_FAULTS) faults.set(place, issues)
      return value
    },
    fitsCodec: (value, name) => name !== 'void' && check(codecOf(name), value),
    // An object that refuses other keys must get to see them.
    strips: (outline) => outline.additionalProperties === undefined,
  }
}

const MOST_FAULTS = 20

function decoded(value: unknown, name: string): { value: unknown } | ValidationError {
  try {
    return { value: decode(codecOf(name), value) }
  } catch (error) {
    if (error instanceof ValidationError) return error
    throw error
  }
}
