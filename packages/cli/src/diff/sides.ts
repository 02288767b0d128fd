import type { Bounds, SchemaView } from '@methodbox/value'
import type { Case } from './cases.js'
import type { Finding } from './finding.js'

/** For input, old callers send and the new server must accept. For output, it is the other way round. */
type Direction = 'input' | 'output'

/** What follows from which version sends, and which receives. */
export class Sides {
  readonly isInput: boolean

  constructor(direction: Direction) {
    this.isInput = direction === 'input'
  }

  /** Whether a sender must give the key, which a default excuses a caller from. */
  requires({ branch }: Case, key: string): boolean {
    const field = branch.fields.find(({ name }) => name === key)
    return field?.required === true && !(this.isInput && field.view.default !== undefined)
  }

  /** A case's bounds as a sender meets them: defaults fill the end of a caller's tuple. */
  boundsOf({ branch }: Case): Bounds {
    const { bounds } = branch
    let { limit } = bounds.low
    while (this.isInput && branch.type === 'array' && branch.prefix[limit - 1]?.default !== undefined) limit--
    return limit === bounds.low.limit ? bounds : { ...bounds, low: { limit, isExclusive: false } }
  }

  /** Such as `maxLength was 10, is now 5`. */
  change(what: string, sent: string, expected: string): string {
    return this.isInput ? `${what} was ${sent}, is now ${expected}` : `${what} was ${expected}, is now ${sent}`
  }
}

/** What comparing a container takes: a way to compare its members. */
export interface Fitter extends Sides {
  fit(sent: SchemaView, expected: SchemaView): Finding[]
}
