import type { Formats } from './formats.js'

/** What a schema needs from outside itself. */
export interface CompileOptions {
  /** The schemas that `$ref` may name: a list of schemas with an `$id`, or an object of them by name. */
  refs?: readonly object[] | Readonly<Record<string, object | boolean>> | undefined
  formats?: Formats | undefined
  /** With `'ignore'`, a `format` that is not known is only a note. By default the schema is refused. */
  unknownFormats?: 'refuse' | 'ignore' | undefined
  /** Generates all code at once, and not at its first use. This is the default on Cloudflare Workers, which need it. */
  precompile?: boolean | undefined
}
