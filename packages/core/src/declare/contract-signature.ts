import type { Issue } from '@methodbox/errors'
import { type Schema, type SharedSchemas, ValidationError } from '@methodbox/value'
import { Refused, type Signature } from '../call/plan.js'
import type { Context } from '../context.js'
import type { Declaration } from '../options.js'
import { argumentError, byName, tooManyIssue, unknownNameIssues } from './argument-error.js'
import { isRecord } from './check-options.js'
import { readInput } from './read-schema.js'
import type { Scope } from './scope.js'
import { Invalid, type WireSchema } from './wire-schema.js'

type Handler = (params: unknown, ctx: Context) => unknown

const NO_ISSUES = new Invalid([])

/** The form with `params`: one schema for them all, and a handler that takes them whole. */
export class ContractSignature implements Signature {
  private readonly params: WireSchema
  private readonly handler: Handler
  private readonly takesObject: boolean
  private readonly takesArray: boolean
  /** Whether the schema would let an unknown argument pass, so that it has to be looked for here. */
  private readonly isOpen: boolean

  constructor(params: Schema, handler: Declaration['handler'], scope: Scope) {
    this.params = readInput(params, 'params', scope)
    // `method` has matched the handler to the schema.
    this.handler = handler as Handler
    this.takesObject = this.params.inspection.admits('object')
    this.takesArray = this.params.inspection.admits('array')
    this.isOpen = this.takesObject && !this.params.inspection.isClosed && !scope.dropsUnknown
  }

  /** The params in the form that the schema describes, however the caller gave them. */
  private arranged(params: unknown): unknown {
    if (Array.isArray(params)) {
      if (this.takesArray) return params
      // JSON-RPC can send a lone string or number only inside an array.
      return this.takesObject ? byName(params, this.names()) : params.length === 1 ? params[0] : params
    }
    if (this.takesObject) return params === undefined ? {} : params
    const isAbsent = params === undefined || (isRecord(params) && Object.keys(params).length === 0)
    return !isAbsent ? params : this.takesArray ? [] : undefined
  }

  bind(given: unknown, ctx: Context): unknown {
    const params = this.arranged(given)
    const unknown = this.isOpen && isRecord(params) ? this.params.inspection.undeclaredKeys(params) : undefined
    const isTooMany = params !== given && this.takesObject && Array.isArray(given) && given.length > this.names().length
    let parsed: unknown
    try {
      parsed = this.params.parse(params)
    } catch (error) {
      return this.refusal(error, unknown, isTooMany, ctx)
    }
    if (parsed instanceof Invalid) return this.refusal(parsed, unknown, isTooMany, ctx)
    const isRight = !unknown && !isTooMany
    if (parsed instanceof Promise) {
      const refuse = (error: unknown) => this.refusal(error, unknown, isTooMany, ctx)
      return parsed.then((late) => (isRight ? late : refuse(NO_ISSUES)), refuse)
    }
    return isRight ? parsed : this.refusal(NO_ISSUES, unknown, isTooMany, ctx)
  }

  /** For what parsing has found, and for arguments that the schema has let pass but does not declare. */
  private refusal(found: unknown, unknown: string[] | undefined, isTooMany: boolean, ctx: Context): Refused {
    if (!(found instanceof Invalid || found instanceof ValidationError)) throw found
    const { inspection } = this.params
    const { issues } = found
    const surplus = isTooMany ? [tooManyIssue(this.names())] : unknown && unknownNameIssues(unlisted(unknown, issues))
    const names = inspection.isUnion ? undefined : this.names()
    return new Refused(argumentError(surplus ? [...surplus, ...issues] : issues, ctx, names, inspection.isTuple))
  }

  invoke(params: unknown, ctx: Context): unknown {
    const { handler } = this
    return handler(params, ctx)
  }

  fromText(params: unknown): unknown {
    // A query has only keys, so it spells an array as `0=a&1=b`.
    const isIndexed =
      !this.takesObject && isRecord(params) && Object.keys(params).every((key, index) => key === `${index}`)
    const given = isIndexed ? Object.values(params) : params
    const isTooMany = !this.takesArray && Array.isArray(given) && given.length > Math.max(this.names().length, 1)
    return isTooMany ? given : this.params.inspection.convertForm(this.arranged(given))
  }

  redact(params: unknown): unknown {
    return this.params.redact(this.arranged(params))
  }

  hasFiles(): boolean {
    return this.params.hasFiles
  }

  names(): readonly string[] {
    return this.params.inspection.keys
  }

  jsonSchema(shared?: SharedSchemas): Record<string, unknown> {
    return this.params.jsonSchema(shared)
  }
}

function unlisted(keys: readonly string[], issues: readonly Issue[]): string[] {
  const listed = new Set(
    issues.map(
      ({ instancePath, params }) => !instancePath && (params.additionalProperty ?? params.unevaluatedProperty),
    ),
  )
  return keys.filter((key) => !listed.has(key))
}
