import type { Issue } from '@methodbox/errors'
import { type Compiled, compile, type Inspection, inspect, type Schema, type SharedSchemas } from '@methodbox/value'
import { DeclarationError } from './declaration-error.js'
import { type Scope, slip } from './scope.js'

const OPTIONAL = Symbol.for('TypeBox.Optional')
const CODEC_FOR = new Map(Object.entries({ Date: 'IsoDate', bigint: 'BigIntString', Uint8Array: 'Base64Bytes' }))

/** What parsing gives for a value that does not fit. */
export class Invalid {
  constructor(readonly issues: readonly Issue[]) {}
}

/** What parsing throws is only read for its issues. */
export const NO_STACK = { stack: false }
const PARSING = { ...NO_STACK, onInvalid: (issues: Issue[]) => new Invalid(issues) }

const TOO_LATE =
  'no code may be generated here or now, so calls that are checked will fail. On Cloudflare Workers, call ' +
  '`defineApi` at the top level of a module, with a compatibility date of 2025-06-01 or later.'

/** A schema of something that travels as JSON. Making one checks it; its code is generated at the first call. */
export class WireSchema {
  readonly inspection: Inspection
  private functions: Compiled | undefined
  private files: boolean | undefined

  constructor(
    readonly schema: Schema,
    protected readonly role: string,
    private readonly scope: Scope,
  ) {
    try {
      this.inspection = inspect(schema, scope)
    } catch (cause) {
      throw new DeclarationError('invalid_schema', scope.method, `in ${role}: ${(cause as Error).message}`, { cause })
    }
    for (const problem of this.inspection.slips) slip(scope, 'invalid_schema', `in ${role}: ${problem}`)
    for (const { type, schemaPath } of this.inspection.jsTypes) {
      const isNoResult =
        role === 'result' && /^(?:void|undefined)$/.test(type) && /^#(?:\/anyOf\/\d+)*$/.test(schemaPath)
      if (isNoResult) continue
      const codec = CODEC_FOR.get(type)
      const remedy = codec ? `Use ${codec} from @methodbox/codec.` : 'Use a JSON type, with Type.Transform if need be.'
      const problem = `in ${role}: the schema at ${schemaPath} is a ${type}, which JSON cannot carry. ${remedy}`
      throw new DeclarationError('invalid_schema', scope.method, problem)
    }
  }

  get compiled(): Compiled {
    this.functions ??= compile(this.schema, { ...this.scope, precompile: false })
    return this.functions
  }

  /** Generates its code now, if the model or the runtime asks for that. */
  precompile(use: 'input' | 'output' | 'clean'): this {
    if (this.scope.precompile && !this.inspection.precompile(use)) this.scope.reporter.warn(undefined, TOO_LATE)
    return this
  }

  /** What a handler gets of a value, or a promise of that. For a bad one it gives `Invalid`, or throws a `ValidationError`. */
  parse(wire: unknown): unknown {
    return this.inspection.parse(wire, PARSING)
  }

  /** What a log may show of a value. */
  redact(wire: unknown): unknown {
    return this.inspection.redact(wire)
  }

  /** Whether it is marked as one that may be left out. */
  get isOptional(): boolean {
    const stated = Object(this.inspection.schema)
    return Boolean(stated[OPTIONAL] ?? stated['~optional'])
  }

  get hasDefault(): boolean {
    return Object(this.inspection.schema).default !== undefined && this.inspection.hasDefault
  }

  /** Whether `undefined` fits it. */
  get mayBeAbsent(): boolean {
    return this.inspection.admits('other')
  }

  /** What may be sent of a value, or a promise of that. */
  encode(value: unknown): unknown {
    return this.inspection.encode(value)
  }

  /** Writes what `encode` has just given. */
  stringify(encoded: unknown): string | undefined {
    return this.inspection.stringifyEncoded(encoded)
  }

  get hasFiles(): boolean {
    this.files ??= this.inspection.mentions('x-file')
    return this.files
  }

  /** As plain JSON. With `shared`, its named parts are written there, once for the whole model. */
  jsonSchema(shared?: SharedSchemas): Record<string, unknown> {
    return shared ? shared.add(this.schema, this.scope) : this.compiled.toJsonSchema()
  }

  /** For input, where a default that does not fit would be blamed on the caller. */
  withValidDefaults(): this {
    const fault = this.inspection.invalidDefault()
    if (!fault) return this
    const problem = `in ${this.role}: the default at ${fault.schemaPath} does not fit its schema (${fault.error.message}).`
    throw new DeclarationError('invalid_default', this.scope.method, `${problem} Change the one or the other.`)
  }
}
